/**
 * @fileoverview An event type that carries the class of its events.
 * @provide goog.events.EventId = EventId
 */

/** Stands wherever a type's name does, and lets the compiler check that listeners take a `T`. */
export class EventId<T> {
  /** The name of the type. */
  readonly id: string;
  /** Never set. It makes ids of different events different types. */
  protected readonly eventType?: T;

  constructor(id: string) {
    this.id = id;
  }

  /** Gives the name of the type. */
  toString(): string {
    return this.id;
  }
}
