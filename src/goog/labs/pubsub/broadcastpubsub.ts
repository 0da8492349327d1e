/**
 * @fileoverview Topics that reach every tab of an origin.
 * @provide goog.labs.pubsub.BroadcastPubSub = BroadcastPubSub
 */

import {run} from '../../async/run.js';
import {Disposable} from '../../disposable/disposable.js';
import type {BrowserEvent} from '../../events/browserevent.js';
import {EventHandler} from '../../events/eventhandler.js';
import * as log from '../../log/log.js';
import {PubSub} from '../../pubsub/pubsub.js';
import {HTML5LocalStorage} from '../../storage/mechanism/html5localstorage.js';
import {Storage as JsonStorage} from '../../storage/storage.js';

/** A message is written here and removed at once. Tabs that run the original use the same key and form. */
const STORAGE_KEY = '_closure_bps';

/** The browser tells only other windows of a change, so this window's instances are told directly. */
const instances = new Set<BroadcastPubSub>();

/** The topic and arguments in what was stored, or null if it is no message. */
function messageIn(json: string): string[] | null {
  try {
    const message = JSON.parse(json)['args'];
    return message.every((part: unknown) => typeof part === 'string') ? message : null;
  } catch {
    return null;
  }
}

/** Delivers asynchronously, also to its own subscribers. Without `localStorage` it reaches this window alone. */
export class BroadcastPubSub extends Disposable {
  private readonly topics: PubSub = new PubSub();
  private outbox: JsonStorage | null = null;

  constructor() {
    super();
    instances.add(this);
    this.registerDisposable(this.topics);
    const mechanism = new HTML5LocalStorage();
    if (!mechanism.isAvailable()) return;
    this.outbox = new JsonStorage(mechanism);
    const handler = new EventHandler();
    this.registerDisposable(handler);
    handler.listen(window, 'storage', (event: BrowserEvent) =>
      this.receive(event.getBrowserEvent() as StorageEvent),
    );
  }

  /** Sends `args` to the subscribers of `topic`. Other tabs take only strings. */
  publish(topic: string, ...args: string[]): void {
    const message = [topic].concat(args);
    this.outbox?.set(STORAGE_KEY, {'args': message, 'timestamp': Date.now()});
    this.outbox?.remove(STORAGE_KEY);
    instances.forEach((instance) => run(() => instance.deliver(message)));
  }

  /** Adds a subscriber, and gives its key. */
  subscribe(topic: string, listener: Function, self?: object | null): number {
    return this.topics.subscribe(topic, listener, self);
  }

  /** Like `subscribe`, for one message. */
  subscribeOnce(topic: string, listener: Function, self?: object | null): number {
    return this.topics.subscribeOnce(topic, listener, self);
  }

  /** Removes a subscriber, and tells whether it was there. */
  unsubscribe(topic: string, listener: Function, self?: object | null): boolean {
    return this.topics.unsubscribe(topic, listener, self);
  }

  /** Like `unsubscribe`, by what `subscribe` gave. */
  unsubscribeByKey(key: number): boolean {
    return this.topics.unsubscribeByKey(key);
  }

  /** How many subscribers this instance has, for one topic or all. */
  getCount(topic?: string): number {
    return this.topics.getCount(topic);
  }

  /** Removes this instance's subscribers, for one topic or all. */
  clear(topic?: string): void {
    this.topics.clear(topic);
  }

  protected override disposeInternal(): void {
    instances.delete(this);
    super.disposeInternal();
  }

  private receive({key, newValue}: StorageEvent): void {
    if (key !== STORAGE_KEY || newValue === null) return;
    const message = messageIn(newValue);
    if (message) this.deliver(message);
    else
      log.warning(
        log.getLogger('goog.labs.pubsub.BroadcastPubSub'),
        'storage event contained invalid arguments',
      );
  }

  private deliver(message: string[]): void {
    this.topics.publish.apply(this.topics, message as [string]);
  }
}
