/**
 * @fileoverview Private members get a suffix, but for known names and messages.
 */
import { getMsg } from '../../base/base.js';
export class Dialog {
    constructor() {
        this.title$_ = Dialog.MSG_CLOSE;
        this.element_ = null;
    }
    isShown() {
        return !!this.title$_ && !!this.element_;
    }
}
/** @desc Closes the dialog. */
Dialog.MSG_CLOSE = getMsg('Close');
