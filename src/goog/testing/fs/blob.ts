/**
 * @fileoverview A blob whose content can be read at once.
 * @provide goog.testing.fs.Blob = Blob
 */

import {encodeByteArray} from '../../crypt/base64.js';
import {stringToUtf8ByteArray, utf8ByteArrayToString} from '../../crypt/crypt.js';

function bytesOf(part: unknown): number[] {
  if (typeof part === 'string') return stringToUtf8ByteArray(part);
  if (typeof part === 'number') return [part];
  return part instanceof Uint8Array ? Array.from(part) : [];
}

/** Some bytes and their type. Text is kept as UTF-8, and a number is one byte. */
class FakeBlob {
  /** Its MIME type, or the empty string. */
  type: string;
  /** How many bytes it has. */
  size = 0;
  private bytes: number[] = [];

  constructor(content?: string | Array<string | number | Uint8Array>, type?: string) {
    this.type = type || '';
    this.setDataInternal(content || '');
  }

  /** A blob of some of its bytes. A negative position counts from the end. */
  slice(start?: number, end?: number, type?: string): FakeBlob {
    return new FakeBlob(this.bytes.slice(start, end ?? undefined), type);
  }

  /** Its bytes, read as UTF-8. */
  toString(): string {
    return utf8ByteArrayToString(this.bytes);
  }

  /** A copy of its bytes. */
  toArrayBuffer(): ArrayBuffer {
    return new Uint8Array(this.bytes).buffer;
  }

  /** Its type and bytes as a `data:` URL. */
  toDataUrl(): string {
    return `data:${this.type};base64,${encodeByteArray(this.bytes)}`;
  }

  /** Replaces its content, as no real blob allows. */
  setDataInternal(content: string | Array<string | number | Uint8Array>): void {
    this.bytes = Array.isArray(content) ? content.flatMap(bytesOf) : bytesOf(content);
    this.size = this.bytes.length;
  }
}

export {FakeBlob as Blob};
