/** @fileoverview The events of a field. */

/** What a field sends. `stopEvent` and `debounceEvent` hold back those of change, focus and selection. */
export enum EventType {
  /** A toolbar should query its commands again. */
  COMMAND_VALUE_CHANGE = 'cvc',
  /** The field is ready, and its plugins are about to be enabled. */
  LOAD = 'load',
  /** The field is no longer editable. */
  UNLOAD = 'unload',
  /** The contents may be about to change. */
  BEFORECHANGE = 'beforechange',
  /** Never sent. While it is stopped, changes go unnoticed. */
  CHANGE = 'change',
  /** The contents have changed, and then rested. This is the time to save. */
  DELAYEDCHANGE = 'delayedchange',
  BEFOREFOCUS = 'beforefocus',
  FOCUS = 'focus',
  BLUR = 'blur',
  /** Tab was pressed. Cancelling this cancels the key. */
  BEFORETAB = 'beforetab',
  /** A seamless field has given its frame another size. */
  IFRAME_RESIZED = 'ifrsz',
  /** The user did something that `SELECTIONCHANGE` will follow, at once or after a pause. */
  BEFORESELECTIONCHANGE = 'beforeselectionchange',
  SELECTIONCHANGE = 'selectionchange',
}

/** What some of those carry. */
export interface FieldEvent {
  type: string;
  /** For `COMMAND_VALUE_CHANGE`: the commands to query, if not all. */
  commands?: string[];
  /** For `SELECTIONCHANGE`: the type of the browser's event, if one caused it. */
  originalType?: string;
  /** For `BEFORETAB`. */
  shiftKey?: boolean;
  altKey?: boolean;
  ctrlKey?: boolean;
}
