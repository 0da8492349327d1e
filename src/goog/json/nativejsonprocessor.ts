/**
 * @fileoverview The platform's JSON as an object.
 * @provide goog.json.NativeJsonProcessor = NativeJsonProcessor
 */

import type {Parser} from '../string/parser.js';
import type {Stringifier} from '../string/stringifier.js';
import type {Replacer, Reviver} from './types.js';

/** Calls `JSON.stringify` and `JSON.parse` with fixed callbacks. */
export class NativeJsonProcessor implements Parser, Stringifier {
  private readonly replacer: any;
  private readonly reviver: any;

  constructor(replacer?: Replacer | null, reviver?: Reviver | null) {
    this.replacer = replacer;
    this.reviver = reviver;
  }

  /** The JSON for `value`. */
  stringify(value: unknown): string {
    return JSON.stringify(value, this.replacer);
  }

  /** The value that `text` spells. */
  parse(text: string): unknown {
    return JSON.parse(text, this.reviver);
  }
}
