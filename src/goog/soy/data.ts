/**
 * @fileoverview What strict Soy templates return: text that is known to be safe in one context.
 * @provide goog.soy.data
 * @provide goog.soy.data.SanitizedContent
 * @provide goog.soy.data.SanitizedContentKind
 * @provide goog.soy.data.SanitizedCss
 * @provide goog.soy.data.SanitizedHtml
 * @provide goog.soy.data.SanitizedHtmlAttribute
 * @provide goog.soy.data.SanitizedJs
 * @provide goog.soy.data.SanitizedTrustedResourceUri
 * @provide goog.soy.data.SanitizedUri
 * @provide goog.soy.data.UnsanitizedText
 */

import {DEBUG} from '../../base/base.js';
import {assert} from '../asserts/asserts.js';
import {SafeHtml} from '../html/safehtml.js';
import {SafeScript} from '../html/safescript.js';
import {SafeStyle} from '../html/safestyle.js';
import {SafeStyleSheet} from '../html/safestylesheet.js';
import {SafeUrl} from '../html/safeurl.js';
import {TrustedResourceUrl} from '../html/trustedresourceurl.js';
import {Dir} from '../i18n/bidi.js';
import {Uri} from '../uri/uri.js';

/**
 * The contexts. They are objects, so that parsed JSON can claim none of them.
 * @closure const
 * @closure enum {!Object}
 */
export const SanitizedContentKind = {
  /** Markup that starts and ends outside any tag. */
  HTML: (DEBUG ? {'sanitizedContentKindHtml': true} : {}) as object,
  /** Code. */
  JS: (DEBUG ? {'sanitizedContentJsChars': true} : {}) as object,
  /** A URL to follow. */
  URI: (DEBUG ? {'sanitizedContentUri': true} : {}) as object,
  /** A URL to load code from. */
  TRUSTED_RESOURCE_URI: (DEBUG ? {'sanitizedContentTrustedResourceUri': true} : {}) as object,
  /** Names and values to put in a tag. */
  ATTRIBUTES: (DEBUG ? {'sanitizedContentHtmlAttribute': true} : {}) as object,
  /** CSS declarations. */
  STYLE: (DEBUG ? {'sanitizedContentStyle': true} : {}) as object,
  /** CSS rules or declarations. */
  CSS: (DEBUG ? {'sanitizedContentCss': true} : {}) as object,
  /** Plain text, which is safe nowhere. Older Soy runtimes use it. */
  TEXT: (DEBUG ? {'sanitizedContentKindText': true} : {}) as object,
};

/** One of the contexts. */
export type SanitizedContentKind = object;

/**
 * Text with its context. Only Soy's runtime makes instances, and it bypasses the constructors, which
 * throw. So every default is on a prototype.
 */
export class SanitizedContent {
  /**
   * The context in which the text is safe.
   * @closure type {?SanitizedContentKind}
   */
  contentKind!: SanitizedContentKind;
  /** The direction of the text, or null if it is unknown. */
  contentDir!: Dir | null;
  /** Set by Incremental DOM templates, which patch an element themselves. */
  renderElement: ((element: Element | ShadowRoot) => void) | undefined;
  /** Set by Incremental DOM templates, which make their own element. */
  renderAsElement: (() => Element) | undefined;
  /** The text. */
  protected content!: string;

  constructor() {
    if (this.contentKind !== SanitizedContentKind.TEXT)
      throw new Error('Do not instantiate directly');
  }

  /** The text. */
  getContent(): string {
    return this.content;
  }

  /** The text. */
  toString(): string {
    return this.content;
  }

  /** Converts HTML, and escapes plain text. Other kinds throw. */
  toSafeHtml(): SafeHtml {
    if (this.contentKind === SanitizedContentKind.TEXT) return SafeHtml.htmlEscape(this.toString());
    if (this.contentKind !== SanitizedContentKind.HTML)
      throw new Error('Sanitized content was not of kind HTML.');
    return SafeHtml.createSafeHtmlSecurityPrivateDoNotAccessOrElse(this.toString());
  }

  /** Converts a URI. Other kinds throw. */
  toSafeUrl(): SafeUrl {
    if (this.contentKind !== SanitizedContentKind.URI)
      throw new Error('Sanitized content was not of kind URI.');
    return SafeUrl.createSafeUrlSecurityPrivateDoNotAccessOrElse(this.toString());
  }
}
SanitizedContent.prototype.contentDir = null;

/** Markup. */
export class SanitizedHtml extends SanitizedContent {
  /** Tells whether a parameter of this kind takes `value`. Soy escapes or filters a string. */
  static isCompatibleWith(value: unknown): boolean {
    return typeof value === 'string' || SanitizedHtml.isCompatibleWithStrict(value);
  }

  /** Like `isCompatibleWith`, without strings. */
  static isCompatibleWithStrict(value: unknown): boolean {
    return value instanceof SanitizedHtml || value instanceof SafeHtml;
  }
}
SanitizedHtml.prototype.contentKind = SanitizedContentKind.HTML;

