/**
 * @fileoverview What a `KeyboardShortcutHandler` needs to know of a key's event, real or made up.
 * @provide goog.ui.KeyboardEventData = KeyboardEventData
 */

import {assert, assertBoolean, assertFunction, assertNumber} from '../asserts/asserts.js';
import type {BrowserEvent} from '../events/browserevent.js';

/**
 * The key, the modifiers and the target of one event.
 * @final
 */
export class KeyboardEventData {
  private readonly code: number;
  private readonly name: string;
  private readonly hasShift: boolean;
  private readonly hasAlt: boolean;
  private readonly hasCtrl: boolean;
  private readonly hasMeta: boolean;
  private readonly seenTarget: Node;
  private readonly deepTarget: EventTarget;
  private readonly cancel: () => void;
  private readonly stop: () => void;

  constructor(
    keyCode: number,
    key: string,
    shiftKey: boolean,
    altKey: boolean,
    ctrlKey: boolean,
    metaKey: boolean,
    target: Node,
    rootTarget: EventTarget,
    preventDefaultFn: () => void,
    stopPropagationFn: () => void,
  ) {
    this.code = keyCode;
    this.name = key;
    this.hasShift = shiftKey;
    this.hasAlt = altKey;
    this.hasCtrl = ctrlKey;
    this.hasMeta = metaKey;
    this.seenTarget = target;
    this.deepTarget = rootTarget;
    this.cancel = preventDefaultFn;
    this.stop = stopPropagationFn;
  }

  /** The data of a browser's event. */
  static fromBrowserEvent(event: BrowserEvent): KeyboardEventData {
    const native = event.getBrowserEvent();
    return new KeyboardEventData(
      event.keyCode || 0,
      event.key || '',
      !!event.shiftKey,
      !!event.altKey,
      !!event.ctrlKey,
      !!event.metaKey,
      assert(event.target)!,
      (native?.composed && native.composedPath?.()[0]) || event.target!,
      () => event.preventDefault(),
      () => event.stopPropagation(),
    );
  }

  /** The code of the key. */
  getKeyCode(): number {
    return this.code;
  }

  /** The name of the key, or `''`. */
  getKey(): string {
    return this.name;
  }

  /** Tells whether Shift was down. */
  getShiftKey(): boolean {
    return this.hasShift;
  }

  /** Tells whether Alt was down. */
  getAltKey(): boolean {
    return this.hasAlt;
  }

  /** Tells whether Control was down. */
  getCtrlKey(): boolean {
    return this.hasCtrl;
  }

  /** Tells whether Meta was down. */
  getMetaKey(): boolean {
    return this.hasMeta;
  }

  /** The target, as the listener sees it. */
  getTarget(): Node {
    return this.seenTarget;
  }

  /** The target, even inside a shadow tree. */
  getRootTarget(): EventTarget {
    return this.deepTarget;
  }

  /** What cancels the event. */
  getPreventDefaultFn(): () => void {
    return this.cancel;
  }

  /** What stops the event. */
  getStopPropagationFn(): () => void {
    return this.stop;
  }
}

/**
 * Collects the parts of a `KeyboardEventData`. All but `key` are needed.
 * @final
 */
export class Builder {
  private code?: number;
  private name: string = '';
  private hasShift?: boolean;
  private hasAlt?: boolean;
  private hasCtrl?: boolean;
  private hasMeta?: boolean;
  private seenTarget?: Node | null;
  private deepTarget?: EventTarget | null;
  private cancel?: () => void;
  private stop?: () => void;

  constructor() {}

  /** Sets the code of the key. */
  keyCode(value: number): Builder {
    this.code = value;
    return this;
  }

  /** Sets the name of the key. */
  key(value: string): Builder {
    this.name = value;
    return this;
  }

  /** Sets whether Shift was down. */
  shiftKey(value: boolean): Builder {
    this.hasShift = value;
    return this;
  }

  /** Sets whether Alt was down. */
  altKey(value: boolean): Builder {
    this.hasAlt = value;
    return this;
  }

  /** Sets whether Control was down. */
  ctrlKey(value: boolean): Builder {
    this.hasCtrl = value;
    return this;
  }

  /** Sets whether Meta was down. */
  metaKey(value: boolean): Builder {
    this.hasMeta = value;
    return this;
  }

  /** Sets the target, as the listener sees it. */
  target(value: Node | null): Builder {
    this.seenTarget = value;
    return this;
  }

  /** Sets the target, even inside a shadow tree. */
  rootTarget(value: EventTarget | null): Builder {
    this.deepTarget = value;
    return this;
  }

  /** Sets what cancels the event. */
  preventDefaultFn(value: () => void): Builder {
    this.cancel = value;
    return this;
  }

  /** Sets what stops the event. */
  stopPropagationFn(value: () => void): Builder {
    this.stop = value;
    return this;
  }

  /** Makes the data, asserting that no part is missing. */
  build(): KeyboardEventData {
    return new KeyboardEventData(
      assertNumber(this.code),
      this.name,
      assertBoolean(this.hasShift),
      assertBoolean(this.hasAlt),
      assertBoolean(this.hasCtrl),
      assertBoolean(this.hasMeta),
      assert(this.seenTarget)!,
      assert(this.deepTarget)!,
      assertFunction(this.cancel) as () => void,
      assertFunction(this.stop) as () => void,
    );
  }
}
