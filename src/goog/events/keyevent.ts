/**
 * @fileoverview The event of a `KeyHandler`.
 * @provide goog.events.KeyEvent = KeyEvent
 */

import {BrowserEvent} from './browserevent.js';

/** The type of a `KeyEvent`. */
export enum EventType {
  KEY = 'key',
}

/** One stroke of a key, with both the key's code and the character's. */
export class KeyEvent extends BrowserEvent {
  /** Whether the key is being held down. */
  repeat: boolean;

  constructor(keyCode: number, charCode: number, repeat: boolean, native: Event | null) {
    super(native);
    this.type = EventType.KEY;
    this.repeat = repeat;
    this.charCode = charCode;
    this.keyCode = keyCode;
  }
}
