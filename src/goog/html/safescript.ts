/**
 * @fileoverview JavaScript that is safe to run.
 * @provide goog.html.SafeScript = SafeScript
 */

import {pure} from '../reflect/_pure.js';
import {Const} from '../string/const.js';
import type {TypedString} from '../string/typedstring.js';
import {admit, rejectForgery, SEAL} from './_sealed.js';
import {getPolicyPrivateDoNotAccessOrElse} from './trustedtypes.js';

/**
 * Code that the program wrote itself, so that no user has a say in what it does.
 * @final
 */
export class SafeScript implements TypedString {
  /** The script that does nothing. */
  static readonly EMPTY: SafeScript = pure(() => wrap(''));

  /** Marks a `TypedString`. */
  readonly implementsGoogStringTypedString: boolean = true;
  private readonly privateDoNotAccessOrElseSafeScriptWrappedValue_: any;

  /** Not for use: call a factory. */
  constructor(value: any, seal: object) {
    this.privateDoNotAccessOrElseSafeScriptWrappedValue_ = admit(value, seal, 'SafeScript');
  }

  /** The code. Where safety matters use `unwrap`, which also checks the type. */
  getTypedStringValue(): string {
    return this.toString();
  }

  /** The code. */
  toString(): string {
    return '' + this.privateDoNotAccessOrElseSafeScriptWrappedValue_;
  }

  /** Wraps code that is written out in the program. */
  static fromConstant(script: Const): SafeScript {
    const code = Const.unwrap(script);
    return code ? wrap(code) : SafeScript.EMPTY;
  }

  /** An expression for the JSON form of `value`, which cannot close a `<script>` around it. */
  static fromJson(value: unknown): SafeScript {
    return wrap(JSON.stringify(value).replace(/</g, '\\x3c'));
  }

  /** The code in `script`. Anything but a true `SafeScript` fails an assertion. */
  static unwrap(script: SafeScript): string {
    return '' + SafeScript.unwrapTrustedScript(script);
  }

  /**
   * Like `unwrap`, but gives a `TrustedScript` where the browser has those.
   * @closure return {!TrustedScript|string}
   */
  static unwrapTrustedScript(script: SafeScript): any {
    return script instanceof SafeScript && script.constructor === SafeScript
      ? script.privateDoNotAccessOrElseSafeScriptWrappedValue_
      : rejectForgery(script, 'SafeScript');
  }

  /** Wraps `script` unchecked. For `goog.html` alone. */
  static createSafeScriptSecurityPrivateDoNotAccessOrElse(script: string): SafeScript {
    return wrap(script);
  }
}

function wrap(code: string): SafeScript {
  const policy = getPolicyPrivateDoNotAccessOrElse();
  return new SafeScript(policy ? policy.createScript(code) : code, SEAL);
}
