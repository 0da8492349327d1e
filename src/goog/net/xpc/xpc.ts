/**
 * @fileoverview The constants of channels between pages of different origins.
 * @provide goog.net.xpc
 * @provide goog.net.xpc.CfgFields
 * @provide goog.net.xpc.ChannelStates
 * @provide goog.net.xpc.TransportNames
 * @provide goog.net.xpc.TransportTypes
 * @provide goog.net.xpc.UriCfgFields
 */

import * as log from '../../log/log.js';

/** The ways to carry messages. */
export enum TransportTypes {
  UNDEFINED = 0,
  NATIVE_MESSAGING = 1,
}

/** By `TransportTypes`. */
export const TransportNames: {[type: string]: string} = {'1': 'NativeMessagingTransport'};

/** The keys of a channel's configuration. Those for tokens, relays and polling are only passed on. */
export enum CfgFields {
  /** The same at both ends. By default it is random. */
  CHANNEL_NAME = 'cn',
  AUTH_TOKEN = 'at',
  REMOTE_AUTH_TOKEN = 'rat',
  /** The page that `createPeerIframe` loads. */
  PEER_URI = 'pu',
  /** The id of the iframe that holds the peer. */
  IFRAME_ID = 'ifrid',
  /** One of `TransportTypes`, or a subclass of `Transport`. */
  TRANSPORT = 'tp',
  LOCAL_RELAY_URI = 'lru',
  PEER_RELAY_URI = 'pru',
  LOCAL_POLL_URI = 'lpu',
  PEER_POLL_URI = 'ppu',
  /** The peer's origin. Without it, messages go to any origin and are taken from any. */
  PEER_HOSTNAME = 'ph',
  /** Whether only the inner page greets, for one that may load much later than the outer. */
  ONE_SIDED_HANDSHAKE = 'osh',
  /** A `CrossPageChannelRole`, for pages that are not parent and child. */
  ROLE = 'role',
  /** 1, or by default 2, which also reconnects when one side reloads. */
  NATIVE_TRANSPORT_PROTOCOL_VERSION = 'nativeProtocolVersion',
}

/** The keys whose values must be HTTP or HTTPS URLs. */
export const UriCfgFields: string[] = ['pu', 'lru', 'pru', 'lpu', 'ppu'];

/** The states of a channel. */
export enum ChannelStates {
  NOT_CONNECTED = 1,
  CONNECTED = 2,
  CLOSED = 3,
}

/** The service that carries the handshake. */
export const TRANSPORT_SERVICE: string = 'tp';
/** The greeting of version 1. */
export const SETUP: string = 'SETUP';
/** The greeting of version 2. A comma and the sender's random id follow. */
export const SETUP_NTPV2: string = 'SETUP_NTPV2';
/** The reply to `SETUP`. */
export const SETUP_ACK: string = 'SETUP_ACK';
/** The reply to `SETUP_NTPV2`. */
export const SETUP_ACK_NTPV2: string = 'SETUP_ACK_NTPV2';

/** Where channels and transports log. */
export const logger: log.Logger | null = log.getLogger('goog.net.xpc');

/** Draws `length` of `characters`, or of the letters and digits. The result is no secret. */
export function getRandomString(length: number, characters?: string): string {
  const pool = characters || 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
  let text = '';
  while (text.length < length) text += pool[Math.floor(Math.random() * pool.length)];
  return text;
}
