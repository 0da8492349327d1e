/**
 * @fileoverview One event for each stroke of a key.
 * @provide goog.events.KeyHandler = KeyHandler
 * @provide goog.events.KeyHandler.EventType
 */

import * as userAgent from '../useragent/useragent.js';
import type {BrowserEvent} from './browserevent.js';
import * as events from './events.js';
import type {Key} from './events.js';
import {EventTarget as GoogEventTarget} from './eventtarget.js';
import {firesKeyPressEvent, isCharacterKey, KeyCodes, normalizeKeyCode} from './keycodes.js';
import {KeyEvent} from './keyevent.js';

export {EventType} from './keyevent.js';

const NONE = -1;
/** Apple gives its function keys the character codes from here up. */
const FIRST_FUNCTION_CHAR = 0xf700;

/** Sends a `KeyEvent` on `keypress` for a key that has one, and on `keydown` for any other. */
export class KeyHandler extends GoogEventTarget {
  private listenerKeys: Key[] = [];
  private heldKey: number = NONE;
  /** The key whose `keypress` is awaited. */
  private pendingKey: number = NONE;
  private wasAltDown: boolean = false;
  private element: Element | Document | null = null;

  constructor(element?: Element | Document | null, capture?: boolean) {
    super();
    if (element) this.attach(element, capture);
  }

  /** Starts listening to `element`, in place of any other. */
  attach(element: Element | Document | null, capture?: boolean): void {
    if (this.element) this.detach();
    this.element = element;
    this.listenerKeys = [
      events.listen(element, 'keydown', this.onKeyDown, capture, this),
      events.listen(element, 'keypress', this, capture),
      events.listen(element, 'keyup', this.onKeyUp, capture, this),
    ];
  }

  /** Stops listening. */
  detach(): void {
    this.listenerKeys.splice(0).forEach(events.unlistenByKey);
    this.element = null;
    this.resetState();
  }

  /** Gives what it listens to, or null. */
  getElement(): Element | Document | null {
    return this.element;
  }

  /** Forgets which key is down. Call it when the `keyup` will go elsewhere. */
  resetState(): void {
    this.pendingKey = this.heldKey = NONE;
  }

  /** Sends the `KeyEvent` for a `keydown` or a `keypress`. */
  handleEvent(event: BrowserEvent | null): void {
    const {type, shiftKey, ctrlKey, metaKey} = event!;
    const native: any = event!.getBrowserEvent();
    const isPress = type === 'keypress';
    const isGeckoPress = isPress && userAgent.GECKO;
    // Firefox on a Mac leaves Alt out of a keypress.
    const altKey = isGeckoPress && userAgent.MAC ? this.wasAltDown : native.altKey;
    const codes = this.codesOf(native, isPress);
    const key = normalizeKeyCode(codes[0]);
    // Such a key was sent on its keydown.
    if (isGeckoPress && !firesKeyPressEvent(key, this.heldKey, shiftKey, ctrlKey, altKey, metaKey))
      return;

    const stroke = new KeyEvent(key, codes[1], key === this.heldKey, native);
    stroke.altKey = altKey;
    this.heldKey = key;
    this.dispatchEvent(stroke);
  }

  /** Stops listening. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    this.detach();
  }

  /** Gives the key's code and the character's. */
  private codesOf(native: any, isPress: boolean): number[] {
    const pending = this.pendingKey;
    const char = native.charCode || 0;
    if (isPress && userAgent.WEBKIT) {
      return [pending, isCharacterKey(pending) && char < FIRST_FUNCTION_CHAR ? char : 0];
    }
    // A keypress may give the character in place of the key, which is right only for control keys.
    const repeatsChar = isPress && native.keyCode === native.charCode;
    if (repeatsChar && char < KeyCodes.SPACE) return [char, 0];
    const code = (!repeatsChar && native.keyCode) || pending;
    const isMacSlash =
      userAgent.MAC && code === KeyCodes.WIN_KEY && char === KeyCodes.QUESTION_MARK;
    return [isMacSlash ? KeyCodes.SLASH : code, char];
  }

  private onKeyDown(event: BrowserEvent): void {
    const {keyCode, shiftKey, ctrlKey, altKey, metaKey} = event;
    // A shortcut that switches windows takes the modifier's keyup with it.
    const held = this.heldKey;
    const wasReleased =
      held === KeyCodes.CTRL
        ? !ctrlKey
        : held === KeyCodes.ALT
          ? !altKey
          : held === KeyCodes.META && userAgent.MAC && !metaKey;
    if (wasReleased && userAgent.WEBKIT) this.resetState();

    // A modifier may have gone down before the element had the focus.
    if (this.heldKey === NONE) {
      const modifiers = [
        ctrlKey ? KeyCodes.CTRL : 0,
        altKey ? KeyCodes.ALT : 0,
        metaKey ? KeyCodes.META : 0,
      ];
      this.heldKey = modifiers.filter((code) => code && code !== keyCode)[0] || NONE;
    }

    if (firesKeyPressEvent(keyCode, this.heldKey, shiftKey, ctrlKey, altKey, metaKey)) {
      this.pendingKey = normalizeKeyCode(keyCode);
      this.wasAltDown = altKey;
    } else {
      this.handleEvent(event);
    }
  }

  private onKeyUp(event: BrowserEvent): void {
    this.wasAltDown = event.altKey;
    this.resetState();
  }
}
