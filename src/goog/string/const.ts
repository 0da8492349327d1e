/**
 * @fileoverview Strings that the programmer wrote.
 * @provide goog.string.Const = Const
 */

import {DEBUG} from '../../base/base.js';
import {fail} from '../asserts/asserts.js';
import type {TypedString} from './typedstring.js';

/** Known only to this file, so neither a caller nor parsed data can forge an instance. */
const TOKEN: object = {};

/**
 * A string that is a literal in the source, and so not under an attacker's control.
 * @final
 */
export class Const implements TypedString {
  /** The empty string. */
  static readonly EMPTY: Const = new Const();

  /** Marks a `goog.string.TypedString`. */
  implementsGoogStringTypedString!: boolean;
  private readonly literal: string;
  private readonly token: object;

  /** Use `Const.from`: called from outside, this wraps the empty string. */
  constructor(token?: object | null, literal?: string) {
    this.literal = (token === TOKEN && literal) || '';
    this.token = TOKEN;
  }

  /** Wraps `literal`. Closure Compiler refuses an argument that is not a constant. */
  static from(literal: string): Const {
    return new Const(TOKEN, literal);
  }

  /** The string in a genuine instance. Anything else fails an assertion, or gives `type_error:Const`. */
  static unwrap(wrapped: Const): string {
    if (wrapped instanceof Const && wrapped.constructor === Const && wrapped.token === TOKEN)
      return wrapped.literal;
    fail("expected object of type Const, got '%s'", wrapped);
    return 'type_error:Const';
  }

  /** The string, unchecked. Where safety depends on it, use `Const.unwrap`. */
  getTypedStringValue(): string {
    return this.literal;
  }

  /** Shows the string only when debugging, so that nothing comes to rely on it. */
  toString(): string {
    return DEBUG ? `Const{${this.literal}}` : '[object Object]';
  }
}
Const.prototype.implementsGoogStringTypedString = true;
