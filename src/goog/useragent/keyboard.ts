/**
 * @fileoverview Which conventions the keyboard follows.
 * @provide goog.userAgent.keyboard
 */

import {define} from '../../base/base.js';
import {isIos, isMacintosh} from '../labs/useragent/platform.js';

/** @define Whether the keyboard is known to be Apple's. */
export const ASSUME_MAC_KEYBOARD: boolean = define(
  'goog.userAgent.keyboard.ASSUME_MAC_KEYBOARD',
  false,
);

/**
 * `goog.userAgentTestUtil` calls this to work `MAC_KEYBOARD` out again.
 * @internal
 */
export const determineMacKeyboard_ = (): boolean => isIos() || isMacintosh();

/** Whether shortcuts use the Command key in place of Control. */
export const MAC_KEYBOARD: boolean = ASSUME_MAC_KEYBOARD || determineMacKeyboard_();
