/**
 * @fileoverview Turns keys, and sequences of them, into named events.
 * @provide goog.ui.KeyboardShortcutHandler = KeyboardShortcutHandler
 * @provide goog.ui.KeyboardShortcutHandler.EventType
 * @provide goog.ui.KeyboardShortcutHandler.Modifiers
 */

import {assert, assertNumber} from '../asserts/asserts.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {EventHandler} from '../events/eventhandler.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import {KeyCodes, normalizeKeyCode} from '../events/keycodes.js';
import {KeyNames} from '../events/keynames.js';
import * as userAgent from '../useragent/useragent.js';
import {ShortcutTree, type Stroke, strokeOf} from './_shortcut-tree.js';
import {KeyboardEventData} from './keyboardeventdata.js';
import {KeyboardShortcutEvent} from './keyboardshortcutevent.js';
import {type SyntheticKeyboardEvent, Type as SyntheticType} from './synthetickeyboardevent.js';

/** The bits of the keys that are held down. */
export enum Modifiers {
  NONE = 0,
  SHIFT = 1,
  CTRL = 2,
  ALT = 4,
  META = 8,
}

/** Each shortcut sends both events. */
export enum EventType {
  SHORTCUT_TRIGGERED = 'shortcut',
  /** The identifier follows this: see `getEventType`. */
  SHORTCUT_PREFIX = 'shortcut_',
}

/** One stroke of a shortcut's text. */
export type ParsedStroke = {key: string | null; keyCode: number | null; modifiers: number};

/** Text such as `'ctrl+s'` or `'g i'`; or key codes and modifiers in turn, perhaps as one array. */
type Shortcut = Array<number | string | Array<number | undefined> | undefined>;

/** In the order of their bits. */
const MODIFIER_NAMES = ['shift', 'ctrl', 'alt', 'meta'];
const TEXT_INPUT =
  /^(?:color|date|datetime|datetime-local|email|month|number|password|search|tel|text|time|url|week)$/;

let codeByName: {[name: string]: number} | undefined;

function parseStroke(text: string): ParsedStroke {
  const stroke: ParsedStroke = {key: null, keyCode: null, modifiers: Modifiers.NONE};
  text.split('+').every((name) => {
    const bit = MODIFIER_NAMES.indexOf(name);
    if (bit >= 0) return (stroke.modifiers |= 1 << bit);
    if (!name) return false;
    stroke.key = name;
    stroke.keyCode = KeyboardShortcutHandler.getKeyCode(name);
    assertNumber(stroke.keyCode, 'Key name not found in goog.events.KeyNames: ' + name);
    return false;
  });
  return stroke;
}

function strokesOf(shortcut: Shortcut): Stroke[] {
  const first = shortcut[0];
  if (typeof first === 'string') {
    return KeyboardShortcutHandler.parseStringShortcut(first).map(({key, keyCode, modifiers}) => {
      assertNumber(keyCode, 'A non-modifier key is needed in each stroke.');
      return strokeOf(keyCode, key, modifiers);
    });
  }
  const numbers = (Array.isArray(first) ? first : shortcut) as number[];
  const strokes: Stroke[] = [];
  for (let at = 0; at < numbers.length; at += 2)
    strokes.push(strokeOf(numbers[at], null, numbers[at + 1]));
  return strokes;
}

function isModifier(data: KeyboardEventData): boolean {
  const code = data.getKeyCode();
  const name = data.getKey();
  return name
    ? /^(?:Control|Shift|Alt|AltGraph)$/.test(name)
    : code >= KeyCodes.SHIFT && code <= KeyCodes.ALT;
}

/** Windows reports AltGr as Control with Alt, so only the lack of a `keypress` shows a shortcut. */
const mayBeAltGr = (data: KeyboardEventData): boolean =>
  userAgent.WINDOWS && data.getCtrlKey() && data.getAltKey();

/** Listens to the keys of a target. Keys that a field needs for itself set off no shortcut there. */
export class KeyboardShortcutHandler extends GoogEventTarget {
  /** The longest pause within a sequence, in milliseconds. */
  static MAX_KEY_SEQUENCE_DELAY: number = 1500;

