// What `reclosure/strict` adds.
import 'reclosure/global';
import 'reclosure/strict';
import {assert} from 'reclosure/asserts';
import {Deferred} from 'reclosure/async/Deferred';
import {listen, listenOnce} from 'reclosure/events';
import {Event} from 'reclosure/events/Event';
import {EventHandler} from 'reclosure/events/EventHandler';
import {EventId} from 'reclosure/events/EventId';
import {EventTarget} from 'reclosure/events/EventTarget';
import type {KeyEvent} from 'reclosure/events/KeyEvent';
import {XhrIo} from 'reclosure/net/XhrIo';
import {typeOf} from './type-of.js';

export function assertNarrows(maybe: string | null, value: unknown): void {
  assert(maybe, 'No %s', 'name');
  typeOf(maybe).is<string>(true);
  goog.asserts.assert(typeof value === 'number');
  typeOf(value).is<number>(true);
}

export function guardsNarrow(value: unknown): void {
  if (goog.isObject(value)) typeOf(value).is<object>(true);
  if (goog.isArrayLike(value)) typeOf(value.length).is<number>(true);
}

class Sale extends Event {
  price = 0;
}

export function listenersKnowTheirEvent(target: EventTarget, sold: EventId<Sale>): void {
  listen(document, 'click', (event) => typeOf(event.clientX).is<number>(true));
  listenOnce(window, ['keyup', 'keydown'], (event) => typeOf(event.key).is<string>(true));
  new EventHandler().listen(document.body, 'click', (event) => event.getBrowserEvent());
  listen(target, 'change', (event) => typeOf(event).is<Event>(true));
  target.listen('change', (event) => typeOf(event).is<Event>(true));
  listen(target, sold, (event) => typeOf(event).is<Sale>(true));
  target.listen(sold, (event) => typeOf(event).is<Sale>(true));
  listen(target, 'key', (event: KeyEvent) => event.repeat);
  // @ts-expect-error A program's own target sends no mouse events.
  listen(target, 'change', (event) => event.clientX);
  // @ts-expect-error A listener is given a wrapper, not the browser's event.
  listen(document, 'click', (event: MouseEvent) => event.pageX);
}

XhrIo.send('/', (event) => typeOf(event.target.getStatus()).is<number>(true));
// @ts-expect-error A slip of the pen.
XhrIo.send('/', (event) => event.target.getResponseTxt());

Deferred.succeed(1)
  .addCallback((result) => typeOf(result).is<number>(true))
  .addCallback((kept) => kept.toFixed())
  .addCallback((replaced) => Deferred.succeed(replaced.split('')))
  .addCallback((awaited) => typeOf(awaited).is<string[]>(true))
  .addErrback((error) => typeOf(error).is<unknown>(true))
  .addErrback(() => null)
  .addCallback((recovered) => typeOf(recovered).is<string[] | null>(true));
