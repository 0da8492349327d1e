/**
 * @fileoverview HTML that is safe to put in a page.
 * @provide goog.html.SafeHtml = SafeHtml
 */

import {define, global} from '../../base/base.js';
import {assert} from '../asserts/asserts.js';
import type {TagName} from '../dom/tagname.js';
import {isVoidTag} from '../dom/tags.js';
import * as browser from '../labs/useragent/browser.js';
import {pure} from '../reflect/_pure.js';
import {htmlEscape, newLineToBr, whitespaceEscape} from '../string/internal.js';
import type {TypedString} from '../string/typedstring.js';
import {mergeAttributes, printAttributes, refusal, sanitizedUrl, verifyTag} from './_markup.js';
import {admit, joinNested, rejectForgery, SEAL, textOf} from './_sealed.js';
import {SafeScript} from './safescript.js';
import type {PropertyMap} from './safestyle.js';
import {SafeStyleSheet} from './safestylesheet.js';
import type {SafeUrl} from './safeurl.js';
import {TrustedResourceUrl} from './trustedresourceurl.js';
import {getPolicyPrivateDoNotAccessOrElse} from './trustedtypes.js';

export {ENABLE_ERROR_MESSAGES} from './_markup.js';

/** @define Whether a `style` attribute may be other than a `Const`. If not, the CSS sanitizer is compiled away. */
export const SUPPORT_STYLE_ATTRIBUTE: boolean = define(
  'goog.html.SafeHtml.SUPPORT_STYLE_ATTRIBUTE',
  true,
);

/** A `SafeHtml`, which is used as it is, or anything else, which is escaped. */
export type TextOrHtml_ = string | number | boolean | TypedString;

/** What goes between tags. */
export type Content = TextOrHtml_ | TextOrHtml_[];

/** The value of an attribute. Null and undefined leave it out. */
export type AttributeValue = string | number | TypedString | PropertyMap | undefined | null;

/** Attributes by name. */
export type Attributes = {[name: string]: AttributeValue};

/**
 * Markup that runs no untrusted script, and leaves the parser as it found it, so that pieces can be joined.
 * @final
 */
export class SafeHtml implements TypedString {
  /** No markup. A page that enforces Trusted Types takes it even if it allows no policy. */
  static readonly EMPTY: SafeHtml = pure(
    () => new SafeHtml(global['trustedTypes']?.emptyHTML || '', SEAL),
  );
  /** A line break. */
  static readonly BR: SafeHtml = pure(() => wrap('<br>'));
  /** The start of a document in standards mode. */
  static readonly DOCTYPE_HTML: SafeHtml = pure(() => wrap('<!DOCTYPE html>'));

  /** Marks a `TypedString`. */
  readonly implementsGoogStringTypedString: boolean = true;
  private readonly privateDoNotAccessOrElseSafeHtmlWrappedValue_: any;

  /** Not for use: call a factory. */
  constructor(value: any, seal: object) {
    this.privateDoNotAccessOrElseSafeHtmlWrappedValue_ = admit(value, seal, 'SafeHtml');
  }

  /** The markup. Where safety matters use `unwrap`, which also checks the type. */
  getTypedStringValue(): string {
    return this.toString();
  }

  /** The markup. */
  toString(): string {
    return this.privateDoNotAccessOrElseSafeHtmlWrappedValue_.toString();
  }

  /** The markup in `html`. Anything but a true `SafeHtml` fails an assertion. */
  static unwrap(html: SafeHtml): string {
    return SafeHtml.unwrapTrustedHTML(html).toString();
  }

  /**
   * Like `unwrap`, but gives a `TrustedHTML` where the browser has those.
   * @closure return {!TrustedHTML|string}
   */
  static unwrapTrustedHTML(html: SafeHtml): any {
    return html instanceof SafeHtml && html.constructor === SafeHtml
      ? html.privateDoNotAccessOrElseSafeHtmlWrappedValue_
      : rejectForgery(html, 'SafeHtml');
  }

  /** Escapes text. A `SafeHtml` is given back as it is. */
  static htmlEscape(text: TextOrHtml_): SafeHtml {
    return text instanceof SafeHtml ? text : wrap(markupOf(text));
  }

  /** @deprecated Use `htmlEscape`. */
  static from(text: TextOrHtml_): SafeHtml {
    return SafeHtml.htmlEscape(text);
  }

  /** Like `htmlEscape`, and line breaks become `<br>`. */
  static htmlEscapePreservingNewlines(text: TextOrHtml_): SafeHtml {
    return text instanceof SafeHtml ? text : wrap(newLineToBr(markupOf(text)));
  }

  /** Like `htmlEscapePreservingNewlines`, and runs of spaces keep their width. */
  static htmlEscapePreservingNewlinesAndSpaces(text: TextOrHtml_): SafeHtml {
    return text instanceof SafeHtml ? text : wrap(whitespaceEscape(markupOf(text)));
  }

  /** A comment that `text` cannot close. */
  static comment(text: string): SafeHtml {
    return wrap(`<!--${htmlEscape(text)}-->`);
  }

  /** Joins the parts, escaping those that are text. */
  static concat(...parts: Content[]): SafeHtml {
    return wrap(joinNested(parts, markupOf, ''));
  }

  /** Like `concat`, with `separator` between the parts. */
  static join(separator: TextOrHtml_, parts: Content[]): SafeHtml {
    return wrap(joinNested(parts, markupOf, markupOf(separator)));
  }

  /**
   * An element. Text is escaped and URL attributes are sanitized. `style` takes a `SafeStyle` or a
   * map, and `on…` only a `Const`. Throws for tags such as `script`, which have their own factories.
   */
  static create(
    tagName: TagName<any> | string,
    attributes?: Attributes | null,
    content?: Content,
  ): SafeHtml {
    const tag = String(tagName);
    verifyTag(tag);
    return element(tag, attributes, content);
  }