  private shortcuts: ShortcutTree = new ShortcutTree();
  /** Where an unfinished sequence has got to. */
  private progress: ShortcutTree | null = null;
  private progressTime: number = 0;
  private readonly listening: EventHandler<KeyboardShortcutHandler> = new EventHandler(this);
  private globalKeys: {[code: number]: boolean} = {};
  private alwaysCancels: boolean = true;
  private alwaysStops: boolean = false;
  private allAreGlobal: boolean = false;
  private modifiedAreGlobal: boolean = true;
  private takesSpaceFromButtons: boolean = false;
  private hasAltGrTyped: boolean = false;
  private tookSpace: boolean = false;

  constructor(keyTarget: GoogEventTarget | EventTarget | null) {
    super();
    this.globalKeys[KeyCodes.ESC] = this.globalKeys[KeyCodes.PAUSE] = true;
    for (let code = KeyCodes.F1; code <= KeyCodes.F12; code++) this.globalKeys[code] = true;
    this.initializeKeyListener(keyTarget);
  }

  /** The code of a key that has a name in `goog.events.KeyNames`. */
  static getKeyCode(name: string): number {
    if (!codeByName) {
      codeByName = Object.create(null) as {[name: string]: number};
      for (const code in KeyNames) codeByName[KeyNames[+code]] = normalizeKeyCode(+code);
    }
    return codeByName[name];
  }

  /** Reads strokes that are separated by spaces, each of them modifiers and then a key, joined by `+`. */
  static parseStringShortcut(text: string): ParsedStroke[] {
    const tidy = text.toLowerCase().replace(/[ +]+/g, (gap) => (gap.indexOf('+') < 0 ? ' ' : '+'));
    return tidy.split(' ').filter(Boolean).map(parseStroke);
  }

  /** Adds a shortcut. Throws if it is the start of another, or another is the start of it. */
  registerShortcut(identifier: string, ...shortcut: Shortcut): void {
    const strokes = strokesOf(shortcut);
    assert(strokes.length, 'The shortcut "%s" has no keys.', identifier);
    this.shortcuts.add(strokes, identifier);
  }

  /** Removes a shortcut, if it is there. */
  unregisterShortcut(...shortcut: Shortcut): void {
    const strokes = strokesOf(shortcut);
    if (this.shortcuts.has(strokes)) this.shortcuts.remove(strokes);
  }

  /** Removes all the shortcuts. */
  unregisterAll(): void {
    this.shortcuts = new ShortcutTree();
    this.progress = null;
  }

  /** Tells whether exactly this shortcut is there. */
  isShortcutRegistered(...shortcut: Shortcut): boolean {
    return this.shortcuts.has(strokesOf(shortcut));
  }

  /** The type of the event that only this shortcut sends. */
  getEventType(identifier: string): string {
    return EventType.SHORTCUT_PREFIX + identifier;
  }

  /** The codes, as text, of the keys that count even in a field. */
  getGlobalKeys(): string[] {
    return Object.keys(this.globalKeys);
  }

  /** Sets the keys that count even in a field: Escape, Pause and F1 to F12 by default. */
  setGlobalKeys(codes: number[]): void {
    this.globalKeys = {};
    codes.forEach((code) => (this.globalKeys[code] = true));
  }

  /** Tells whether a shortcut's key is cancelled whatever the listeners do. */
  getAlwaysPreventDefault(): boolean {
    return this.alwaysCancels;
  }

  /** Sets whether a shortcut's key is cancelled whatever the listeners do, as it is by default. */
  setAlwaysPreventDefault(always: boolean): void {
    this.alwaysCancels = always;
  }

  /** Tells whether a shortcut's key is kept from bubbling. */
  getAlwaysStopPropagation(): boolean {
    return this.alwaysStops;
  }

  /** Sets whether a shortcut's key is kept from bubbling. */
  setAlwaysStopPropagation(always: boolean): void {
    this.alwaysStops = always;
  }

  /** Tells whether every key counts even in a field. */
  getAllShortcutsAreGlobal(): boolean {
    return this.allAreGlobal;
  }

  /** Sets whether every key counts even in a field. */
  setAllShortcutsAreGlobal(areGlobal: boolean): void {
    this.allAreGlobal = areGlobal;
  }

  /** Tells whether keys with Control, Alt or Meta count even in a form's field. */
  getModifierShortcutsAreGlobal(): boolean {
    return this.modifiedAreGlobal;
  }

  /** Sets whether keys with Control, Alt or Meta count even in a form's field, as they do by default. */
  setModifierShortcutsAreGlobal(areGlobal: boolean): void {
    this.modifiedAreGlobal = areGlobal;
  }

