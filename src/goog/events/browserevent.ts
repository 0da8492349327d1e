/**
 * @fileoverview The event that listeners on the browser's targets receive.
 * @provide goog.events.BrowserEvent = BrowserEvent
 * @provide goog.events.BrowserEvent.MouseButton
 * @provide goog.events.BrowserEvent.PointerType
 */

import {define} from '../../base/base.js';
import {canAccessProperty} from '../reflect/reflect.js';
import {MAC} from '../useragent/useragent.js';
import {Event as GoogEvent} from './event.js';

/** @define Whether `offsetX` and `offsetY` come from the event's `layerX` and `layerY`. */
export const USE_LAYER_XY_AS_OFFSET_XY: boolean = define(
  'goog.events.BrowserEvent.USE_LAYER_XY_AS_OFFSET_XY',
  false,
);

/** The values of `button`. */
export enum MouseButton {
  LEFT = 0,
  MIDDLE = 1,
  RIGHT = 2,
  BACK = 3,
  FORWARD = 4,
}

/** The values of `pointerType`. */
export enum PointerType {
  MOUSE = 'mouse',
  PEN = 'pen',
  TOUCH = 'touch',
}

/** The bit in a native event's `buttons` for the left, middle and right button. */
export const IE_BUTTON_MAP: number[] = [1, 4, 2];

/**
 * The old name of `IE_BUTTON_MAP`.
 * @deprecated Use `IE_BUTTON_MAP`.
 */
export const IEButtonMap: number[] = IE_BUTTON_MAP;

/** The kinds of pointer, for an event that gives a number. */
export const IE_POINTER_TYPE_MAP: {[code: number]: PointerType} = {
  2: PointerType.TOUCH,
  3: PointerType.PEN,
  4: PointerType.MOUSE,
};

/** A writable copy of a native event's common properties. `getBrowserEvent` has the rest. */
export class BrowserEvent extends GoogEvent {
  /** Where it happened. */
  override target: Node | null;
  /** Whose listeners are being called. */
  override currentTarget: Node | null | undefined;
  /** Where the pointer or the focus came from, or went. */
  relatedTarget: Node | null;
  /** The distance from the target's left edge. */
  offsetX: number;
  /** The distance from the target's top edge. */
  offsetY: number;
  /** The distance of the pointer, or the first changed touch, from the viewport's left edge. */
  clientX: number;
  /** The same, from its top edge. */
  clientY: number;
  /** The same, from the screen's left edge. */
  screenX: number;
  /** The same, from the screen's top edge. */
  screenY: number;
  /** The `MouseButton` that changed. */
  button: number;
  /** The name of the key, or ''. */
  key: string;
  /** The code of the key, or 0. */
  keyCode: number;
  /** The code of the character that was typed, or 0. */
  charCode: number;
  /** Whether Control was down. */
  ctrlKey: boolean;
  /** Whether Alt was down. */
  altKey: boolean;
  /** Whether Shift was down. */
  shiftKey: boolean;
  /** Whether Meta was down. */
  metaKey: boolean;
  /** Whether the key for shortcuts was down: Command on a Mac, Control elsewhere. */
  platformModifierKey: boolean;
  /** The history state of a `popstate` event. */
  state: object | null;
  /** Which pointer it was, or 0. */
  pointerId: number;
  /** The `PointerType`, or ''. */
  pointerType: string;
  /** figwheel reads this. */
  private event_: Event | null;

  constructor(event?: Event | null, currentTarget?: EventTarget | null) {
    super('');
    this.target = this.currentTarget = this.relatedTarget = this.state = this.event_ = null;
    this.offsetX = this.offsetY = this.clientX = this.clientY = this.screenX = this.screenY = 0;
    this.button = this.keyCode = this.charCode = this.pointerId = 0;
    this.ctrlKey = this.altKey = this.shiftKey = this.metaKey = this.platformModifierKey = false;
    this.key = this.pointerType = '';
    if (event) this.init(event, currentTarget);
  }

  /** Takes on the properties of `event`. */
  init(event: Event | null, currentTarget?: EventTarget | null): void {
    const native: any = (this.event_ = event);
    // The compiler can drop a field that a program does not read, unless it sees the name on `any`.
    const mouse = event as MouseEvent;
    const keyboard = event as KeyboardEvent;
    const touch = native.changedTouches?.[0];
    const point = touch || native;
    this.type = native.type;
    this.target = native.target || native.srcElement;
    this.currentTarget = currentTarget as any;
    this.relatedTarget =
      native.relatedTarget ||
      (native.type == 'mouseover'
        ? native.fromElement
        : native.type == 'mouseout'
          ? native.toElement
          : native.relatedTarget);
    // Firefox may name a node of its own interface, which throws at any use.
    if (native.relatedTarget && !canAccessProperty(native.relatedTarget, 'nodeName'))
      this.relatedTarget = null;
    if (!touch) {
      const useLayer = (BrowserEvent as any).USE_LAYER_XY_AS_OFFSET_XY;
      this.offsetX = useLayer ? (native.layerX ?? mouse.offsetX) : mouse.offsetX;
      this.offsetY = useLayer ? (native.layerY ?? mouse.offsetY) : mouse.offsetY;
    }
    this.clientX = point.clientX ?? point.pageX;
    this.clientY = point.clientY ?? point.pageY;
    this.screenX = point.screenX || 0;
    this.screenY = point.screenY || 0;
    this.button = native.button;
    this.key = native.key || '';
    this.keyCode = keyboard.keyCode || 0;
    this.charCode = keyboard.charCode || (this.type === 'keypress' ? keyboard.keyCode : 0);
    this.ctrlKey = native.ctrlKey;
    this.altKey = native.altKey;
    this.shiftKey = native.shiftKey;
    this.metaKey = native.metaKey;
    this.platformModifierKey = MAC ? this.metaKey : this.ctrlKey;
    this.state = native.state;
    this.pointerId = native.pointerId || 0;
    const kind = native.pointerType;
    this.pointerType = typeof kind === 'string' ? kind : IE_POINTER_TYPE_MAP[kind] || '';
    if (native.defaultPrevented) this.defaultPrevented = true;
  }

  /** Tells whether this is the button that was pressed or released. */
  isButton(button: MouseButton): boolean {
    return (this.event_ as MouseEvent).button == button;
  }

  /** Tells whether the button is the left one. With Control on a Mac it is not, as that opens a menu. */
  isMouseActionButton(): boolean {
    return this.isButton(MouseButton.LEFT) && !(MAC && this.ctrlKey);
  }

  /** Stops the native event too. A stand-in that lacks the method gets the standard's flag. */
  override stopPropagation(): void {
    super.stopPropagation();
    const native = this.event_!;
    if (native.stopPropagation as unknown) native.stopPropagation();
    else native.cancelBubble = true;
  }

  /** Cancels the native event too. A stand-in that lacks the method gets the standard's flag. */
  override preventDefault(): void {
    super.preventDefault();
    const native: any = this.event_;
    if (native.preventDefault) native.preventDefault();
    else native.returnValue = false;
  }

  /** Gives the native event. */
  getBrowserEvent(): Event | null {
    return this.event_;
  }
}
