/**
 * @fileoverview A source of messages in the manner of Node's readable streams.
 * @provide goog.net.streams.NodeReadableStream = NodeReadableStream
 */

/**
 * It is always flowing: messages are not kept for listeners that come later.
 * @closure interface
 */
export interface NodeReadableStream {
  /** Calls `listener` at each event of `type`. */
  on(type: string, listener: (message?: any) => any): NodeReadableStream | null;
  /** The same as `on`. */
  addListener(type: string, listener: (message?: any) => any): NodeReadableStream | null;
  /** Undoes one `on` or `once`. */
  removeListener(type: string, listener: (message?: any) => any): NodeReadableStream | null;
  /** Calls `listener` at the next event of `type`. */
  once(type: string, listener: (message?: any) => any): NodeReadableStream | null;
}

/** The events of a stream. */
export enum EventType {
  /** The reply has begun. */
  READABLE = 'readable',
  /** A message, which the listener is given. */
  DATA = 'data',
  /** The reply is over. */
  END = 'end',
  /** The request was aborted. */
  CLOSE = 'close',
  ERROR = 'error',
}
