/**
 * @fileoverview A kind of event that is made out of others.
 * @provide goog.events.EventWrapper = EventWrapper
 */

import type {Callback} from './_types.js';
import type {EventHandler} from './eventhandler.js';
import type {Listenable} from './listenable.js';

/**
 * Adds and removes whatever listeners it takes to detect its event.
 * @closure interface
 */
export interface EventWrapper {
  /** Starts calling `listener`. The listeners are added through `eventHandler` if there is one. */
  listen(
    src: EventTarget | Listenable | null,
    listener: Callback<any>,
    capture?: boolean,
    scope?: object | null,
    eventHandler?: EventHandler<any> | null,
  ): void;

  /** Undoes a `listen` that had the same arguments. */
  unlisten(
    src: EventTarget | Listenable | null,
    listener: Callback<any>,
    capture?: boolean,
    scope?: object | null,
    eventHandler?: EventHandler<any> | null,
  ): void;
}
