/**
 * @fileoverview CSS declarations that are safe to apply.
 * @provide goog.html.SafeStyle = SafeStyle
 */

import {assert, AssertionError} from '../asserts/asserts.js';
import {hasOwn} from '../object/_own.js';
import {pure} from '../reflect/_pure.js';
import {Const} from '../string/const.js';
import type {TypedString} from '../string/typedstring.js';
import {cleanValue, INNOCUOUS_VALUE} from './_css.js';
import {admit, joinNested, rejectForgery, SEAL} from './_sealed.js';
import {SafeUrl} from './safeurl.js';

/** A string is sanitized, a `Const` is trusted, and a `SafeUrl` becomes `url("…")`. */
export type PropertyValue = string | Const | SafeUrl;

/** Values by property name. An array is joined with spaces, and null is left out. */
export type PropertyMap = {[name: string]: PropertyValue | PropertyValue[] | null};

/**
 * A run of `name:value;` declarations that runs no script and is complete, so that more may follow.
 * It still needs escaping in HTML.
 * @final
 */
export class SafeStyle implements TypedString {
  /** No declarations. */
  static readonly EMPTY: SafeStyle = pure(() => new SafeStyle('', SEAL));
  /** What `create` puts in place of a value that it refuses. */
  static readonly INNOCUOUS_STRING: string = INNOCUOUS_VALUE;

  /** Marks a `TypedString`. */
  readonly implementsGoogStringTypedString: boolean = true;
  private readonly privateDoNotAccessOrElseSafeStyleWrappedValue_: string;

  /** Not for use: call a factory. */
  constructor(value: string, seal: object) {
    this.privateDoNotAccessOrElseSafeStyleWrappedValue_ = admit(value, seal, 'SafeStyle');
  }

  /** The CSS. Where safety matters use `unwrap`, which also checks the type. */
  getTypedStringValue(): string {
    return this.toString();
  }

  /** The CSS. */
  toString(): string {
    return '' + this.privateDoNotAccessOrElseSafeStyleWrappedValue_;
  }

  /** The CSS in `style`. Anything but a true `SafeStyle` fails an assertion. */
  static unwrap(style: SafeStyle): string {
    return style instanceof SafeStyle && style.constructor === SafeStyle
      ? style.privateDoNotAccessOrElseSafeStyleWrappedValue_
      : rejectForgery(style, 'SafeStyle');
  }

  /** Wraps declarations that are written out in the program. They must end in `;`. */
  static fromConstant(style: Const): SafeStyle {
    const css = Const.unwrap(style);
    assert(!css || /;$/.test(css), `Last character of style string is not ';': ${css}`);
    assert(
      !css || /:/.test(css),
      `Style string must contain at least one ':', to specify a "name: value" pair: ${css}`,
    );
    return wrap(css);
  }

  /** Declarations from a map. A bad name throws, and an unsafe value fails an assertion. */
  static create(map: PropertyMap): SafeStyle {
    let css = '';
    for (const name in map) {
      if (!hasOwn(map, name)) continue;
      if (!/^[\w-]+$/.test(name)) throw new Error(`Name allows only [-_a-zA-Z0-9], got: ${name}`);
      const value = map[name];
      if (value == null) continue;
      css += `${name}:${Array.isArray(value) ? value.map(printValue).join(' ') : printValue(value)};`;
    }
    return wrap(css);
  }

  /** Joins styles, in order. */
  static concat(...styles: Array<SafeStyle | SafeStyle[]>): SafeStyle {
    return wrap(joinNested(styles, SafeStyle.unwrap, ''));
  }

  /** Wraps `style` unchecked. For `goog.html` alone. */
  static createSafeStyleSecurityPrivateDoNotAccessOrElse(style: string): SafeStyle {
    return new SafeStyle(style, SEAL);
  }
}

function wrap(css: string): SafeStyle {
  return css ? new SafeStyle(css, SEAL) : SafeStyle.EMPTY;
}

function printValue(value: any): string {
  if (value instanceof SafeUrl) {
    // A raw line break would end the CSS string, and what follows would be read as declarations.
    const address = SafeUrl.unwrap(value)
      .replace(/["\\]/g, '\\$&')
      .replace(/[<\n\r\f]/g, (unsafe) => encodeURIComponent(unsafe).toLowerCase());
    return `url("${address}")`;
  }
  const css = value instanceof Const ? Const.unwrap(value) : cleanValue(String(value));
  if (/[;{}]/.test(css)) throw new AssertionError('Value does not allow [{;}], got: %s.', [css]);
  return css;
}
