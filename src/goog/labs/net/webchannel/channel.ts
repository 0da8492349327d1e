/**
 * @fileoverview What a WebChannel's requests see of it.
 * @provide goog.labs.net.webChannel.Channel = Channel
 */

import type {XhrIo} from '../../../net/xhrio.js';
import type {Uri} from '../../../uri/uri.js';
import type {ConnectionState} from './connectionstate.js';

/**
 * The owner of `ChannelRequest`s.
 * @closure interface
 */
export interface Channel {
  /** Tells whether requests may go to subdomains. */
  shouldUseSecondaryDomains(): boolean;
  /** Makes the object for a request. */
  createXhrIo(hostPrefix: string | null, isStreaming?: boolean): XhrIo;
  /** Takes note that a reply has begun. */
  onFirstByteReceived(request: any, text: string): void;
  /** Takes one frame of a reply. */
  onRequestData(request: any, text: string): void;
  /** Takes note that a request has succeeded or failed. */
  onRequestComplete(request: any): void;
  /** Tells whether the channel has closed. */
  isClosed(): boolean;
  /** Tells whether the user is there. */
  isActive(): boolean;
  /** The address for POSTs. */
  getForwardChannelUri(path: string): Uri | null;
  /** The address for the back channel. */
  getBackChannelUri(hostPrefix: string | null, path: string): Uri | null;
  /** The subdomain to use, given the server's choice. */
  correctHostPrefix(serverHostPrefix: string | null): string | null;
  /** A full address with the session's parameters. */
  createDataUri(hostPrefix: string | null, path: string, port?: number): Uri | null;
  /** What is known of the connection. */
  getConnectionState(): ConnectionState;
  /** Sets the query parameter for the HTTP session's id. */
  setHttpSessionIdParam(name: string | null): void;
  /** The query parameter for the HTTP session's id. */
  getHttpSessionIdParam(): string | null;
  /** Sets the HTTP session's id. */
  setHttpSessionId(id: string): void;
  /** The HTTP session's id. */
  getHttpSessionId(): string | null;
  /** Tells whether GETs go through `fetch`. */
  usesFetchStreams(): boolean;
}
