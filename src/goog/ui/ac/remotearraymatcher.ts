/**
 * @fileoverview Asks a server for suggestions.
 * @provide goog.ui.ac.RemoteArrayMatcher = RemoteArrayMatcher
 */

import {Disposable} from '../../disposable/disposable.js';
import type {Event as GoogEvent} from '../../events/event.js';
import * as events from '../../events/events.js';
import {EventType} from '../../net/eventtype.js';
import {XhrIo} from '../../net/xhrio.js';
import type {XmlHttpFactory} from '../../net/xmlhttpfactory.js';
import {Uri} from '../../uri/uri.js';
import type {MatchHandler} from './_types.js';

/** Sends `token`, `max_matches` and `use_similar` in the query, and takes a JSON array for the rows. */
export class RemoteArrayMatcher extends Disposable {
  private readonly xhr_: XhrIo;
  private readonly address: string;
  private readonly allowsSimilar: boolean;
  private method: string = 'GET';
  private body?: string;
  private headers: object | null = null;
  private awaited: events.Key | null = null;

  constructor(url: string, noSimilar?: boolean, factory?: XmlHttpFactory | null) {
    super();
    this.address = url;
    this.allowsSimilar = !noSimilar;
    this.xhr_ = new XhrIo(factory);
  }

  /** Sets the requests' method: `GET` by default. */
  setMethod(method: string): void {
    this.method = method;
  }

  /** Sets the requests' body. */
  setContent(content: string): void {
    this.body = content;
  }

  /** Sets the requests' headers. */
  setHeaders(headers: object | null): void {
    this.headers = headers;
  }

  /** Sets after how many milliseconds a request is given up. 0 means never. */
  setTimeoutInterval(milliseconds: number): void {
    this.xhr_.setTimeoutInterval(milliseconds);
  }

  /** Sends a request, in place of any that is under way. If it fails, `handler` is not called. */
  requestMatchingRows(token: string, limit: number, handler: MatchHandler, text?: string): void {
    const xhr = this.xhr_;
    const url =
      this.shouldRequestMatches(this.address, token, limit, this.allowsSimilar, text) &&
      this.buildUrl(this.address, token, limit, this.allowsSimilar, text);
    if (!url) return;
    if (xhr.isActive()) xhr.abort();
    if (this.awaited) events.unlistenByKey(this.awaited);
    this.awaited = events.listenOnce(xhr, EventType.SUCCESS, (event: GoogEvent) =>
      this.xhrCallback(token, handler, event),
    );
    xhr.send(url, this.method, this.body, this.headers);
  }

  /** Hands the rows of a response to `handler`. */
  xhrCallback(token: string, handler: MatchHandler, event: GoogEvent): void {
    handler(token, this.parseResponseText((event.target as XhrIo).getResponseText())!);
  }

  /** Tells whether a token is worth a request. */
  protected shouldRequestMatches(
    url: string,
    token: string,
    limit: number,
    useSimilar: boolean,
    text?: string,
  ): boolean {
    return true;
  }

  /** The URL to ask. An override returns null to ask nothing. */
  protected buildUrl(
    url: string,
    token: string,
    limit: number,
    useSimilar: boolean,
    text?: string,
  ): string | null {
    return new Uri(url)
      .setParameterValue('token', token)
      .setParameterValue('max_matches', `${limit}`)
      .setParameterValue('use_similar', `${+useSimilar}`)
      .toString();
  }

  /** The rows in a response. One that is not JSON has none. */
  protected parseResponseText(text: string): any[] | null {
    try {
      return text ? (JSON.parse(text) as any[]) : [];
    } catch {
      return [];
    }
  }

  /** Gives up the request that is under way. */
  protected override disposeInternal(): void {
    this.xhr_.dispose();
    super.disposeInternal();
  }
}
