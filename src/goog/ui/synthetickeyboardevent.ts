/**
 * @fileoverview A key's event from elsewhere, such as another frame, for a `KeyboardShortcutHandler`.
 * @provide goog.ui.SyntheticKeyboardEvent = SyntheticKeyboardEvent
 */

import {Event as GoogEvent} from '../events/event.js';
import {Builder} from './keyboardeventdata.js';
import type {KeyboardEventData} from './keyboardeventdata.js';

/** These differ from the browser's, so that only shortcuts react. */
export enum Type {
  KEYDOWN = 'synthetic-keydown',
  KEYUP = 'synthetic-keyup',
  KEYPRESS = 'synthetic-keypress',
}

/**
 * Dispatch it on the handler's target. The two functions should act on the real event.
 * @final
 */
export class SyntheticKeyboardEvent extends GoogEvent {
  private readonly stroke: KeyboardEventData;

  constructor(
    type: Type,
    keyCode: number,
    shiftKey: boolean,
    altKey: boolean,
    ctrlKey: boolean,
    metaKey: boolean,
    target: Node,
    preventDefault: () => void,
    stopPropagation: () => void,
  ) {
    super(type);
    this.stroke = new Builder()
      .keyCode(keyCode)
      .target(target)
      .rootTarget(target)
      .shiftKey(shiftKey)
      .altKey(altKey)
      .ctrlKey(ctrlKey)
      .metaKey(metaKey)
      .preventDefaultFn(preventDefault)
      .stopPropagationFn(stopPropagation)
      .build();
  }

  /** An event that says that a key has gone down. */
  static createKeyDown(
    keyCode: number,
    shiftKey: boolean,
    altKey: boolean,
    ctrlKey: boolean,
    metaKey: boolean,
    target: Node,
    preventDefault: () => void,
    stopPropagation: () => void,
  ): SyntheticKeyboardEvent {
    return new SyntheticKeyboardEvent(
      Type.KEYDOWN,
      keyCode,
      shiftKey,
      altKey,
      ctrlKey,
      metaKey,
      target,
      preventDefault,
      stopPropagation,
    );
  }

  /** An event that says that a key has typed a character. */
  static createKeyPress(
    keyCode: number,
    shiftKey: boolean,
    altKey: boolean,
    ctrlKey: boolean,
    metaKey: boolean,
    target: Node,
    preventDefault: () => void,
    stopPropagation: () => void,
  ): SyntheticKeyboardEvent {
    return new SyntheticKeyboardEvent(
      Type.KEYPRESS,
      keyCode,
      shiftKey,
      altKey,
      ctrlKey,
      metaKey,
      target,
      preventDefault,
      stopPropagation,
    );
  }

  /** An event that says that a key has come up. */
  static createKeyUp(
    keyCode: number,
    shiftKey: boolean,
    altKey: boolean,
    ctrlKey: boolean,
    metaKey: boolean,
    target: Node,
    preventDefault: () => void,
    stopPropagation: () => void,
  ): SyntheticKeyboardEvent {
    return new SyntheticKeyboardEvent(
      Type.KEYUP,
      keyCode,
      shiftKey,
      altKey,
      ctrlKey,
      metaKey,
      target,
      preventDefault,
      stopPropagation,
    );
  }

  /** The key, the modifiers and the target. */
  getData(): KeyboardEventData {
    return this.stroke;
  }
}
