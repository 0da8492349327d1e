/**
 * @fileoverview The event of a `KeyboardShortcutHandler`.
 * @provide goog.ui.KeyboardShortcutEvent = KeyboardShortcutEvent
 */

import {Event as GoogEvent} from '../events/event.js';
import type {EventTarget as GoogEventTarget} from '../events/eventtarget.js';

/**
 * Says that a shortcut has been typed. Its target is the keys'.
 * @final
 */
export class KeyboardShortcutEvent extends GoogEvent {
  /** The name that the shortcut was registered under. */
  identifier: string;

  constructor(type: string, identifier: string, target: Node | GoogEventTarget | null) {
    super(type, target);
    this.identifier = identifier;
  }
}
