/**
 * @fileoverview Simulated input. It reaches the listeners of `goog.events` only, and has no default action.
 * Each function tells whether no listener prevented the default.
 * @provide goog.testing.events
 * @provide goog.testing.events.Event
 */

import {EventTarget as GoogEventTarget} from '../../events/eventtarget.js';
import {firesKeyPressEvent} from '../../events/keycodes.js';
import type {Coordinate} from '../../math/coordinate.js';
import {getAllPropertyNames} from '../../object/object.js';
import {getClientPosition} from '../../style/style.js';
import * as userAgent from '../../useragent/useragent.js';
import {FakeEvent, propagate} from './_fake-event.js';

export {FakeEvent as Event} from './_fake-event.js';

const LEFT = 0;
const RIGHT = 2;
const ELEMENT_NODE = 1;

function fire(type: string, target: any, fields?: object, more?: object | null): boolean {
  return fireBrowserEvent(Object.assign(new FakeEvent(type, target), fields, more));
}

/** Fires at `place`, or else at the element's corner. */
function fireAt(
  type: string,
  target: any,
  place?: Coordinate | null,
  fields?: object,
  more?: object | null,
): boolean {
  const at = place ?? (target?.nodeType === ELEMENT_NODE ? getClientPosition(target) : null);
  const [x, y] = at ? [at.x, at.y] : [0, 0];
  const position = {clientX: x, clientY: y, screenX: x, screenY: y, pageX: x, pageY: y};
  return fire(type, target, Object.assign(position, fields), more);
}

const all = (...results: boolean[]): boolean => results.every(Boolean);

/** On a Mac, WebKit opens the menu for Ctrl and the left button. */
const menuButton = (): number => (userAgent.MAC && userAgent.WEBKIT ? LEFT : RIGHT);

/** Sends `event` down to its target and back up. */
export function fireBrowserEvent(event: any): boolean {
  return propagate(event);
}

/** Presses a button, by default the left one. */
export function fireMouseDownEvent(
  target: any,
  button?: number,
  place?: Coordinate | null,
  properties?: object | null,
): boolean {
  return fireAt('mousedown', target, place, {button: button || LEFT}, properties);
}

/** Releases a button, by default the left one. */
export function fireMouseUpEvent(
  target: any,
  button?: number,
  place?: Coordinate | null,
  properties?: object | null,
): boolean {
  return fireAt('mouseup', target, place, {button: button || LEFT}, properties);
}

/** Fires `click` alone. */
export function fireClickEvent(
  target: any,
  button?: number,
  place?: Coordinate | null,
  properties?: object | null,
): boolean {
  return fireAt('click', target, place, {button: button || LEFT}, properties);
}

/** Fires `mouseenter`. `relatedTarget` is where the pointer was. */
export function fireMouseEnterEvent(
  target: any,
  relatedTarget: any,
  place?: Coordinate | null,
): boolean {
  return fireAt('mouseenter', target, place, {relatedTarget});
}

/** Fires `mouseleave`. `relatedTarget` is where the pointer went. */
export function fireMouseLeaveEvent(
  target: any,
  relatedTarget: any,
  place?: Coordinate | null,
): boolean {
  return fireAt('mouseleave', target, place, {relatedTarget});
}

/** Fires `mouseover`. `relatedTarget` is where the pointer was. */
export function fireMouseOverEvent(
  target: any,
  relatedTarget: any,
  place?: Coordinate | null,
): boolean {
  return fireAt('mouseover', target, place, {relatedTarget});
}

/** Fires `mouseout`. `relatedTarget` is where the pointer went. */
export function fireMouseOutEvent(
  target: any,
  relatedTarget: any,
  place?: Coordinate | null,
): boolean {
  return fireAt('mouseout', target, place, {relatedTarget});
}

/** Fires `touchstart`. */
export function fireTouchStartEvent(
  target: any,
  place?: Coordinate | null,
  properties?: object | null,
): boolean {
  return fireAt('touchstart', target, place, {}, properties);
}

/** Fires `touchmove`. */
export function fireTouchMoveEvent(
  target: any,
  place?: Coordinate | null,
  properties?: object | null,
): boolean {
  return fireAt('touchmove', target, place, {}, properties);
}

/** Fires `touchend`. */
export function fireTouchEndEvent(
  target: any,
  place?: Coordinate | null,
  properties?: object | null,
): boolean {
  return fireAt('touchend', target, place, {}, properties);
}

