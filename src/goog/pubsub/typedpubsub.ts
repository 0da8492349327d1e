/**
 * @fileoverview Publishing and subscribing, with the type of each message checked.
 * @provide goog.pubsub.TypedPubSub = TypedPubSub
 */

import {Disposable} from '../disposable/disposable.js';
import {PubSub} from './pubsub.js';
import type {TopicId} from './topicid.js';

/** A `PubSub` whose topics are `TopicId`s, and whose messages are single values. */
export class TypedPubSub extends Disposable {
  private readonly channel: PubSub;

  /** If `isAsync`, subscribers are called in a microtask. */
  constructor(isAsync?: boolean) {
    super();
    this.channel = new PubSub(isAsync);
    this.registerDisposable(this.channel);
  }

  /** Has `listener` called for each message, and gives a key for `unsubscribeByKey`. */
  subscribe<P, S>(topic: TopicId<P>, listener: (this: S, payload: P) => any, self?: S): number {
    return this.channel.subscribe(topic.toString(), listener, self as object);
  }

  /** Like `subscribe`, for the next message only. */
  subscribeOnce<P, S>(topic: TopicId<P>, listener: (this: S, payload: P) => any, self?: S): number {
    return this.channel.subscribeOnce(topic.toString(), listener, self as object);
  }

  /** Ends the first subscription with these arguments, and tells whether there was one. */
  unsubscribe<P, S>(topic: TopicId<P>, listener: (this: S, payload: P) => any, self?: S): boolean {
    return this.channel.unsubscribe(topic.toString(), listener, self as object);
  }

  /** Ends a subscription, and tells whether there was one. */
  unsubscribeByKey(key: number): boolean {
    return this.channel.unsubscribeByKey(key);
  }

  /** Sends `payload` to the subscribers, and tells whether there were any. */
  publish<P>(topic: TopicId<P>, payload: P): boolean {
    return this.channel.publish(topic.toString(), payload);
  }

  /** Ends the subscriptions to `topic`, or all of them. */
  clear<P>(topic?: TopicId<P>): void {
    this.channel.clear(topic?.toString());
  }

  /** The number of subscriptions to `topic`, or of all. */
  getCount<P>(topic?: TopicId<P>): number {
    return this.channel.getCount(topic?.toString());
  }
}
