/**
 * @fileoverview A two-way link over which named services are called.
 * @provide goog.messaging.MessageChannel = MessageChannel
 */

/**
 * One end of a link to another page, frame or worker. Messages arrive in the order of sending.
 * @closure interface
 */
export interface MessageChannel {
  /** Opens the link, and calls `onConnected` when it can be used. */
  connect(onConnected?: Function | null): void;

  /** Tells whether it can be used. */
  isConnected(): boolean;

  /**
   * Has `handler` take the messages for `service`: as objects if `wantsObject`, or else as strings.
   * A payload of the other kind is converted as JSON.
   */
  registerService(service: string, handler: (payload: any) => any, wantsObject?: boolean): void;

  /** Has `handler` take the messages for which no service is registered, unconverted. */
  registerDefaultService(handler: (service: string, payload: any) => any): void;

  /** Sends `payload` to a service of the other end. */
  send(service: string, payload: string | object): void;
}