/** Attributes for a tag. */
export class SanitizedHtmlAttribute extends SanitizedContent {
  /** Tells whether a parameter of this kind takes `value`. Soy escapes or filters a string. */
  static isCompatibleWith(value: unknown): boolean {
    return typeof value === 'string' || SanitizedHtmlAttribute.isCompatibleWithStrict(value);
  }

  /** Like `isCompatibleWith`, without strings. */
  static isCompatibleWithStrict(value: unknown): boolean {
    return value instanceof SanitizedHtmlAttribute;
  }
}
SanitizedHtmlAttribute.prototype.contentKind = SanitizedContentKind.ATTRIBUTES;
SanitizedHtmlAttribute.prototype.contentDir = Dir.LTR;

/** Code. */
export class SanitizedJs extends SanitizedContent {
  /** Tells whether a parameter of this kind takes `value`. Soy escapes or filters a string. */
  static isCompatibleWith(value: unknown): boolean {
    return typeof value === 'string' || SanitizedJs.isCompatibleWithStrict(value);
  }

  /** Like `isCompatibleWith`, without strings. */
  static isCompatibleWithStrict(value: unknown): boolean {
    return value instanceof SanitizedJs || value instanceof SafeScript;
  }

  /** The same code. */
  toSafeScript(): SafeScript {
    return SafeScript.createSafeScriptSecurityPrivateDoNotAccessOrElse(this.toString());
  }
}
SanitizedJs.prototype.contentKind = SanitizedContentKind.JS;
SanitizedJs.prototype.contentDir = Dir.LTR;

/** A URL to follow. */
export class SanitizedUri extends SanitizedContent {
  /** Tells whether a parameter of this kind takes `value`. Soy escapes or filters a string. */
  static isCompatibleWith(value: unknown): boolean {
    return typeof value === 'string' || SanitizedUri.isCompatibleWithStrict(value);
  }

  /** Like `isCompatibleWith`, without strings. */
  static isCompatibleWithStrict(value: unknown): boolean {
    return (
      value instanceof SanitizedUri ||
      value instanceof SafeUrl ||
      value instanceof TrustedResourceUrl ||
      value instanceof Uri
    );
  }
}
SanitizedUri.prototype.contentKind = SanitizedContentKind.URI;
SanitizedUri.prototype.contentDir = Dir.LTR;

/** A URL to load code from. */
export class SanitizedTrustedResourceUri extends SanitizedContent {
  /** Tells whether a parameter of this kind takes `value`. Soy escapes or filters a string. */
  static isCompatibleWith(value: unknown): boolean {
    return typeof value === 'string' || SanitizedTrustedResourceUri.isCompatibleWithStrict(value);
  }

  /** Like `isCompatibleWith`, without strings. */
  static isCompatibleWithStrict(value: unknown): boolean {
    return value instanceof SanitizedTrustedResourceUri || value instanceof TrustedResourceUrl;
  }

  /** The same URL. */
  toTrustedResourceUrl(): TrustedResourceUrl {
    return TrustedResourceUrl.createTrustedResourceUrlSecurityPrivateDoNotAccessOrElse(
      this.toString(),
    );
  }
}
SanitizedTrustedResourceUri.prototype.contentKind = SanitizedContentKind.TRUSTED_RESOURCE_URI;
SanitizedTrustedResourceUri.prototype.contentDir = Dir.LTR;

/** CSS rules or declarations. */
export class SanitizedCss extends SanitizedContent {
  /** Tells whether a parameter of this kind takes `value`. Soy escapes or filters a string. */
  static isCompatibleWith(value: unknown): boolean {
    return typeof value === 'string' || SanitizedCss.isCompatibleWithStrict(value);
  }

  /** Like `isCompatibleWith`, without strings. */
  static isCompatibleWithStrict(value: unknown): boolean {
    return (
      value instanceof SanitizedCss || value instanceof SafeStyle || value instanceof SafeStyleSheet
    );
  }

  /** The same rules. Declarations fail an assertion. */
  toSafeStyleSheet(): SafeStyleSheet {
    const css = this.toString();
    assert(/[@{]/.test(css) || !css.trim(), `value doesn't look like style sheet: ${css}`);
    return SafeStyleSheet.createSafeStyleSheetSecurityPrivateDoNotAccessOrElse(css);
  }

  /** The same declarations. Rules fail an assertion. */
  toSafeStyle(): SafeStyle {
    const css = this.toString();
    assert(!/{/.test(css), `value doesn't look like style: ${css}`);
    return SafeStyle.createSafeStyleSecurityPrivateDoNotAccessOrElse(css);
  }
}
SanitizedCss.prototype.contentKind = SanitizedContentKind.CSS;
SanitizedCss.prototype.contentDir = Dir.LTR;

/**
 * Plain text, which anyone may make since it claims nothing.
 * @deprecated Use a string.
 */
export class UnsanitizedText extends SanitizedContent {
  constructor(content: unknown, contentDir?: Dir | null) {
    super();
    this.content = String(content);
    this.contentDir = contentDir ?? null;
  }
}
UnsanitizedText.prototype.contentKind = SanitizedContentKind.TEXT;
