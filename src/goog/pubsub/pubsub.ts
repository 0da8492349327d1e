/**
 * @fileoverview Publishing and subscribing by topic.
 * @provide goog.pubsub.PubSub = PubSub
 */

import {run} from '../async/run.js';
import {Disposable} from '../disposable/disposable.js';

interface Subscription {
  key: number;
  topic: string;
  /** Null once it has ended. */
  listener: Function | null;
  self: unknown;
}

function callLater(listener: Function, self: unknown, args: unknown[]): void {
  run(() => listener.apply(self, args));
}

/** Passes messages to the subscribers of a topic, in the order in which they subscribed. */
export class PubSub extends Disposable {
  private readonly byKey = new Map<number, Subscription>();
  private readonly byTopic = new Map<string, Set<Subscription>>();
  /** Subscriptions that ended during delivery. They are still counted until that is over. */
  private readonly ended: Subscription[] = [];
  private readonly isAsync: boolean;
  private deliveries = 0;
  private lastKey = 0;

  /** If `isAsync`, subscribers are called in a microtask. */
  constructor(isAsync?: boolean) {
    super();
    this.isAsync = !!isAsync;
  }

  /** Has `listener` called for each later message, and gives a key for `unsubscribeByKey`. */
  subscribe(topic: string, listener: Function | null, self?: object | null): number {
    const subscription: Subscription = {key: ++this.lastKey, topic: String(topic), listener, self};
    this.byKey.set(subscription.key, subscription);
    this.byTopic.set(subscription.topic, (this.audienceOf(topic) || new Set()).add(subscription));
    return subscription.key;
  }

  /** Like `subscribe`, for the next message only. */
  subscribeOnce(topic: string, listener: Function | null, self?: object | null): number {
    // With asynchronous delivery, several messages may be on their way already.
    let isSpent = false;
    const once = (...args: unknown[]): void => {
      if (isSpent) return;
      isSpent = true;
      this.unsubscribeByKey(key);
      listener!.apply(self, args);
    };
    const key = this.subscribe(topic, once, this);
    return key;
  }

  /**
   * Ends the first subscription with these arguments, and tells whether there was one. It searches
   * the topic, which `unsubscribeByKey` need not do.
   */
  unsubscribe(topic: string, listener: Function | null, self?: object | null): boolean {
    for (const subscription of this.audienceOf(topic) || []) {
      if (subscription.listener == listener && subscription.self == self)
        return this.unsubscribeByKey(subscription.key);
    }
    return false;
  }

  /** Ends a subscription, and tells whether there was one. */
  unsubscribeByKey(key: number): boolean {
    const subscription = this.byKey.get(Number(key));
    if (!subscription) return false;
    subscription.listener = null;
    if (this.deliveries) this.ended.push(subscription);
    else this.forget(subscription);
    return true;
  }

  /** Calls the present subscribers with `args`, and tells whether there were any. */
  publish(topic: string, ...args: unknown[]): boolean {
    const audience = this.audienceOf(topic);
    if (!audience || this.isDisposed()) return false;
    const newestKey = this.lastKey;
    this.deliveries++;
    try {
      for (const {key, listener, self} of audience) {
        if (!listener || key > newestKey) continue;
        if (this.isAsync) callLater(listener, self, args);
        else listener.apply(self, args);
      }
    } finally {
      if (!--this.deliveries) while (this.ended.length) this.forget(this.ended.pop()!);
    }
    return true;
  }

  /** Ends the subscriptions to `topic`, or all of them. */
  clear(topic?: string): void {
    const doomed: any = topic == null ? this.byKey : this.audienceOf(topic);
    doomed?.forEach((subscription: Subscription) => this.forget(subscription));
  }

  /** The number of subscriptions to `topic`, or of all. */
  getCount(topic?: string): number {
    return topic == null ? this.byKey.size : this.audienceOf(topic)?.size || 0;
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.clear();
  }

  private audienceOf(topic: string): Set<Subscription> | undefined {
    return this.byTopic.get(String(topic));
  }

  private forget(subscription: Subscription): void {
    this.byKey.delete(subscription.key);
    const audience = this.audienceOf(subscription.topic);
    if (audience?.delete(subscription) && !audience.size) this.byTopic.delete(subscription.topic);
  }
}
