/** @fileoverview Turns the keys in a field into its events, and into calls of its plugins. */

import type {BrowserEvent} from '../events/browserevent.js';
import {KeyCodes} from '../events/keycodes.js';
import {ANDROID, GECKO, MAC, WINDOWS} from '../useragent/useragent.js';
import {EventType, type FieldEvent} from './_events.js';
import type {Plugins} from './_plugins.js';
import type {Field} from './field.js';

/** The keys that may be shortcuts with no modifier. */
const BARE_SHORTCUTS: number[] = [
  KeyCodes.BACKSPACE,
  KeyCodes.TAB,
  KeyCodes.ENTER,
  KeyCodes.ESC,
  KeyCodes.PAGE_UP,
  KeyCodes.PAGE_DOWN,
  KeyCodes.LEFT,
  KeyCodes.UP,
  KeyCodes.RIGHT,
  KeyCodes.DOWN,
];

const isCommand = (event: BrowserEvent): boolean => event.ctrlKey || event.metaKey;

/** Tells whether the key changes the contents, though it sends no `keypress`. */
function editsSilently(event: BrowserEvent): boolean {
  const code = event.keyCode;
  if (isCommand(event)) return code === KeyCodes.V || code === KeyCodes.X;
  if (code === KeyCodes.WIN_IME) return (WINDOWS || ANDROID) && !GECKO;
  return code === KeyCodes.BACKSPACE || code === KeyCodes.DELETE || code === KeyCodes.TAB;
}

/** Tells whether this is the shortcut to select all, to cut or to paste. */
export function isSelectingCommand(event: BrowserEvent): boolean {
  return isCommand(event) && (event.keyCode === KeyCodes.A || editsSilently(event));
}

function offerShortcut(plugins: Plugins, event: BrowserEvent): void {
  const code = event.charCode || event.keyCode;
  const isModified = MAC ? event.metaKey : event.ctrlKey;
  // Alt types letters on many keyboards, also with Ctrl.
  const mayBeOne = event.altKey
    ? event.shiftKey
    : isModified || BARE_SHORTCUTS.includes(event.keyCode);
  if (!mayBeOne || code === KeyCodes.CTRL) return;
  const key = event.keyCode === KeyCodes.BACKSLASH ? '\\' : String.fromCharCode(code).toLowerCase();
  if (plugins.offer((plugin) => plugin.handleKeyboardShortcut, event, key, isModified))
    event.preventDefault();
}

function mayTab(field: Field, {shiftKey, altKey, ctrlKey}: BrowserEvent): boolean {
  const event: FieldEvent = {type: EventType.BEFORETAB, shiftKey, altKey, ctrlKey};
  return field.dispatchEvent(event);
}

/** `afterKey` is called with each key that has had its effect. */
export function listenToKeys(
  field: Field,
  plugins: Plugins,
  afterKey: (event: BrowserEvent) => void,
): void {
  let isEditing = false;
  const noteEditing = (edits: boolean): void => {
    isEditing = edits;
    if (edits) field.dispatchBeforeChange();
  };

  field.addListener('keydown', (event: BrowserEvent) => {
    // A Mac sends no `keyup` while Command is held.
    if (MAC && event.keyCode === KeyCodes.A) afterKey(event);
    if (event.keyCode === KeyCodes.TAB && !mayTab(field, event)) return event.preventDefault();
    noteEditing(!!event.charCode || editsSilently(event));
    if (!plugins.offer((plugin) => plugin.handleKeyDown, event)) offerShortcut(plugins, event);
  });
  field.addListener('keypress', (event: BrowserEvent) => {
    noteEditing(true);
    plugins.offer((plugin) => plugin.handleKeyPress, event);
  });
  field.addListener('keyup', (event: BrowserEvent) => {
    if (isEditing || editsSilently(event)) field.handleChange();
    plugins.offer((plugin) => plugin.handleKeyUp, event);
    afterKey(event);
  });
}
