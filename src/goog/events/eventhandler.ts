/**
 * @fileoverview A group of listeners that are removed together.
 * @provide goog.events.EventHandler = EventHandler
 */

import type {Strictly} from '../reflect/_strictness.js';
import {Disposable} from '../disposable/disposable.js';
import {isCapture} from './_listening.js';
import type {Callback, EventOn, Handler, SomeEvent, TypeNames} from './_types.js';
import type {Event as GoogEvent} from './event.js';
import * as events from './events.js';
import type {ListenableType} from './events.js';
import type {EventWrapper} from './eventwrapper.js';
import type {ListenableKey} from './listenablekey.js';
import type {Listener} from './listener.js';

const toList = (types: any): any[] => (Array.isArray(types) ? types : [types]);

/**
 * Remembers the listeners added through it, and removes them when it is disposed of. They are called
 * on its scope, or else on itself. Where a listener is left out, `handleEvent` is the listener.
 */
export class EventHandler<SCOPE = any> extends Disposable {
  private readonly scope: SCOPE | undefined;
  private keys: {[key: number]: ListenableKey};
  /** How many more keys may be added before the spent ones are swept out. */
  private untilSweep = 0;

  constructor(scope?: SCOPE) {
    super();
    this.scope = scope;
    this.keys = {};
  }

  /** Adds a listener, as `goog.events.listen` does. */
  listen<E extends SomeEvent = SomeEvent, SOURCE extends ListenableType = ListenableType>(
    src: Strictly<SOURCE, ListenableType>,
    type: TypeNames<E>,
    listener?: ((this: SCOPE, event: EventOn<SOURCE, E>) => any) | Handler,
    options?: boolean | AddEventListenerOptions,
  ): this {
    if (type) this.track(events.listen, src, type, listener, options || false);
    return this;
  }

  /** Adds a listener that is called on `scope`. */
  listenWithScope<
    S,
    E extends SomeEvent = SomeEvent,
    SOURCE extends ListenableType = ListenableType,
  >(
    src: Strictly<SOURCE, ListenableType>,
    type: TypeNames<E>,
    listener: ((this: S, event: EventOn<SOURCE, E>) => any) | Handler | undefined,
    options: boolean | AddEventListenerOptions | undefined,
    scope: S,
  ): this {
    if (type) this.track(events.listen, src, type, listener, options || false, scope);
    return this;
  }

  /** Adds a listener for the next event only. */
  listenOnce<E extends SomeEvent = SomeEvent, SOURCE extends ListenableType = ListenableType>(
    src: Strictly<SOURCE, ListenableType>,
    type: TypeNames<E>,
    listener?: ((this: SCOPE, event: EventOn<SOURCE, E>) => any) | Handler,
    options?: boolean | AddEventListenerOptions,
  ): this {
    this.track(events.listenOnce, src, type, listener, options);
    return this;
  }

  /** Adds a listener that is called on `scope`, for the next event only. */
  listenOnceWithScope<
    S,
    E extends SomeEvent = SomeEvent,
    SOURCE extends ListenableType = ListenableType,
  >(
    src: Strictly<SOURCE, ListenableType>,
    type: TypeNames<E>,
    listener: ((this: S, event: EventOn<SOURCE, E>) => any) | Handler | undefined,
    capture: boolean | undefined,
    scope: S,
  ): this {
    this.track(events.listenOnce, src, type, listener, capture, scope);
    return this;
  }

  /** Listens for the event that `wrapper` detects. */
  listenWithWrapper(
    src: ListenableType,
    wrapper: EventWrapper | null,
    listener: ((this: SCOPE, event: any) => any) | Handler,
    capture?: boolean,
  ): this {
    wrapper!.listen(src, listener, capture, this.scopeOr(), this);
    return this;
  }

  /** Listens for the event that `wrapper` detects, with a listener that is called on `scope`. */
  listenWithWrapperAndScope<S>(
    src: ListenableType,
    wrapper: EventWrapper | null,
    listener: ((this: S, event: any) => any) | Handler,
    capture: boolean | undefined,
    scope: S,
  ): this {
    wrapper!.listen(src, listener, capture, this.scopeOr(scope), this);
    return this;
  }

  /** Gives the number of listeners that were added through this object and neither removed through it nor spent. */
  getListenerCount(): number {
    return this.sweep();
  }

  /** Undoes a `listen` that had the same arguments. */
  unlisten<E = any>(
    src: ListenableType,
    type: TypeNames<E>,
    listener?: Callback<E>,
    options?: boolean | EventListenerOptions,
    scope?: object | null,
  ): this {
    const callback: any = listener || this.handleEvent;
    toList(type).forEach((one) => {
      const key = events.getListener(src, one, callback, isCapture(options), this.scopeOr(scope));
      if (!key) return;
      events.unlistenByKey(key);
      delete this.keys[key.key];
    });
    return this;
  }

  /** Undoes a `listenWithWrapper` that had the same arguments. */
  unlistenWithWrapper(
    src: ListenableType,
    wrapper: EventWrapper | null,
    listener: Callback<any>,
    capture?: boolean,
    scope?: object | null,
  ): this {
    wrapper!.unlisten(src, listener, capture, this.scopeOr(scope), this);
    return this;
  }

  /** Removes all the listeners. */
  removeAll(): void {
    const keys = this.keys;
    this.keys = {};
    for (const id in keys) events.unlistenByKey(keys[+id]);
  }

  /** The default listener, for a subclass to override. */
  handleEvent(event: GoogEvent | null): void {
    throw new Error('EventHandler.handleEvent not implemented');
  }

  /** Removes all the listeners. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    this.removeAll();
  }

  private scopeOr(preferred?: unknown): any {
    return preferred || this.scope || this;
  }

  private track(
    add: Function,
    src: unknown,
    types: unknown,
    listener: unknown,
    options: unknown,
    scope?: unknown,
  ): void {
    toList(types).forEach((type) => {
      const key: ListenableKey | null = add(
        src,
        type,
        listener || this.handleEvent,
        options,
        this.scopeOr(scope),
      );
      // A mock target may give no key.
      if (key) this.keys[key.key] = key;
      // Sweeping only when the keys may have doubled spreads its cost over the additions.
      if (--this.untilSweep < 0) this.untilSweep = this.sweep();
    });
  }

  /** Forgets the keys of `listenOnce` listeners that are gone, and gives the number of the others. */
  private sweep(): number {
    let count = 0;
    for (const id in this.keys) {
      const {callOnce, removed} = this.keys[+id] as Listener;
      if (callOnce && removed) delete this.keys[+id];
      else count++;
    }
    return count;
  }
}
