/**
 * @fileoverview The receipt for a listener.
 * @provide goog.events.ListenableKey = ListenableKey
 */

/**
 * Describes a listener that was added, and serves to remove it.
 * @closure interface
 */
export interface ListenableKey {
  /** What is listened to. */
  src: object | null;
  /** The type of event. */
  type: string;
  /** What is called. */
  listener: ((event: any) => any) | {handleEvent: (event: any) => any} | null;
  /** Whether it is called in the capture phase. */
  capture: boolean;
  /** The `this` of the call. */
  handler: object | null | undefined;
  /** A number that no other listener has. */
  key: number;
}

let lastKey = 0;

/** Gives a number for a new `key`. */
export function reserveKey(): number {
  return ++lastKey;
}
