/**
 * @fileoverview Private members get a suffix, but for known names and messages.
 * @provide goog.golden.Dialog = Dialog
 */

import {getMsg} from '../../base/base.js';

export class Dialog {
  /** @desc Closes the dialog. */
  private static readonly MSG_CLOSE: string = getMsg('Close');

  private title = Dialog.MSG_CLOSE;
  private element_: Element | null = null;

  isShown(): boolean {
    return !!this.title && !!this.element_;
  }
}
