/**
 * @fileoverview Collects the replies to a list of requests.
 * @provide goog.net.BulkLoaderHelper = BulkLoaderHelper
 */

import {Disposable} from '../disposable/disposable.js';
import type {Uri} from '../uri/uri.js';

/**
 * Pairs each URI with its text, by position.
 * @final
 */
export class BulkLoaderHelper extends Disposable {
  private readonly uris: Array<string | Uri>;
  private texts: string[] = [];
  private received = 0;

  constructor(uris: Array<string | Uri>) {
    super();
    this.uris = uris;
  }

  /** The URI at this position. */
  getUri(index: number): string | Uri {
    return this.uris[index];
  }

  /** All the URIs. */
  getUris(): Array<string | Uri> {
    return this.uris;
  }

  /** The texts so far, with a hole for each that is still missing. */
  getResponseTexts(): string[] {
    return this.texts;
  }

  /** Records the text of the URI at this position. */
  setResponseText(index: number, text: string): void {
    this.received += Number(text != null) - Number(this.texts[index] != null);
    this.texts[index] = text;
  }

  /** Tells whether every URI has its text. */
  isLoadComplete(): boolean {
    return this.received === this.uris.length && this.received === this.texts.length;
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.texts = [];
    this.received = 0;
  }
}
