/** @fileoverview What controls and containers, and their renderers, do alike. */

import type {BrowserEvent} from '../events/browserevent.js';
import type {Event as GoogEvent} from '../events/event.js';
import type {EventHandler} from '../events/eventhandler.js';
import type {ListenableType} from '../events/events.js';
import {EventType} from '../events/eventtype.js';

/** A function that adds listeners to `source`, or removes them, so that one list serves for both. */
export function setListening(
  handler: EventHandler,
  source: ListenableType,
  isOn: boolean,
): (types: string | string[], listener: (event: any) => unknown, capture?: boolean) => void {
  return (types, listener, capture?) => {
    if (isOn) handler.listen(source, types, listener, capture);
    else handler.unlisten(source, types, listener, capture);
  };
}

/** Tells whether the browser has taken a press for itself, as it does to scroll. */
export function isCancel(event: GoogEvent | null): boolean {
  return event?.type === EventType.POINTERCANCEL;
}

/** Lets the listeners of an event see which modifier keys were held for its cause. */
export function copyModifiers(cause: any, event: any): void {
  event.altKey = cause.altKey;
  event.ctrlKey = cause.ctrlKey;
  event.metaKey = cause.metaKey;
  event.shiftKey = cause.shiftKey;
  event.platformModifierKey = cause.platformModifierKey;
}

/**
 * A touch is captured by the element that it lands on. Released, it can slide off a control, or onto
 * another, as the mouse can.
 */
export function releaseCapture(event: BrowserEvent): void {
  const target = event.target as Element;
  target.releasePointerCapture?.(event.pointerId);
}

/** Keeps an event from the browser and from outer widgets if it was used, and tells whether it was. */
export function consumeIf(wasUsed: boolean, event: GoogEvent): boolean {
  if (!wasUsed) return false;
  event.preventDefault();
  event.stopPropagation();
  return true;
}

/**
 * A new renderer whose `getCssClass` gives `className`.
 * @closure param {?Function} Renderer
 */
export function rendererWithClass<R>(Renderer: new () => R, className: string): R {
  const renderer: any = new Renderer();
  renderer.getCssClass = () => className;
  return renderer;
}
