/**
 * @fileoverview URLs from which code may be loaded.
 * @provide goog.html.TrustedResourceUrl = TrustedResourceUrl
 */

import {getBlobWithProperties} from '../fs/blob.js';
import {createObjectUrl} from '../fs/url.js';
import {hasOwn} from '../object/_own.js';
import {Const} from '../string/const.js';
import type {TypedString} from '../string/typedstring.js';
import {admit, rejectForgery, SEAL} from './_sealed.js';
import {SafeScript} from './safescript.js';
import {getPolicyPrivateDoNotAccessOrElse} from './trustedtypes.js';

/** The values for the `%{label}` markers of a format. */
export type FormatArguments = {[label: string]: string | number | Const};

/** A string replaces a query or fragment, and a map adds to it. An array repeats its key; null is left out. */
export type Params = string | {[key: string]: any} | null | undefined;

/**
 * The starts that settle a URL's origin, whatever follows: an origin and a slash, an absolute path,
 * a relative one up to its first `/`, `?` or `#`, and `about:blank#`.
 */
const FIXED_ORIGIN =
  /^(?:(?:https:)?\/\/[a-z\d.:[\]-]+\/|\/[^/\\]|[^:/\\%]+\/|[^:/\\%]*[?#]|about:blank#)/i;

/**
 * The URL of a script, style sheet or frame that the program itself controls.
 * @final
 */
export class TrustedResourceUrl implements TypedString {
  /** Marks a `TypedString`. */
  implementsGoogStringTypedString!: boolean;
  private readonly privateDoNotAccessOrElseTrustedResourceUrlWrappedValue_: any;

  /** Not for use: call a factory. */
  constructor(value: any, seal: object) {
    this.privateDoNotAccessOrElseTrustedResourceUrlWrappedValue_ = admit(
      value,
      seal,
      'TrustedResourceUrl',
    );
  }

  /** The URL. Where safety matters use `unwrap`, which also checks the type. */
  getTypedStringValue(): string {
    return this.toString();
  }

  /** The URL. */
  toString(): string {
    return '' + this.privateDoNotAccessOrElseTrustedResourceUrlWrappedValue_;
  }

  /** A copy with these parameters, percent-encoded, in its query and its fragment. */
  cloneWithParams(search: Params, hash?: Params): TrustedResourceUrl {
    const [, path, query, fragment] = /^([^?#]*)([^#]*)([^]*)/.exec(
      TrustedResourceUrl.unwrap(this),
    )!;
    return wrap(path + withParams(query, '?', search) + withParams(fragment, '#', hash));
  }

  /** Wraps a URL that is written out in the program. */
  static fromConstant(url: Const): TrustedResourceUrl {
    return wrap(Const.unwrap(url));
  }

  /** Joins constants into one URL. */
  static fromConstants(parts: Const[]): TrustedResourceUrl {
    return wrap(parts.map((part) => Const.unwrap(part)).join(''));
  }

  /** A `blob:` URL that serves `script`. Revoke it once it has loaded. */
  static fromSafeScript(script: SafeScript): TrustedResourceUrl {
    return wrap(
      createObjectUrl(getBlobWithProperties([SafeScript.unwrap(script)], 'text/javascript')),
    );
  }

  /**
   * Fills each `%{label}` of `format`, percent-encoding all but a `Const`. Throws if a label has no
   * value, or if the format does not settle the origin before its first marker.
   */
  static format(format: Const, args: FormatArguments): TrustedResourceUrl {
    const template = Const.unwrap(format);
    if (!FIXED_ORIGIN.test(template))
      throw new Error('Invalid TrustedResourceUrl format: ' + template);
    const url = template.replace(/%{(\w+)}/g, (marker, label) => {
      if (!hasOwn(args, label)) {
        throw new Error(
          `Found marker, "${label}", in format string, "${template}", but no valid label mapping found in args: ${JSON.stringify(args)}`,
        );
      }
      const value = args[label];
      return value instanceof Const ? Const.unwrap(value) : encodeURIComponent(String(value));
    });
    // In `/%{a}/%{b}`, an empty first value would make a host of the second.
    if (/^\/%/.test(template) && /^\/[/\\]+[^/\\?#]/.test(url)) {
      throw new Error(`The arguments of ${template} make a host of its path: ${url}`);
    }
    return wrap(url);
  }

  /** `format`, then `cloneWithParams`. */
  static formatWithParams(
    format: Const,
    args: FormatArguments,
    search: Params,
    hash?: Params,
  ): TrustedResourceUrl {
    return TrustedResourceUrl.format(format, args).cloneWithParams(search, hash);
  }

  /** The text of `url`. Anything but a true `TrustedResourceUrl` fails an assertion. */
  static unwrap(url: TrustedResourceUrl): string {
    return '' + TrustedResourceUrl.unwrapTrustedScriptURL(url);
  }

  /**
   * Like `unwrap`, but gives a `TrustedScriptURL` where the browser has those.
   * @closure return {!TrustedScriptURL|string}
   */
  static unwrapTrustedScriptURL(url: TrustedResourceUrl): any {
    return url instanceof TrustedResourceUrl && url.constructor === TrustedResourceUrl
      ? url.privateDoNotAccessOrElseTrustedResourceUrlWrappedValue_
      : rejectForgery(url, 'TrustedResourceUrl');
  }

  /** Wraps `url` unchecked. For `goog.html` alone. */
  static createTrustedResourceUrlSecurityPrivateDoNotAccessOrElse(url: string): TrustedResourceUrl {
    return wrap(url);
  }
}
TrustedResourceUrl.prototype.implementsGoogStringTypedString = true;

function wrap(url: string): TrustedResourceUrl {
  const policy = getPolicyPrivateDoNotAccessOrElse();
  return new TrustedResourceUrl(policy ? policy.createScriptURL(url) : url, SEAL);
}

/** Applies `params` to `part`, a query or fragment that is empty or starts with `mark`. */
function withParams(part: string, mark: string, params: any): string {
  if (typeof params === 'string') return params && mark + encodeURIComponent(params);
  Object.keys(params ?? {}).forEach((key) => {
    [].concat(params[key]).forEach((value) => {
      if (value == null) return;
      const pair = `${encodeURIComponent(key)}=${encodeURIComponent(String(value))}`;
      part = (part.length > 1 ? part + '&' : mark) + pair;
    });
  });
  return part;
}
