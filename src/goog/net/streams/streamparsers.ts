/**
 * @fileoverview Chooses a parser by a reply's headers.
 * @provide goog.net.streams.streamParsers
 */

import * as log from '../../log/log.js';
import {XhrIo} from '../xhrio.js';
import {Base64PbStreamParser} from './base64pbstreamparser.js';
import {JsonStreamParser} from './jsonstreamparser.js';
import {PbJsonStreamParser} from './pbjsonstreamparser.js';
import {PbStreamParser} from './pbstreamparser.js';
import type {StreamParser} from './streamparser.js';

/** A new parser for the reply that `xhrIo` is receiving, or null if none can read it. */
export function getStreamParser(xhrIo: XhrIo): StreamParser | null {
  const header = (name: string) => (xhrIo.getStreamingResponseHeader(name) || '').toLowerCase();
  const type = header(XhrIo.CONTENT_TYPE_HEADER);
  if (/^application\/json\+protobuf/.test(type)) return new PbJsonStreamParser();
  if (/^application\/json/.test(type)) return new JsonStreamParser();
  let obstacle = type ? `Unsupported Content-Type: ${type}` : 'Content-Type unavailable: null';
  if (/^application\/x-protobuf/.test(type)) {
    const encoding = header(XhrIo.CONTENT_TRANSFER_ENCODING);
    if (!encoding) return new PbStreamParser();
    if (encoding === 'base64') return new Base64PbStreamParser();
    obstacle = `Unsupported Content-Transfer-Encoding: ${encoding}`;
  }
  log.warning(log.getLogger('goog.net.streams.streamParsers'), obstacle);
  return null;
}
