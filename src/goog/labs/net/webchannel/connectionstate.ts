/**
 * @fileoverview What one channel can pass on to the next.
 * @provide goog.labs.net.webChannel.ConnectionState = ConnectionState
 */

/** A channel holds it for its user, and does not read it. */
export class ConnectionState {
  /** The server's subdomains. */
  handshakeResult: string[] | null = null;
  /** Whether a proxy buffers replies. */
  bufferingProxyResult: boolean | null = null;

  constructor() {}
}
