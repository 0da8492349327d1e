/** @fileoverview Dragging by keyboard: Space or Enter picks up and drops, the arrows move, and Escape gives up. */

import type {BrowserEvent} from '../events/browserevent.js';
import {EventHandler} from '../events/eventhandler.js';
import {KeyCodes} from '../events/keycodes.js';
import {Coordinate} from '../math/coordinate.js';
import {EventType} from './dragger.js';
import type {Dragger} from './dragger.js';

const isPress = (event: BrowserEvent): boolean =>
  event.keyCode == KeyCodes.SPACE || event.keyCode == KeyCodes.ENTER;

const isRepeat = (event: BrowserEvent): boolean =>
  (event.getBrowserEvent() as KeyboardEvent).repeat;

/** Where in the window the middle of an element is. */
export function middleOf(element: Element): Coordinate {
  const {left, top, width, height} = element.getBoundingClientRect();
  return new Coordinate(left + width / 2, top + height / 2);
}

/** Puts an element in the tab order, unless its author has said otherwise. */
export function makeReachable(element: Element): void {
  if (!element.hasAttribute('tabindex')) (element as HTMLElement).tabIndex = 0;
}

/** Tells whether a `keydown` picks up `handle`. If so it is cancelled, and points at the handle's middle. */
export function takePickUp(event: BrowserEvent, handle: Element): boolean {
  if (event.target != handle || !isPress(event) || isRepeat(event)) return false;
  const {x, y} = middleOf(handle);
  event.clientX = x;
  event.clientY = y;
  event.preventDefault();
  return true;
}

/** The nearest of the elements that show and lie `way` from a point. One straight ahead counts as nearer. */
export function nearestTowards(from: Coordinate, way: Coordinate, all: Element[]): Element | null {
  let nearest = null;
  let least = Infinity;
  all.forEach((element) => {
    const {x, y} = Coordinate.difference(middleOf(element), from);
    const ahead = x * way.x + y * way.y;
    const distance = ahead + 2 * Math.abs(x * way.y + y * way.x);
    if (ahead < 1 || distance >= least || !element.getClientRects().length) return;
    nearest = element;
    least = distance;
  });
  return nearest;
}

/**
 * Has the keys, in place of the pointer, carry on a drag that has started. `move` gets each arrow's
 * direction. `giveUp` runs before a cancelled drag ends. Then `handle` gets the focus back.
 */
export function followKeys(
  dragger: Dragger,
  handle: Element,
  move: (way: Coordinate, event: BrowserEvent) => void,
  giveUp?: () => void,
): void {
  const onKey = (event: BrowserEvent): void => {
    const key = event.keyCode;
    const along = (back: KeyCodes, forward: KeyCodes) => +(key == forward) - +(key == back);
    const way = new Coordinate(
      along(KeyCodes.LEFT, KeyCodes.RIGHT),
      along(KeyCodes.UP, KeyCodes.DOWN),
    );
    const isCanceled = key == KeyCodes.ESC || key == KeyCodes.TAB;
    if (!way.x && !way.y && !isCanceled && !isPress(event)) return;
    if (key != KeyCodes.TAB) event.preventDefault();
    event.stopPropagation();
    event.clientX = dragger.clientX;
    event.clientY = dragger.clientY;
    if (way.x || way.y) move(way, event);
    else if (!isRepeat(event)) {
      if (isCanceled) giveUp?.();
      dragger.endDrag(event, isCanceled);
      (handle as HTMLElement).focus();
    }
  };
  const handler = new EventHandler();
  // On the document, since a handle that is hidden or moved loses the focus.
  handler
    .listen(handle.ownerDocument, 'keydown', onKey, true)
    .listen(dragger, EventType.END, () => handler.dispose());
  dragger.registerDisposable(handler);
  // A nudge of the mouse must not carry the copy off.
  dragger.setEnabled(false);
}

/** Takes a drag to a point of the window, as if the pointer had gone there. */
export function carryTo(dragger: Dragger, {x, y}: Coordinate, event: BrowserEvent): void {
  dragger.deltaX += x - dragger.clientX;
  dragger.deltaY += y - dragger.clientY;
  dragger.clientX = x;
  dragger.clientY = y;
  dragger.onScroll_(event);
}

/** Scrolls as little as shows an element. */
export function reveal(element: Element): void {
  element.scrollIntoView({block: 'nearest', inline: 'nearest'});
}
