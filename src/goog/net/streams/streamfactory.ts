/**
 * @fileoverview Turns a request into a stream of messages.
 * @provide goog.net.streams.streamFactory
 */

import {assert} from '../../asserts/asserts.js';
import type {XhrIo} from '../xhrio.js';
import type {NodeReadableStream} from './nodereadablestream.js';
import {XhrNodeReadableStream} from './xhrnodereadablestream.js';
import {XhrStreamReader} from './xhrstreamreader.js';

/** The messages of the reply to `xhrIo`, which is sent afterwards. Its content type decides the format. */
export function createXhrNodeReadableStream(xhrIo: XhrIo): NodeReadableStream | null {
  assert(!xhrIo.isActive(), 'XHR is already sent.');
  return XhrStreamReader.isStreamingSupported()
    ? new XhrNodeReadableStream(new XhrStreamReader(xhrIo))
    : null;
}
