/** @fileoverview Takes what is new in a reply that is still arriving. */

import type {XhrIo} from './xhrio.js';

/** The reply is a growing text or, over `fetch`, a list of chunks, which is emptied as it is read. */
export class ReplyReader {
  /** Whether anything has been taken. */
  hasBegun = false;
  private readonly xhrIo: XhrIo;
  private textTaken = 0;
  private decoder: TextDecoder | null = null;

  constructor(xhrIo: XhrIo) {
    this.xhrIo = xhrIo;
  }

  /** Tells whether any of the body has come, taken or not. */
  hasBody(): boolean {
    return this.hasBegun || !!this.chunks()?.length || !!this.xhrIo.getResponseText();
  }

  /** The new chunks, or null if the reply is text. */
  takeChunks(): Uint8Array[] | null {
    const chunks = this.chunks()?.splice(0) ?? null;
    if (chunks?.length) this.hasBegun = true;
    return chunks;
  }

  /** The new text. A character that is cut between chunks is held back until it is whole. */
  takeText(): string {
    const chunks = this.takeChunks();
    if (chunks) {
      const decoder = (this.decoder ??= new TextDecoder());
      return chunks.map((chunk) => decoder.decode(chunk, {stream: true})).join('');
    }
    const text = this.xhrIo.getResponseText().slice(this.textTaken);
    this.textTaken += text.length;
    if (text) this.hasBegun = true;
    return text;
  }

  private chunks(): Uint8Array[] | null {
    const response = this.xhrIo.getResponse();
    return Array.isArray(response) ? (response as Uint8Array[]) : null;
  }
}
