/**
 * @fileoverview Style sheets that are safe to apply.
 * @provide goog.html.SafeStyleSheet = SafeStyleSheet
 */

import {assert} from '../asserts/asserts.js';
import {pure} from '../reflect/_pure.js';
import {Const} from '../string/const.js';
import type {TypedString} from '../string/typedstring.js';
import {verifySelector} from './_css.js';
import {admit, joinNested, rejectForgery, SEAL} from './_sealed.js';
import {SafeStyle, type PropertyMap} from './safestyle.js';

/**
 * CSS rules that run no script, and cannot close a `<style>` around them.
 * @final
 */
export class SafeStyleSheet implements TypedString {
  /** No rules. */
  static readonly EMPTY: SafeStyleSheet = pure(() => wrap(''));

  /** Marks a `TypedString`. */
  readonly implementsGoogStringTypedString: boolean = true;
  private readonly privateDoNotAccessOrElseSafeStyleSheetWrappedValue_: string;

  /** Not for use: call a factory. */
  constructor(value: string, seal: object) {
    this.privateDoNotAccessOrElseSafeStyleSheetWrappedValue_ = admit(value, seal, 'SafeStyleSheet');
  }

  /** The CSS. Where safety matters use `unwrap`, which also checks the type. */
  getTypedStringValue(): string {
    return this.toString();
  }

  /** The CSS. */
  toString(): string {
    return '' + this.privateDoNotAccessOrElseSafeStyleSheetWrappedValue_;
  }

  /** The CSS in `sheet`. Anything but a true `SafeStyleSheet` fails an assertion. */
  static unwrap(sheet: SafeStyleSheet): string {
    return sheet instanceof SafeStyleSheet && sheet.constructor === SafeStyleSheet
      ? sheet.privateDoNotAccessOrElseSafeStyleSheetWrappedValue_
      : rejectForgery(sheet, 'SafeStyleSheet');
  }

  /** Wraps rules that are written out in the program. They must have no `<`. */
  static fromConstant(sheet: Const): SafeStyleSheet {
    const css = Const.unwrap(sheet);
    assert(!/</.test(css), `Forbidden '<' character in style sheet string: ${css}`);
    return css ? wrap(css) : SafeStyleSheet.EMPTY;
  }

  /** One rule. Throws if `selector` could be anything more than a selector. */
  static createRule(selector: string, style: PropertyMap | SafeStyle): SafeStyleSheet {
    verifySelector(selector);
    const block = SafeStyle.unwrap(style instanceof SafeStyle ? style : SafeStyle.create(style));
    return wrap(`${selector}{${block.replace(/</g, '\\3C ')}}`);
  }

  /** Joins style sheets, in order. */
  static concat(...sheets: Array<SafeStyleSheet | SafeStyleSheet[]>): SafeStyleSheet {
    return wrap(joinNested(sheets, SafeStyleSheet.unwrap, ''));
  }

  /** Wraps `sheet` unchecked. For `goog.html` alone. */
  static createSafeStyleSheetSecurityPrivateDoNotAccessOrElse(sheet: string): SafeStyleSheet {
    return wrap(sheet);
  }
}

function wrap(css: string): SafeStyleSheet {
  return new SafeStyleSheet(css, SEAL);
}