  /** An `<iframe>` with trusted content. It is sandboxed, unless `attributes` sets `sandbox` to null. */
  static createIframe(
    src?: TrustedResourceUrl | null,
    srcdoc?: SafeHtml | null,
    attributes?: Attributes | null,
    content?: Content,
  ): SafeHtml {
    const fixed = {'src': src ? verified(src) : null, 'srcdoc': srcdoc && SafeHtml.unwrap(srcdoc)};
    return element('iframe', mergeAttributes(fixed, {'sandbox': ''}, attributes), content);
  }

  /** An `<iframe>` for untrusted content, in a sandbox that cannot be loosened. */
  static createSandboxIframe(
    src?: string | SafeUrl,
    srcdoc?: string,
    attributes?: Attributes,
    content?: Content,
  ): SafeHtml {
    if (!SafeHtml.canUseSandboxIframe())
      throw refusal('The browser does not support sandboxed iframes.');
    const fixed = {'src': src ? sanitizedUrl(src) : null, 'srcdoc': srcdoc || null, 'sandbox': ''};
    return element('iframe', mergeAttributes(fixed, {}, attributes), content);
  }

  /** Tells whether frames here can be sandboxed. */
  static canUseSandboxIframe(): boolean {
    const frame = global['HTMLIFrameElement'];
    return frame && 'sandbox' in frame.prototype;
  }

  /** A `<script>` that loads `src`. */
  static createScriptSrc(src: TrustedResourceUrl, attributes?: Attributes | null): SafeHtml {
    return element('script', mergeAttributes({'src': verified(src)}, {}, attributes));
  }

  /** An inline `<script>`. Throws for the attributes `language`, `src` and `text`. */
  static createScript(script: SafeScript | SafeScript[], attributes?: Attributes | null): SafeHtml {
    Object.keys(attributes || {}).forEach((name) => {
      if (/^(?:language|src|text)$/i.test(name))
        throw refusal(`Cannot set "${name.toLowerCase()}" attribute`);
    });
    return element('script', attributes, wrap(joinNested(script, SafeScript.unwrap, '')));
  }

  /** A `<style>`. Its `type` is fixed. */
  static createStyle(
    sheet: SafeStyleSheet | SafeStyleSheet[],
    attributes?: Attributes | null,
  ): SafeHtml {
    const merged = mergeAttributes({'type': 'text/css'}, {}, attributes);
    return element('style', merged, wrap(joinNested(sheet, SafeStyleSheet.unwrap, '')));
  }

  /** A `<meta>` that goes to the sanitized `url` after a delay. */
  static createMetaRefresh(url: SafeUrl | string, seconds?: number): SafeHtml {
    let target = sanitizedUrl(url);
    // These browsers end a bare URL at a semicolon, and would read a second `url=` after it.
    if (/;/.test(target) && (browser.isIE() || browser.isEdge()))
      target = `'${target.replace(/'/g, '%27')}'`;
    return element('meta', {'http-equiv': 'refresh', 'content': `${seconds || 0}; url=${target}`});
  }

  /** Throws unless `create` allows this tag. For `goog.html` alone. */
  static verifyTagName(tagName: string): void {
    verifyTag(tagName);
  }

  /** The attributes as `create` writes them, each after a space. For `goog.html` alone. */
  static stringifyAttributes(tagName: string, attributes?: Attributes | null): string {
    return printAttributes(tagName, attributes, SUPPORT_STYLE_ATTRIBUTE);
  }

  /** Merges attributes. `given` may replace a default, but nothing fixed. For `goog.html` alone. */
  static combineAttributes(
    fixed: Attributes,
    defaults: {[name: string]: string},
    given?: Attributes | null,
  ): Attributes {
    return mergeAttributes(fixed, defaults, given);
  }

  /** Wraps `html` unchecked. For `goog.html` alone. */
  static createSafeHtmlSecurityPrivateDoNotAccessOrElse(html: string): SafeHtml {
    return wrap(html);
  }

  /** Like `create`, with the tag unchecked. For `goog.html` alone. */
  static createSafeHtmlTagSecurityPrivateDoNotAccessOrElse(
    tagName: string,
    attributes?: Attributes | null,
    content?: Content,
  ): SafeHtml {
    return element(tagName, attributes, content);
  }
}

function wrap(html: string): SafeHtml {
  const policy = getPolicyPrivateDoNotAccessOrElse();
  return new SafeHtml(policy ? policy.createHTML(html) : html, SEAL);
}

function markupOf(part: any): string {
  return part instanceof SafeHtml ? SafeHtml.unwrap(part) : htmlEscape(textOf(part));
}

/** `url` if it is trusted. Where assertions are off, anything else must not go on to be merely sanitized. */
function verified(url: TrustedResourceUrl): TrustedResourceUrl {
  return TrustedResourceUrl.createTrustedResourceUrlSecurityPrivateDoNotAccessOrElse(
    TrustedResourceUrl.unwrap(url),
  );
}

function element(tag: string, attributes: any, content?: any): SafeHtml {
  const start = `<${tag}${printAttributes(tag, attributes, SUPPORT_STYLE_ATTRIBUTE)}>`;
  const parts = content ?? [];
  if (!isVoidTag(tag.toLowerCase()))
    return wrap(`${start}${joinNested(parts, markupOf, '')}</${tag}>`);
  assert(Array.isArray(parts) && !parts.length, `Void tag <${tag}> does not allow content.`);
  return wrap(start);
}
