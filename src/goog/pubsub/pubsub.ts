/**
 * @fileoverview Publishing and subscribing by topic.
 * @provide goog.pubsub.PubSub = PubSub
 */

import {isObject} from '../../base/base.js';
import {run} from '../async/run.js';
import {Disposable} from '../disposable/disposable.js';

interface Subscription {
  key: number;
  topic: string;
  /** Null once it has ended. */
  listener: Function | null;
  self: unknown;
  /** Its key in the index, once it is there. */
  signature?: string;
}

type Groups = Map<string, Set<Subscription>>;

const ids = new WeakMap<object, number>();
let lastId = 0;

/** A word that only this object gives. Null and undefined give the same one. */
function idOf(value: unknown): string {
  if (!isObject(value)) return `=${String(value ?? '')}`;
  if (!ids.has(value as object)) ids.set(value as object, ++lastId);
  return `${ids.get(value as object)}`;
}

function signatureOf(topic: string, listener: unknown, self: unknown): string {
  return JSON.stringify([String(topic), idOf(listener), idOf(self)]);
}

function addTo(groups: Groups, name: string, subscription: Subscription): void {
  groups.set(name, (groups.get(name) || new Set()).add(subscription));
}

function removeFrom(groups: Groups, name: string, subscription: Subscription): void {
  const group = groups.get(name);
  if (group?.delete(subscription) && !group.size) groups.delete(name);
}

function callLater(listener: Function, self: unknown, args: unknown[]): void {
  run(() => listener.apply(self, args));
}

/** Passes messages to the subscribers of a topic, in the order in which they subscribed. */
export class PubSub extends Disposable {
  private readonly byKey = new Map<number, Subscription>();
  private readonly byTopic: Groups = new Map();
  /** The index that `unsubscribe` uses, and brings up to date: others do not pay for it. */
  private readonly bySignature: Groups = new Map();
  private lastIndexedKey = 0;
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
    addTo(this.byTopic, subscription.topic, subscription);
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

  /** Ends the first subscription with these arguments, and tells whether there was one. */
  unsubscribe(topic: string, listener: Function | null, self?: object | null): boolean {
    while (this.lastIndexedKey < this.lastKey) {
      const added = this.byKey.get(++this.lastIndexedKey);
      if (!added) continue;
      added.signature = signatureOf(added.topic, added.listener, added.self);
      addTo(this.bySignature, added.signature, added);
    }
    for (const subscription of this.bySignature.get(signatureOf(topic, listener, self)) || []) {
      if (subscription.listener == listener) return this.unsubscribeByKey(subscription.key);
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
    if (!audience) return false;
    let isHeard = false;
    const newestKey = this.lastKey;
    this.deliveries++;
    try {
      for (const {key, listener, self} of audience) {
        if (key > newestKey || this.isDisposed()) break;
        isHeard = true;
        if (!listener) continue;
        if (this.isAsync) callLater(listener, self, args);
        else listener.apply(self, args);
      }
    } finally {
      if (!--this.deliveries)
        while (this.ended.length) this.unsubscribeByKey(this.ended.pop()!.key);
    }
    return isHeard;
  }

  /** Ends the subscriptions to `topic`, or all of them. */
  clear(topic?: string): void {
    const doomed: any = topic == null ? this.byKey : this.audienceOf(topic);
    doomed?.forEach((subscription: Subscription) => {
      if (topic != null) this.unsubscribeByKey(subscription.key);
      this.forget(subscription);
    });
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
    removeFrom(this.byTopic, subscription.topic, subscription);
    if (subscription.signature) removeFrom(this.bySignature, subscription.signature, subscription);
  }
}
