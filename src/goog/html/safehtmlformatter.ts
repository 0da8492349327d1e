/**
 * @fileoverview Markup in translated messages.
 * @provide goog.html.SafeHtmlFormatter = SafeHtmlFormatter
 */

import {assert, ENABLE_ASSERTS} from '../asserts/asserts.js';
import {isVoidTag} from '../dom/tags.js';
import * as strings from '../string/string.js';
import {SafeHtml, type Attributes} from './safehtml.js';

/** What a placeholder stands for: a start tag with its attributes, an end tag, or other markup. */
export interface Replacement {
  startTag?: string;
  attributes?: string;
  endTag?: string;
  html?: string;
}

/**
 * Hands out placeholders to pass to `goog.getMsg`. `format` then escapes the message, and puts
 * markup in their place.
 * @final
 */
export class SafeHtmlFormatter {
  private readonly replacements: {[placeholder: string]: Replacement} = {};
  private count = 0;

  /** Escapes `message`, and fills this formatter's placeholders. Tags that do not pair up fail an assertion. */
  format(message: string): SafeHtml {
    const open: string[] = [];
    // Placeholders are matched loosely, since `DETECT_DOUBLE_ESCAPING` escapes letters too.
    const html = strings.htmlEscape(message).replace(/\{Saf[\w&#;]+:[\w&#;]+\}/g, (placeholder) => {
      const found = this.replacements[placeholder];
      if (!found) return placeholder;
      if (ENABLE_ASSERTS) trackNesting(found, open);
      if (found.startTag) return `<${found.startTag}${found.attributes}>`;
      return found.endTag ? `</${found.endTag}>` : found.html!;
    });
    assert(!open.length, `Expected no unclosed tags, got <${open.join('>, <')}>.`);
    return SafeHtml.createSafeHtmlSecurityPrivateDoNotAccessOrElse(html);
  }

  /** A placeholder for a start tag. It throws where `SafeHtml.create` would. */
  startTag(tagName: string, attributes?: Attributes | null): string {
    SafeHtml.verifyTagName(tagName);
    return this.reserve({
      startTag: tagName,
      attributes: SafeHtml.stringifyAttributes(tagName, attributes),
    });
  }

  /** A placeholder for an end tag. */
  endTag(tagName: string): string {
    SafeHtml.verifyTagName(tagName);
    return this.reserve({endTag: tagName});
  }

  /** A placeholder for text, which is escaped and never searched for placeholders. */
  text(text: string): string {
    return this.reserve({html: strings.htmlEscape(text)});
  }

  /** A placeholder for markup. */
  safeHtml(html: SafeHtml): string {
    return this.reserve({html: SafeHtml.unwrap(html)});
  }

  private reserve(replacement: Replacement): string {
    // Random, so that a user's text cannot name it.
    const placeholder = `{SafeHtmlFormatter:${++this.count}_${strings.getRandomString()}}`;
    this.replacements[strings.htmlEscape(placeholder)] = replacement;
    return placeholder;
  }
}

function trackNesting({startTag, endTag}: Replacement, open: string[]): void {
  if (startTag && !isVoidTag(startTag.toLowerCase())) open.push(startTag.toLowerCase());
  if (!endTag) return;
  const innermost = open.pop();
  assert(innermost === endTag.toLowerCase(), `Expected </${innermost}>, got </${endTag}>.`);
}
