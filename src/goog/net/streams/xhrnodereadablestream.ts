/**
 * @fileoverview A `NodeReadableStream` over an `XhrStreamReader`.
 * @provide goog.net.streams.xhrNodeReadableStream
 */

import {remove} from '../../array/array.js';
import * as log from '../../log/log.js';
import {EventType, type NodeReadableStream} from './nodereadablestream.js';
import {type XhrStreamReader, XhrStreamReaderStatus} from './xhrstreamreader.js';

type Listener = (message?: any) => any;

function listFor(lists: Map<string, Listener[]>, type: string): Listener[] {
  if (!lists.has(type)) lists.set(type, []);
  return lists.get(type)!;
}

function eventFor(status: XhrStreamReaderStatus): EventType {
  if (status === XhrStreamReaderStatus.ACTIVE) return EventType.READABLE;
  if (status === XhrStreamReaderStatus.SUCCESS) return EventType.END;
  return status === XhrStreamReaderStatus.CANCELLED ? EventType.CLOSE : EventType.ERROR;
}

/**
 * What a listener throws is logged, and the stream goes on.
 * @final
 */
export class XhrNodeReadableStream implements NodeReadableStream {
  private readonly lasting = new Map<string, Listener[]>();
  private readonly oneOffs = new Map<string, Listener[]>();

  constructor(reader: XhrStreamReader) {
    reader.setDataHandler((messages) =>
      this.emit(
        EventType.DATA,
        messages.map((message) => [message]),
      ),
    );
    reader.setStatusHandler(() => {
      const status = reader.getStatus();
      if (status !== XhrStreamReaderStatus.INIT) this.emit(eventFor(status), [[]]);
    });
  }

  /** Calls `listener` at each event of `type`. */
  on(type: string, listener: (message?: any) => any): NodeReadableStream {
    listFor(this.lasting, type).push(listener);
    return this;
  }

  /** The same as `on`. */
  addListener(type: string, listener: (message?: any) => any): NodeReadableStream {
    return this.on(type, listener);
  }

  /** Undoes one `on` and one `once`. */
  removeListener(type: string, listener: (message?: any) => any): NodeReadableStream {
    remove(listFor(this.lasting, type), listener);
    remove(listFor(this.oneOffs, type), listener);
    return this;
  }

  /** Calls `listener` at the next event of `type`, or for each message of the next batch. */
  once(type: string, listener: (message?: any) => any): NodeReadableStream {
    listFor(this.oneOffs, type).push(listener);
    return this;
  }

  /** `calls` has the arguments of each event. */
  private emit(type: EventType, calls: unknown[][]): void {
    callEach(listFor(this.lasting, type), calls);
    callEach(listFor(this.oneOffs, type).splice(0), calls);
  }
}

function callEach(listeners: Listener[], calls: unknown[][]): void {
  for (const args of calls) {
    for (const listener of listeners.slice()) {
      try {
        listener.apply(undefined, args as [unknown]);
      } catch (error) {
        const logger = log.getLogger('goog.net.streams.XhrNodeReadableStream');
        log.error(logger, `A listener threw, and the stream goes on: ${error}`);
      }
    }
  }
}
