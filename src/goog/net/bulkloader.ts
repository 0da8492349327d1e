/**
 * @fileoverview Fetches several texts at once.
 * @provide goog.net.BulkLoader = BulkLoader
 */

import {Event as GoogEvent} from '../events/event.js';
import {EventTarget} from '../events/eventtarget.js';
import type {Uri} from '../uri/uri.js';
import {BulkLoaderHelper} from './bulkloaderhelper.js';
import {EventType} from './eventtype.js';
import {XhrIo} from './xhrio.js';

/**
 * The `ERROR` of a `BulkLoader`.
 * @final
 */
export class LoadErrorEvent extends GoogEvent {
  /** The HTTP status of the request that failed. */
  status: number;

  constructor(status: number) {
    super(EventType.ERROR);
    this.status = status;
  }
}

/**
 * Fires `SUCCESS` when all the texts are there, or `ERROR` for each request that fails.
 * @final
 */
export class BulkLoader extends EventTarget {
  private readonly replies: BulkLoaderHelper;
  private readonly requests = new Set<XhrIo>();

  constructor(uris: Array<string | Uri>) {
    super();
    this.replies = new BulkLoaderHelper(uris);
  }

  /** The texts, in the order of the URIs. */
  getResponseTexts(): string[] {
    return this.replies.getResponseTexts();
  }

  /**
   * What it fetches.
   * @closure return {?Array<string>}
   */
  getRequestUris(): any[] {
    return this.replies.getUris();
  }

  /** Sends all the requests. With no URI, it fires nothing. */
  load(): void {
    this.replies.getUris().forEach((uri, index) => {
      const request = new XhrIo();
      this.requests.add(request);
      request.listen(EventType.COMPLETE, () => this.receive(index, request));
      request.send(uri);
    });
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.requests.forEach((request) => request.dispose());
    this.replies.dispose();
  }

  private receive(index: number, request: XhrIo): void {
    if (!this.requests.delete(request) || this.isDisposed()) return;
    if (request.isSuccess()) {
      this.replies.setResponseText(index, request.getResponseText());
      if (this.replies.isLoadComplete()) this.dispatchEvent(EventType.SUCCESS);
    } else {
      this.dispatchEvent(new LoadErrorEvent(request.getStatus()));
    }
    request.dispose();
  }
}
