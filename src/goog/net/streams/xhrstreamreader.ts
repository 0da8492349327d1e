/**
 * @fileoverview Feeds the reply of an `XhrIo` to the parser that fits it.
 * @provide goog.net.streams.xhrStreamReader
 */

import * as events from '../../events/events.js';
import * as log from '../../log/log.js';
import {ReplyReader} from '../_replyreader.js';
import {ErrorCode} from '../errorcode.js';
import {EventType} from '../eventtype.js';
import type {XhrIo} from '../xhrio.js';
import {ReadyState} from '../xmlhttp.js';
import type {StreamParser} from './streamparser.js';
import {getStreamParser} from './streamparsers.js';

/** How a reader stands. From `SUCCESS` on, it has finished. */
export enum XhrStreamReaderStatus {
  INIT = 0,
  ACTIVE = 1,
  SUCCESS = 2,
  XHR_ERROR = 3,
  NO_DATA = 4,
  BAD_DATA = 5,
  HANDLER_EXCEPTION = 6,
  TIMEOUT = 7,
  CANCELLED = 8,
}

/**
 * Disposes of its `XhrIo` when it has finished.
 * @final
 */
export class XhrStreamReader {
  private xhrIo: XhrIo | null;
  private readonly reply: ReplyReader;
  private readonly stopListening: () => void;
  private parser: StreamParser | null = null;
  private status = XhrStreamReaderStatus.INIT;
  private onStatus: (() => any) | null = null;
  private onMessages: ((messages: any[]) => any) | null = null;

  /** `xhrIo` must not have been sent yet. */
  constructor(xhrIo: XhrIo) {
    this.xhrIo = xhrIo;
    this.reply = new ReplyReader(xhrIo);
    const key = events.listen(xhrIo, EventType.READY_STATE_CHANGE, () => {
      try {
        this.advance(xhrIo);
      } catch (error) {
        this.giveUp(XhrStreamReaderStatus.HANDLER_EXCEPTION, error);
      }
    });
    this.stopListening = () => void events.unlistenByKey(key);
  }

  /** True: every current browser shows a reply as it arrives. */
  static isStreamingSupported(): boolean {
    return true;
  }

  /** The request, or null once the reader has finished. */
  getXhr(): XhrIo | null {
    return this.xhrIo;
  }

  /** How the reader stands. */
  getStatus(): XhrStreamReaderStatus {
    return this.status;
  }

  /** Sets what is called when the status changes. */
  setStatusHandler(handler: () => any): void {
    this.onStatus = handler;
  }

  /** Sets what is given each batch of messages. */
  setDataHandler(handler: (messages: any[]) => any): void {
    this.onMessages = handler;
  }

  private advance(xhrIo: XhrIo): void {
    const state = xhrIo.getReadyState();
    const isOver = state === ReadyState.COMPLETE;
    if (!isOver && (state < ReadyState.INTERACTIVE || !this.reply.hasBody())) return;
    if (isOver) this.report(failureOf(xhrIo) ?? this.status);
    const parser = (this.parser ??= getStreamParser(xhrIo));
    if (!parser) this.report(XhrStreamReaderStatus.BAD_DATA);
    if (!parser || this.status > XhrStreamReaderStatus.SUCCESS) return this.release();
    try {
      this.feed(parser);
    } catch (error) {
      return this.giveUp(XhrStreamReaderStatus.BAD_DATA, error);
    }
    // A handler may have aborted the request.
    if (!this.xhrIo) return;
    if (!isOver) return this.report(XhrStreamReaderStatus.ACTIVE);
    this.report(
      this.reply.hasBegun ? XhrStreamReaderStatus.SUCCESS : XhrStreamReaderStatus.NO_DATA,
    );
    this.release();
  }

  private feed(parser: StreamParser): void {
    const chunks = parser.acceptsBinaryInput() && this.reply.takeChunks();
    const pieces: (string | ArrayBuffer)[] = chunks
      ? chunks.map((chunk) => chunk.slice().buffer as ArrayBuffer)
      : [this.reply.takeText()];
    for (const piece of pieces) {
      const messages = piece && parser.parse(piece);
      if (messages && this.onMessages) this.onMessages(messages);
    }
  }

  private report(status: XhrStreamReaderStatus): void {
    if (status === this.status) return;
    this.status = status;
    if (this.onStatus) this.onStatus();
  }

  private giveUp(status: XhrStreamReaderStatus, error: unknown): void {
    log.error(log.getLogger('XhrStreamReader'), `The stream cannot be read on: ${error}`);
    this.report(status);
    this.release();
  }

  private release(): void {
    const xhrIo = this.xhrIo;
    this.xhrIo = null;
    this.stopListening();
    xhrIo?.abort();
    xhrIo?.dispose();
  }
}

function failureOf(xhrIo: XhrIo): XhrStreamReaderStatus | null {
  const code = xhrIo.getLastErrorCode();
  if (code === ErrorCode.TIMEOUT) return XhrStreamReaderStatus.TIMEOUT;
  if (code === ErrorCode.ABORT) return XhrStreamReaderStatus.CANCELLED;
  const status = xhrIo.getStatus();
  return status === 200 || status === 206 ? null : XhrStreamReaderStatus.XHR_ERROR;
}
