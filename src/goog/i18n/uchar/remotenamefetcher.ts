/**
 * @fileoverview Characters' names from a server.
 * @provide goog.i18n.uChar.RemoteNameFetcher = RemoteNameFetcher
 */

import {Disposable} from '../../disposable/disposable.js';
import * as events from '../../events/events.js';
import * as log from '../../log/log.js';
import {EventType} from '../../net/eventtype.js';
import {XhrIo} from '../../net/xhrio.js';
import {Uri} from '../../uri/uri.js';
import * as uChar from '../uchar.js';
import type {NameFetcher} from './namefetcher.js';

/**
 * Asks for `?c=<hex code point>&p=name`, or with `b88=<packed list>`, and expects JSON such as
 * `{"e9": {"name": "…"}}`. A request aborts the last one of its kind.
 * @final
 */
export class RemoteNameFetcher extends Disposable implements NameFetcher {
  private readonly source: string;
  private readonly listRequest = new XhrIo();
  private readonly nameRequest = new XhrIo();
  /** By code point, in hexadecimal. */
  private readonly names = new Map<string, string>();

  constructor(source: string) {
    super();
    this.source = source;
  }

  prefetch(characters: string): void {
    this.request(this.listRequest, 'b88', characters);
  }

  getName(character: string, callback: (name: string | null) => void): void {
    const code = uChar.toCharCode(character).toString(16);
    const answer = () => callback(this.names.get(code) ?? null);
    if (this.names.has(code)) answer();
    else this.request(this.nameRequest, 'c', code, answer);
  }

  isNameAvailable(character: string): boolean {
    return true;
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.listRequest.dispose();
    this.nameRequest.dispose();
  }

  private request(xhr: XhrIo, parameter: string, value: string, done?: () => void): void {
    if (xhr.isActive()) xhr.abort();
    events.listenOnce(xhr, EventType.COMPLETE, () => {
      if (xhr.isSuccess())
        this.remember(xhr.getResponseJson() as {[key: string]: {[key: string]: string}});
      else
        log.error(
          log.getLogger('goog.i18n.uChar.RemoteNameFetcher'),
          `${this.source}: ${xhr.getLastError()}`,
        );
      done?.();
    });
    xhr.send(
      new Uri(this.source).setParameterValue(parameter, value).setParameterValue('p', 'name'),
    );
  }

  private remember(answers: {[key: string]: {[key: string]: string}}): void {
    for (const code in answers) {
      if (answers[code]['name'] !== undefined) this.names.set(code, answers[code]['name']);
    }
  }
}
