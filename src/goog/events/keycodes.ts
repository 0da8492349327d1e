/**
 * @fileoverview The values of `keyCode`, and what each key does.
 * @provide goog.events.KeyCodes = KeyCodes
 */

import * as userAgent from '../useragent/useragent.js';
import type {BrowserEvent} from './browserevent.js';

/** Punctuation is named as on a US keyboard. `FF` marks Firefox's own codes, and `WK` WebKit's. */
export enum KeyCodes {
  WIN_KEY_FF_LINUX = 0,
  MAC_ENTER = 3,
  BACKSPACE = 8,
  TAB = 9,
  NUM_CENTER = 12,
  ENTER = 13,
  SHIFT = 16,
  CTRL = 17,
  ALT = 18,
  PAUSE = 19,
  CAPS_LOCK = 20,
  ESC = 27,
  SPACE = 32,
  PAGE_UP = 33,
  PAGE_DOWN = 34,
  END = 35,
  HOME = 36,
  LEFT = 37,
  UP = 38,
  RIGHT = 39,
  DOWN = 40,
  PLUS_SIGN = 43,
  PRINT_SCREEN = 44,
  INSERT = 45,
  DELETE = 46,
  ZERO = 48,
  ONE = 49,
  TWO = 50,
  THREE = 51,
  FOUR = 52,
  FIVE = 53,
  SIX = 54,
  SEVEN = 55,
  EIGHT = 56,
  NINE = 57,
  FF_JP_QUOTE = 58,
  FF_SEMICOLON = 59,
  FF_EQUALS = 61,
  QUESTION_MARK = 63,
  AT_SIGN = 64,
  A = 65,
  B = 66,
  C = 67,
  D = 68,
  E = 69,
  F = 70,
  G = 71,
  H = 72,
  I = 73,
  J = 74,
  K = 75,
  L = 76,
  M = 77,
  N = 78,
  O = 79,
  P = 80,
  Q = 81,
  R = 82,
  S = 83,
  T = 84,
  U = 85,
  V = 86,
  W = 87,
  X = 88,
  Y = 89,
  Z = 90,
  META = 91,
  MAC_WK_CMD_LEFT = META,
  WIN_KEY_RIGHT = 92,
  CONTEXT_MENU = 93,
  MAC_WK_CMD_RIGHT = CONTEXT_MENU,
  NUM_ZERO = 96,
  NUM_ONE = 97,
  NUM_TWO = 98,
  NUM_THREE = 99,
  NUM_FOUR = 100,
  NUM_FIVE = 101,
  NUM_SIX = 102,
  NUM_SEVEN = 103,
  NUM_EIGHT = 104,
  NUM_NINE = 105,
  NUM_MULTIPLY = 106,
  NUM_PLUS = 107,
  NUM_MINUS = 109,
  NUM_PERIOD = 110,
  NUM_DIVISION = 111,
  F1 = 112,
  F2 = 113,
  F3 = 114,
  F4 = 115,
  F5 = 116,
  F6 = 117,
  F7 = 118,
  F8 = 119,
  F9 = 120,
  F10 = 121,
  F11 = 122,
  F12 = 123,
  NUMLOCK = 144,
  SCROLL_LOCK = 145,
  FF_HASH = 163,
  FIRST_MEDIA_KEY = 166,
  FF_DE_PLUS = 171,
  FF_DASH = 173,
  LAST_MEDIA_KEY = 183,
  SEMICOLON = 186,
  EQUALS = 187,
  COMMA = 188,
  DASH = 189,
  PERIOD = 190,
  SLASH = 191,
  APOSTROPHE = 192,
  TILDE = APOSTROPHE,
  OPEN_SQUARE_BRACKET = 219,
  BACKSLASH = 220,
  CLOSE_SQUARE_BRACKET = 221,
  SINGLE_QUOTE = 222,
  WIN_KEY = 224,
  MAC_FF_META = WIN_KEY,
  WIN_IME = 229,
  VK_NONAME = 252,
  PHANTOM = 255,
}

const within = (code: number, first: number, last: number): boolean =>
  first <= code && code <= last;

/** The punctuation keys of the main block, under their usual codes. */
function isPunctuation(code: number): boolean {
  return (
    within(code, KeyCodes.SEMICOLON, KeyCodes.TILDE) ||
    within(code, KeyCodes.OPEN_SQUARE_BRACKET, KeyCodes.SINGLE_QUOTE)
  );
}

