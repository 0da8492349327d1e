/** @fileoverview The types that the signatures of `goog.events` share. */

import type {Strictly} from '../reflect/_strictness.js';
import type {BrowserEvent} from './browserevent.js';
import type {Event as GoogEvent} from './event.js';
import type {EventId} from './eventid.js';

/** The event of a listener about which no more is known. */
export type SomeEvent = Strictly<GoogEvent>;

/** What a listener on `SOURCE` is given, where its own annotation or an id says `E`. */
export type EventOn<SOURCE, E> = Strictly<
  E & (SOURCE extends {unlistenByKey: unknown} ? unknown : BrowserEvent),
  E
>;

/** An event type, whose events are `E` if it is an id. */
export type TypeName<E> = string | EventId<E>;

/** One event type or several. */
export type TypeNames<E> = string | EventId<E> | string[] | Array<EventId<E>> | null;

/** A listener that is an object. */
export type Handler = {handleEvent: (event: any) => any} | null;

/** A listener. One with a typed `this` is spelt out in place: tsickle does not fill that in for an alias. */
export type Callback<E> = ((event: E) => any) | Handler;
