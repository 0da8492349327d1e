/**
 * @fileoverview A string that is built piece by piece.
 * @provide goog.string.StringBuffer = StringBuffer
 */

/** Joins the string forms of the values that it is given. */
export class StringBuffer {
  private text = '';

  /** Starts with the arguments, unless the first is null or undefined. */
  constructor(first?: unknown, ...rest: unknown[]) {
    if (first != null) this.append(first, ...rest);
  }

  /** Replaces the contents. */
  set(value: unknown): void {
    this.text = '' + value;
  }

  /** Adds the arguments. If the second is null or undefined, only the first is added. */
  append(first: unknown, second?: unknown, ...rest: any[]): StringBuffer {
    this.text += String(first);
    if (second != null) {
      this.text += second;
      for (let at = 0; at < rest.length; at++) this.text += rest[at];
    }
    return this;
  }

  /** Empties the buffer. */
  clear(): void {
    this.text = '';
  }

  /** The number of UTF-16 code units so far. */
  getLength(): number {
    return this.text.length;
  }

  /** The contents. */
  toString(): string {
    return this.text;
  }
}