/** The keys that leave a text field's value alone. */
function isInert(code: number): boolean {
  return (
    within(code, KeyCodes.SHIFT, KeyCodes.CAPS_LOCK) ||
    within(code, KeyCodes.PAGE_UP, KeyCodes.DOWN) ||
    within(code, KeyCodes.PRINT_SCREEN, KeyCodes.INSERT) ||
    within(code, KeyCodes.META, KeyCodes.CONTEXT_MENU) ||
    within(code, KeyCodes.F1, KeyCodes.F12) ||
    within(code, KeyCodes.NUMLOCK, KeyCodes.SCROLL_LOCK) ||
    within(code, KeyCodes.FIRST_MEDIA_KEY, KeyCodes.LAST_MEDIA_KEY) ||
    [
      KeyCodes.NUM_CENTER,
      KeyCodes.ESC,
      KeyCodes.WIN_KEY,
      KeyCodes.VK_NONAME,
      KeyCodes.PHANTOM,
    ].indexOf(code) >= 0 ||
    (code === KeyCodes.WIN_KEY_FF_LINUX && userAgent.GECKO)
  );
}

/** Tells whether the key types a character. */
export function isCharacterKey(code: number): boolean {
  // WebKit gives 0 for the letters of some alphabets.
  if (code === 0) return userAgent.WEBKIT;
  if (code === KeyCodes.FF_DASH) return userAgent.GECKO;
  return (
    within(code, KeyCodes.ZERO, KeyCodes.FF_SEMICOLON) ||
    within(code, KeyCodes.QUESTION_MARK, KeyCodes.Z) ||
    within(code, KeyCodes.NUM_ZERO, KeyCodes.NUM_PLUS) ||
    within(code, KeyCodes.NUM_MINUS, KeyCodes.NUM_DIVISION) ||
    isPunctuation(code) ||
    [KeyCodes.SPACE, KeyCodes.PLUS_SIGN, KeyCodes.FF_EQUALS, KeyCodes.FF_HASH].indexOf(code) >= 0
  );
}

/** Tells whether a key event may change the text of a field. */
export function isTextModifyingKeyEvent(event: BrowserEvent | null): boolean {
  const {keyCode, altKey, ctrlKey, metaKey} = event!;
  // Alt with Control is AltGr, which types.
  const isShortcut = metaKey || (altKey && !ctrlKey);
  return !isShortcut && (isCharacterKey(keyCode) || !isInert(keyCode));
}

/**
 * Tells whether this browser follows a key's `keydown` with a `keypress`.
 * @param heldCode The key that was already down.
 */
export function firesKeyPressEvent(
  code: number,
  heldCode?: number,
  shift?: boolean,
  ctrl?: boolean,
  alt?: boolean,
  meta?: boolean,
): boolean {
  const isMac = userAgent.MAC;
  if (alt && (isMac || !ctrl)) return isMac && isCharacterKey(code);
  if (userAgent.GECKO) {
    if (meta || alt) return false;
    return code === KeyCodes.ENTER ? !(ctrl && shift) : !ctrl && isCharacterKey(code);
  }
  const held = heldCode && normalizeKeyCode(heldCode);
  const isShortcut =
    held === KeyCodes.CTRL || held === KeyCodes.ALT
      ? isMac || !shift
      : isMac && (held === KeyCodes.META || (held === KeyCodes.SHIFT && (ctrl || meta)));
  if (isShortcut || (userAgent.WEBKIT && ctrl && shift && isPunctuation(code))) return false;
  return code === KeyCodes.ESC
    ? !userAgent.WEBKIT
    : code === KeyCodes.ENTER || isCharacterKey(code);
}

/** Turns a code that is peculiar to this browser into the usual one. */
export function normalizeKeyCode(code: number): number {
  if (userAgent.GECKO) return normalizeGeckoKeyCode(code);
  return userAgent.WEBKIT && userAgent.MAC ? normalizeMacWebKitKeyCode(code) : code;
}

const USUAL_FOR_GECKO: {[code: number]: number} = {
  0: KeyCodes.WIN_KEY,
  59: KeyCodes.SEMICOLON,
  61: KeyCodes.EQUALS,
  173: KeyCodes.DASH,
  224: KeyCodes.META,
};

/** Turns a code that is peculiar to Firefox into the usual one. */
export function normalizeGeckoKeyCode(code: number): number {
  return USUAL_FOR_GECKO[code] || code;
}

/** Gives the right Command key the code of the left one. */
export function normalizeMacWebKitKeyCode(code: number): number {
  return code === KeyCodes.MAC_WK_CMD_RIGHT ? KeyCodes.META : code;
}
