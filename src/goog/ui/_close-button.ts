/** @fileoverview The cross that closes a dialog or a bubble. */

import {getMsg} from '../../base/base.js';
import {setLabel, setRole} from '../a11y/aria/aria.js';
import {Role} from '../a11y/aria/roles.js';
import {setFocusableTabIndex} from '../dom/dom.js';

/** Its name, in the user's language. */
export function closeLabel(): string {
  /** @desc What a screen reader calls the cross that closes a dialog. */
  const MSG_GOOG_UI_DIALOG_CLOSE_ = getMsg('Close');
  return MSG_GOOG_UI_DIALOG_CLOSE_;
}

/** Makes an element that is only a picture into a button, for keyboards and screen readers. */
export function markAsCloseButton(element: Element): void {
  setRole(element, Role.BUTTON);
  setFocusableTabIndex(element, true);
  setLabel(element, closeLabel());
}
