/** @fileoverview Which addresses the user may try out from the editor. */

import {getScheme} from '../../uri/utils.js';

/** An allowlist of schemes, which can be switched off. */
export class SchemeFilter {
  isOn = true;
  /** In lower case. */
  schemes: string[] = ['http', 'https', 'ftp'];

  /** An address with no scheme counts as `http`. */
  allows(url: string): boolean {
    return !this.isOn || this.schemes.indexOf((getScheme(url) || 'http').toLowerCase()) >= 0;
  }
}
