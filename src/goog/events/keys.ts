/**
 * @fileoverview Names of keys.
 * @provide goog.events.Keys = Keys
 */

/** Values of an event's `key`. Mind that `ALT` is the Meta key. */
export enum Keys {
  ALT = 'Meta',
  ALTGRAPH = 'AltGraph',
  BACKSPACE = 'Backspace',
  CTRL = 'Control',
  DELETE = 'Delete',
  DOWN = 'ArrowDown',
  END = 'End',
  ENTER = 'Enter',
  ESCAPE = 'Escape',
  HOME = 'Home',
  INSERT = 'Insert',
  LEFT = 'ArrowLeft',
  PAGE_DOWN = 'PageDown',
  PAGE_UP = 'PageUp',
  RIGHT = 'ArrowRight',
  SHIFT = 'Shift',
  SPACE = ' ',
  TAB = 'Tab',
  UP = 'ArrowUp',
}
