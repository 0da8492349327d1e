/** @fileoverview What the browser says that it can show. */

import {global} from '../../base/base.js';

/** The browser's entry for a media type, if it has one. It is deprecated, so read its members in quotes. */
export function mimeTypeEntry(type: string): any {
  const entries: any = global['navigator']?.['mimeTypes'];
  return entries?.[type];
}
