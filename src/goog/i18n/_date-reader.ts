/** @fileoverview A position in the text that DateTimeParse reads. */

import {digitAt} from './_digits.js';

const SPACE = /[\s\u180e]/;

export class DateReader {
  position = 0;
  readonly text: string;
  /** Whether the text may end in the middle of a field. */
  readonly predictive: boolean;
  private readonly zero: number;

  constructor(text: string, zero: number, predictive: boolean) {
    this.text = text;
    this.zero = zero;
    this.predictive = predictive;
  }

  atEnd(): boolean {
    return this.position >= this.text.length;
  }

  /** Tells whether there was any. */
  skipSpace(): boolean {
    const start = this.position;
    for (; !this.atEnd(); this.position++) {
      const code = this.text.charCodeAt(this.position);
      if (code !== 32 && ((code > 32 && code < 160) || !SPACE.test(this.text[this.position])))
        break;
    }
    return this.position > start;
  }

  /** Passes `literal` if it comes next. */
  skip(literal: string): boolean {
    const isNext = this.text.startsWith(literal, this.position);
    if (isNext) this.position += literal.length;
    return isNext;
  }

  /** Passes the rest of a predictive text if `whole` starts with it. */
  skipStartOf(whole: string, ignoreCase: boolean): boolean {
    if (!this.predictive) return false;
    const rest = this.text.slice(this.position);
    const isStart = whole.startsWith(ignoreCase ? rest.toLowerCase() : rest);
    if (isStart) this.position = this.text.length;
    return isStart;
  }

  /** Reads digits, at most `limit` unless that is 0. */
  natural(limit: number): number | undefined {
    const start = this.position;
    const end = limit ? Math.min(start + limit, this.text.length) : this.text.length;
    let value = 0;
    for (; this.position < end; this.position++) {
      const digit = digitAt(this.text, this.position, this.zero);
      if (digit < 0) break;
      value = value * 10 + digit;
    }
    return this.position > start ? value : undefined;
  }

  /** Passes a sign if there is one, and gives 1 or -1. */
  sign(): number {
    if (this.skip('-')) return -1;
    this.skip('+');
    return 1;
  }

  /** Reads the first of the names that comes next, in any case, and gives its value. */
  name(names: Name[]): number | undefined {
    const first = this.text.charAt(this.position).toLowerCase().charCodeAt(0);
    for (let i = 0; i < names.length; i++) {
      const {text, lower, value} = names[i];
      if (lower.charCodeAt(0) !== first) continue;
      if (this.text.slice(this.position, this.position + text.length).toLowerCase() === lower) {
        this.position += text.length;
        return value;
      }
    }
    return undefined;
  }
}

export interface Name {
  text: string;
  lower: string;
  /** The place in its list. */
  value: number;
}

/** The names of several lists, longest first. Of equal ones, the earlier list's comes first. */
export function namesOf(lists: string[][]): Name[] {
  const names: Name[] = [];
  lists.forEach((list) =>
    list.forEach((text, value) => names.push({text, lower: text.toLowerCase(), value})),
  );
  return names.sort((a, b) => b.text.length - a.text.length);
}
