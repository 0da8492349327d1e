/**
 * @fileoverview URLs that are safe to follow.
 * @provide goog.html.SafeUrl = SafeUrl
 */

import {global} from '../../base/base.js';
import {assert} from '../asserts/asserts.js';
import {createObjectUrl, revokeObjectUrl} from '../fs/url.js';
import {pure} from '../reflect/_pure.js';
import {Const} from '../string/const.js';
import type {TypedString} from '../string/typedstring.js';
import {admit, rejectForgery, SEAL, textOf} from './_sealed.js';
import {
  cleanDataUrl,
  cleanUrl,
  HARMLESS_URL,
  hasValidSmsBody,
  INNOCUOUS,
  refuseScriptUrl,
} from './_urls.js';
import {TrustedResourceUrl} from './trustedresourceurl.js';

const MEDIA_TYPE =
  /^(?:audio\/(?:3gpp2?|aac|l16|midi|mp[34]|mpeg|og[ag]|opus|wav|webm|x-(?:m4a|matroska|wav))|font\/\w+|image\/(?:bmp|gif|hei[cf]|jpe?g|png|tiff|webp|x-icon)|video\/(?:mp4|mpeg|ogg|quicktime|webm|x-matroska))(?:;\w+=(?:\w+|"[\w ,;=]+"))*$/i;