  /** Sets whether Space counts on a button or a checkbox. */
  setAllowSpaceKeyOnButtons(allow: boolean): void {
    this.takesSpaceFromButtons = allow;
  }

  /** Starts listening to a target. */
  protected initializeKeyListener(keyTarget: GoogEventTarget | EventTarget | null): void {
    const listen = (real: string, synthetic: string, take: (data: KeyboardEventData) => void) =>
      this.listening
        .listen(keyTarget, real, (event: BrowserEvent) =>
          take(KeyboardEventData.fromBrowserEvent(event)),
        )
        .listen(keyTarget, synthetic, (event: SyntheticKeyboardEvent) => take(event.getData()));
    listen('keydown', SyntheticType.KEYDOWN, (data) => this.onKeyDown(data));
    listen('keyup', SyntheticType.KEYUP, (data) => this.onKeyUp(data));
    if (!userAgent.WINDOWS) return;
    listen('keypress', SyntheticType.KEYPRESS, (data) => {
      this.hasAltGrTyped ||= data.getKeyCode() > KeyCodes.SPACE && mayBeAltGr(data);
    });
  }

  /** Stops listening. */
  protected clearKeyListener(): void {
    this.listening.removeAll();
  }

  /** Forgets the shortcuts, and stops listening. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    this.unregisterAll();
    this.clearKeyListener();
  }

  private onKeyDown(data: KeyboardEventData): void {
    if (!this.counts(data)) return;
    if (mayBeAltGr(data)) this.hasAltGrTyped = false;
    else this.advance(data);
  }

  private onKeyUp(data: KeyboardEventData): void {
    // Firefox presses a button when Space comes up, even if its going down was cancelled.
    if (this.tookSpace && data.getKeyCode() === KeyCodes.SPACE) data.getPreventDefaultFn()();
    this.tookSpace = false;
    if (mayBeAltGr(data) && !this.hasAltGrTyped && this.counts(data)) this.advance(data);
  }

  /** Tells whether a key is meant for shortcuts, and not for its target. */
  private counts(data: KeyboardEventData): boolean {
    if (isModifier(data)) return false;
    const code = data.getKeyCode();
    if (this.allAreGlobal || this.globalKeys[code]) return true;
    const target = data.getRootTarget() as HTMLInputElement;
    const tag = target.tagName;
    const isPressable = tag === 'INPUT' || tag === 'BUTTON';
    if (!isPressable && tag !== 'TEXTAREA' && tag !== 'SELECT')
      return !target.isContentEditable && target.ownerDocument?.designMode !== 'on';
    if (this.modifiedAreGlobal && (data.getCtrlKey() || data.getAltKey() || data.getMetaKey()))
      return true;
    if (tag === 'INPUT' && TEXT_INPUT.test(target.type)) return code === KeyCodes.ENTER;
    return isPressable && (this.takesSpaceFromButtons || code !== KeyCodes.SPACE);
  }

  private advance(data: KeyboardEventData): void {
    const code = normalizeKeyCode(data.getKeyCode());
    const held = [data.getShiftKey(), data.getCtrlKey(), data.getAltKey(), data.getMetaKey()];
    const modifiers = held.reduce((bits: number, isDown, bit) => bits | (+isDown << bit), 0);
    const stroke = strokeOf(code, data.getKey(), modifiers);
    const isPrompt =
      Date.now() - this.progressTime < KeyboardShortcutHandler.MAX_KEY_SEQUENCE_DELAY;
    const reached = (isPrompt && this.progress?.follow(stroke)) || this.shortcuts.follow(stroke);
    this.progress = null;
    if (!reached) return;
    const cancel = data.getPreventDefaultFn();
    const {identifier} = reached;
    if (identifier === null) {
      this.progress = reached;
      this.progressTime = Date.now();
      cancel();
      return;
    }
    if (this.alwaysCancels) cancel();
    if (this.alwaysStops) data.getStopPropagationFn()();
    const vetoes = [EventType.SHORTCUT_TRIGGERED, EventType.SHORTCUT_PREFIX + identifier].filter(
      (type) =>
        !this.dispatchEvent(
          new KeyboardShortcutEvent(type, identifier as string, data.getTarget()),
        ),
    );
    if (vetoes.length) cancel();
    this.tookSpace = userAgent.GECKO && code === KeyCodes.SPACE;
  }
}
