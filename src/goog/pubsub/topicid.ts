/**
 * @fileoverview Topics that have a type.
 * @provide goog.pubsub.TopicId = TopicId
 */

/** The name of a topic of `goog.pubsub.TypedPubSub`, whose messages are of type `P`. */
export class TopicId<P> {
  /** Never set. It makes TypeScript tell topics of different types apart. */
  protected readonly payloadType?: P;
  private readonly name: string;

  constructor(name: string) {
    this.name = name;
  }

  /** The name. */
  toString(): string {
    return this.name;
  }
}