const SIP_ADDRESS = /^sips?:[\w!$%&'*+./=^`{|}~-]+@(?:[a-z\d-]+\.)+[a-z\d]{2,63}$/i;

/**
 * A URL that runs no script when it is the target of a link or the source of an image. It is not
 * fit for loading code, and still needs escaping in HTML. A factory that refuses its input gives a
 * URL whose text is `INNOCUOUS_STRING`.
 * @final
 */
export class SafeUrl implements TypedString {
  /** The text of a URL that was refused. */
  static readonly INNOCUOUS_STRING: string = INNOCUOUS;
  /** What `sanitize` gives for a URL that it refuses. */
  static readonly INNOCUOUS_URL: SafeUrl = pure(() => wrap(INNOCUOUS));
  /** The empty page. */
  static readonly ABOUT_BLANK: SafeUrl = pure(() => wrap('about:blank'));
  /** Matches relative, `http:`, `https:`, `mailto:` and `ftp:` URLs. */
  static readonly SAFE_URL_PATTERN: RegExp = HARMLESS_URL;

  /** Marks a `TypedString`. */
  implementsGoogStringTypedString!: boolean;
  private readonly privateDoNotAccessOrElseSafeUrlWrappedValue_: string;

  /** Not for use: call a factory. */
  constructor(value: string, seal: object) {
    this.privateDoNotAccessOrElseSafeUrlWrappedValue_ = admit(value, seal, 'SafeUrl');
  }

  /** The URL. Where safety matters use `unwrap`, which also checks the type. */
  getTypedStringValue(): string {
    return this.toString();
  }

  /** The URL. */
  toString(): string {
    return '' + this.privateDoNotAccessOrElseSafeUrlWrappedValue_;
  }

  /** The text of `url`. Anything but a true `SafeUrl` fails an assertion. */
  static unwrap(url: SafeUrl): string {
    return url instanceof SafeUrl && url.constructor === SafeUrl
      ? url.privateDoNotAccessOrElseSafeUrlWrappedValue_
      : rejectForgery(url, 'SafeUrl');
  }

  /** Accepts what matches `SAFE_URL_PATTERN`, and base64 data URLs. It neither validates nor encodes. */
  static sanitize(url: string | TypedString): SafeUrl {
    return SafeUrl.trySanitize(url) || SafeUrl.INNOCUOUS_URL;
  }

  /** Like `sanitize`, but gives null for a URL that it refuses. */
  static trySanitize(url: string | TypedString): SafeUrl | null {
    return url instanceof SafeUrl ? url : wrapUnlessNull(cleanUrl(textOf(url)));
  }

  /** Like `sanitize`, but a refusal also fails an assertion, and data URLs must be asked for. */
  static sanitizeAssertUnchanged(url: string | TypedString, allowDataUrl?: boolean): SafeUrl {
    if (url instanceof SafeUrl) return url;
    const text = textOf(url);
    const isSafe = HARMLESS_URL.test(text) || (!!allowDataUrl && cleanDataUrl(text) === text);
    assert(isSafe, '%s does not match the safe URL pattern', text);
    return wrapIf(isSafe, text);
  }

  /** Accepts every scheme but `javascript:`, which also fails an assertion. */
  static sanitizeJavascriptUrlAssertUnchanged(url: string | TypedString): SafeUrl {
    return url instanceof SafeUrl ? url : wrap(refuseScriptUrl(textOf(url)));
  }

  /** The scheme of `url` with its colon, as the browser reads it. It is `'https:'` for a relative or broken URL. */
  static extractScheme(url: string): string | undefined {
    try {
      return new URL(url).protocol;
    } catch {
      return 'https:';
    }
  }

  /** Wraps a URL that is written out in the program, whatever its scheme. */
  static fromConstant(url: Const): SafeUrl {
    return wrap(Const.unwrap(url));
  }

  /** A URL that is trusted with code is safe to follow too. */
  static fromTrustedResourceUrl(url: TrustedResourceUrl): SafeUrl {
    return wrap(TrustedResourceUrl.unwrap(url));
  }

  /** Tells whether this is a type of sound, font, image or video that cannot hold a script. */
  static isSafeMimeType(mimeType: string): boolean {
    return MEDIA_TYPE.test(mimeType);
  }

  /** A `blob:` URL, if `isSafeMimeType` accepts the blob's type. Free it with `revokeObjectUrl`. */
  static fromBlob(blob: Blob): SafeUrl {
    return wrap(SafeUrl.isSafeMimeType(blob.type) ? createObjectUrl(blob) : INNOCUOUS);
  }

  /** A `blob:` URL for a true `MediaSource`. */
  static fromMediaSource(source: MediaSource): SafeUrl {
    assert('MediaSource' in global, 'No support for MediaSource');
    return wrap(source instanceof MediaSource ? createObjectUrl(source) : INNOCUOUS);
  }

  /** Frees a URL from `fromBlob` or `fromMediaSource`. */
  static revokeObjectUrl(url: SafeUrl): void {
    const text = url.getTypedStringValue();
    if (text !== INNOCUOUS) revokeObjectUrl(text);
  }

  /** Accepts a base64 data URL, and removes its escaped line breaks. */
  static fromDataUrl(url: string): SafeUrl {
    return SafeUrl.tryFromDataUrl(url) || SafeUrl.INNOCUOUS_URL;
  }

  /** Like `fromDataUrl`, but gives null for a URL that it refuses. */
  static tryFromDataUrl(url: string): SafeUrl | null {
    return wrapUnlessNull(cleanDataUrl(String(url)));
  }

  /** Accepts a `tel:` URL. */
  static fromTelUrl(url: string): SafeUrl {
    return wrapIf(/^tel:/i.test(url), url);
  }

  /** Accepts a `sip:` or `sips:` URL that has the form of an email address. */
  static fromSipUrl(url: string): SafeUrl {
    return wrapIf(SIP_ADDRESS.test(decodeURIComponent(url)), url);
  }

  /** Accepts an `sms:` URL with at most one body, which must be percent-encoded. */
  static fromSmsUrl(url: string): SafeUrl {
    return wrapIf(/^sms:/i.test(url) && hasValidSmsBody(url), url);
  }

  /** Accepts an `ssh://` URL. */
  static fromSshUrl(url: string): SafeUrl {
    return wrapIf(/^ssh:\/\//i.test(url), url);
  }

  /** Accepts an `fb-messenger://share` URL. */
  static fromFacebookMessengerUrl(url: string): SafeUrl {
    return wrapIf(/^fb-messenger:\/\/share/i.test(url), url);
  }

  /** Accepts a `whatsapp://send` URL. */
  static fromWhatsAppUrl(url: string): SafeUrl {
    return wrapIf(/^whatsapp:\/\/send/i.test(url), url);
  }

  /** Accepts a `chrome-extension:` URL of one of these extensions. */
  static sanitizeChromeExtensionUrl(url: string, ids: Const | Const[]): SafeUrl {
    return wrapExtensionUrl('chrome', url, ids);
  }

  /** Accepts a `moz-extension:` URL of one of these extensions. */
  static sanitizeFirefoxExtensionUrl(url: string, ids: Const | Const[]): SafeUrl {
    return wrapExtensionUrl('moz', url, ids);
  }

  /** Accepts an `ms-browser-extension:` URL of one of these extensions. */
  static sanitizeEdgeExtensionUrl(url: string, ids: Const | Const[]): SafeUrl {
    return wrapExtensionUrl('ms-browser', url, ids);
  }

  /** Wraps `url` unchecked. For `goog.html` alone. */
  static createSafeUrlSecurityPrivateDoNotAccessOrElse(url: string): SafeUrl {
    return wrap(url);
  }
}
SafeUrl.prototype.implementsGoogStringTypedString = true;

function wrap(url: string): SafeUrl {
  return new SafeUrl(url, SEAL);
}

function wrapIf(isSafe: boolean, url: string): SafeUrl {
  return wrap(isSafe ? url : INNOCUOUS);
}

function wrapUnlessNull(url: string | null): SafeUrl | null {
  return url === null ? null : wrap(url);
}

function wrapExtensionUrl(vendor: string, url: string, ids: any): SafeUrl {
  const found = /^([\w-]+)-extension:\/\/([^/]+)\//.exec(url);
  const isListed = (id: Const) => Const.unwrap(id) === found![2];
  return wrapIf(!!found && found[1] === vendor && [].concat(ids).some(isListed), url);
}
