/** @fileoverview The types that the signatures of `goog.events` share. */

import type {EventId} from './eventid.js';

/** An event type, whose events are `E` if it is an id. */
export type TypeName<E> = string | EventId<E>;

/** One event type or several. */
export type TypeNames<E> = string | EventId<E> | string[] | Array<EventId<E>> | null;

/** A listener that is an object. */
export type Handler = {handleEvent: (event: any) => any} | null;

/** A listener. One with a typed `this` is spelt out in place: tsickle does not fill that in for an alias. */
export type Callback<E> = ((event: E) => any) | Handler;