/** Fires `blur`. The focus stays where it is. */
export function fireBlurEvent(target: any): boolean {
  return fire('blur', target);
}

/** Fires `focus`. The focus stays where it is. */
export function fireFocusEvent(target: any): boolean {
  return fire('focus', target);
}

/** Fires `focusin`. The focus stays where it is. */
export function fireFocusInEvent(target: any): boolean {
  return fire('focusin', target);
}

/** Fires `mousemove`. */
export function fireMouseMoveEvent(target: any, place?: Coordinate | null): boolean {
  return fireAt('mousemove', target, place);
}

/** Fires `dblclick` alone. */
export function fireDoubleClickEvent(
  target: any,
  place?: Coordinate | null,
  properties?: object | null,
): boolean {
  return fireAt('dblclick', target, place, {button: LEFT}, properties);
}

/** Fires `contextmenu` alone. */
export function fireContextMenuEvent(target: any, place?: Coordinate | null): boolean {
  return fireAt('contextmenu', target, place, {button: menuButton(), ctrlKey: userAgent.MAC});
}

/** Fires `popstate`. */
export function firePopStateEvent(target: any, state: unknown): boolean {
  return fire('popstate', target, {state});
}

/** Presses, releases and clicks. */
export function fireClickSequence(
  target: any,
  button?: number,
  place?: Coordinate | null,
  properties?: object | null,
): boolean {
  const steps = [fireMouseDownEvent, fireMouseUpEvent, fireClickEvent];
  return all(...steps.map((step) => step(target, button, place, properties)));
}

/** Two clicks, and `dblclick`. */
export function fireDoubleClickSequence(
  target: any,
  place?: Coordinate | null,
  properties?: object | null,
): boolean {
  const click = () => fireClickSequence(target, LEFT, place, properties);
  return all(click(), click(), fireDoubleClickEvent(target, place, properties));
}

/** The events that opening the context menu gives on this platform. */
export function fireContextMenuSequence(target: any, place?: Coordinate | null): boolean {
  const button = menuButton();
  const held: object = userAgent.MAC ? {ctrlKey: true} : {};
  const up = () => fireMouseUpEvent(target, button, place, held);
  const menu = () => fireContextMenuEvent(target, place);
  return all(
    fireMouseDownEvent(target, button, place, held),
    userAgent.WINDOWS ? all(up(), menu()) : all(menu(), up()),
    button !== LEFT || fireClickEvent(target, button, place, held),
  );
}

/** A tap. */
export function fireTouchSequence(
  target: any,
  place?: Coordinate | null,
  properties?: object | null,
): boolean {
  return all(
    fireTouchStartEvent(target, place, properties),
    fireTouchEndEvent(target, place, properties),
  );
}

/** Presses and releases a key, given by its `key` or its code. */
export function fireKeySequence(
  target: any,
  key: string | number,
  properties?: object | null,
): boolean {
  return fireNonAsciiKeySequence(target, key, key, properties);
}

function keyEvent(
  type: string,
  target: any,
  key: string | number,
  properties?: object | null,
): any {
  const event: any = new FakeEvent(type, target);
  if (typeof key !== 'string') event.keyCode = key;
  else {
    event.key = key;
    if (/^[a-z\d]$/i.test(key)) event.keyCode = key.toUpperCase().charCodeAt(0);
  }
  return Object.assign(event, properties);
}

/** Like `fireKeySequence`, for a key whose `keypress` has another code or `key`. */
export function fireNonAsciiKeySequence(
  target: any,
  key: string | number,
  typed: string | number,
  properties?: object | null,
): boolean {
  const down = keyEvent('keydown', target, key, properties);
  let isAllowed = fireBrowserEvent(down);
  const types =
    typeof key === 'string'
      ? typed !== ''
      : firesKeyPressEvent(key, undefined, down.shiftKey, down.ctrlKey, down.altKey, down.metaKey);
  if (isAllowed && types)
    isAllowed = fireBrowserEvent(keyEvent('keypress', target, typed, properties));
  return all(isAllowed, fireBrowserEvent(keyEvent('keyup', target, key, properties)));
}

/** Gives an object, such as a mock, the members of a working event target. */
export function mixinListenable(object: any): void {
  const real = new GoogEventTarget();
  const members: {[name: string]: any} = GoogEventTarget.prototype;
  real.setTargetForTesting(object);
  for (const name of getAllPropertyNames(members))
    object[name] = typeof members[name] === 'function' ? members[name].bind(real) : members[name];
}
