/**
 * @fileoverview Inserting text into a context that may run the other way.
 * @provide goog.i18n.BidiFormatter = BidiFormatter
 */

import {SafeHtml} from '../html/safehtml.js';
import * as bidi from './bidi.js';
import {Dir, Format} from './bidi.js';

/**
 * Wraps text so that it is shown in its own direction, and does not disturb what follows it. A
 * direction given as null is estimated. `isHtml` makes the estimate ignore tags and entities.
 * @final
 */
export class BidiFormatter {
  private context: Dir | null;
  private alwaysSpan: boolean;

  /** With `alwaysSpan`, HTML gets a span even where it needs none, so that the DOM has one shape. */
  constructor(contextDir: Dir | number | boolean | null, alwaysSpan?: boolean) {
    this.context = bidi.toDir(contextDir, true);
    this.alwaysSpan = !!alwaysSpan;
  }

  /** The direction of the context, or null if it is unknown. */
  getContextDir(): Dir | null {
    return this.context;
  }

  /** Sets the direction of the context, in any form that `goog.i18n.bidi.toDir` takes. */
  setContextDir(contextDir: Dir | number | boolean | null): void {
    this.context = bidi.toDir(contextDir, true);
  }

  /** Tells whether HTML always gets a span. */
  getAlwaysSpan(): boolean {
    return this.alwaysSpan;
  }

  /** Sets whether HTML always gets a span. */
  setAlwaysSpan(alwaysSpan: boolean): void {
    this.alwaysSpan = alwaysSpan;
  }

  /** The direction of most of the words. */
  estimateDirection(text: string, isHtml?: boolean): Dir {
    return bidi.estimateDirection(text, isHtml);
  }

  /** `knownDirAttrValue` of the text's direction. */
  dirAttrValue(text: string, isHtml?: boolean): string {
    return this.knownDirAttrValue(this.estimateDirection(text, isHtml));
  }

  /** `'rtl'` or `'ltr'`. Neutral follows the context. */
  knownDirAttrValue(dir: Dir): string {
    return (dir === Dir.NEUTRAL ? this.context : dir) === Dir.RTL ? 'rtl' : 'ltr';
  }

  /** `knownDirAttr` of the text's direction. */
  dirAttr(text: string, isHtml?: boolean): string {
    return this.knownDirAttr(this.estimateDirection(text, isHtml));
  }

  /** `dir="rtl"` or `dir="ltr"` if `dir` departs from the context, and else `''`. */
  knownDirAttr(dir: Dir): string {
    return this.departs(dir) ? `dir="${this.knownDirAttrValue(dir)}"` : '';
  }

  /** `spanWrapSafeHtmlWithKnownDir`, with the direction estimated. */
  spanWrapSafeHtml(html: SafeHtml, resetsDir?: boolean): SafeHtml {
    return this.spanWrapSafeHtmlWithKnownDir(null, html, resetsDir);
  }

  /** Wraps `html` in a `<span dir>` if it departs from the context. `markAfterKnownDir` follows, unless `resetsDir` is false. */
  spanWrapSafeHtmlWithKnownDir(dir: Dir | null, html: SafeHtml, resetsDir?: boolean): SafeHtml {
    const markup = SafeHtml.unwrap(html);
    const known = dir ?? this.estimateDirection(markup, true);
    const attribute = this.knownDirAttr(known);
    const wrapped =
      attribute || this.alwaysSpan
        ? `<span${attribute && ' ' + attribute}>${markup}</span>`
        : markup;
    // Written out, because `SafeHtml.create` would bring in the URL and CSS sanitizers.
    return SafeHtml.createSafeHtmlSecurityPrivateDoNotAccessOrElse(
      wrapped + ((resetsDir ?? true) ? this.markAfterKnownDir(known, markup, true) : ''),
    );
  }

  /** `unicodeWrapWithKnownDir`, with the direction estimated. */
  unicodeWrap(text: string, isHtml?: boolean, resetsDir?: boolean): string {
    return this.unicodeWrapWithKnownDir(null, text, isHtml, resetsDir);
  }

  /** Like `spanWrapSafeHtmlWithKnownDir`, with formatting characters, for where markup cannot go. It escapes nothing. */
  unicodeWrapWithKnownDir(
    dir: Dir | null,
    text: string,
    isHtml?: boolean,
    resetsDir?: boolean,
  ): string {
    const known = dir ?? this.estimateDirection(text, isHtml);
    const embed = known === Dir.RTL ? bidi.enforceRtlInText : bidi.enforceLtrInText;
    const wrapped = this.departs(known) ? embed(text) : text;
    return wrapped + ((resetsDir ?? true) ? this.markAfterKnownDir(known, text, isHtml) : '');
  }

  /** `markAfterKnownDir`, with the direction estimated. */
  markAfter(text: string, isHtml?: boolean): string {
    return this.markAfterKnownDir(null, text, isHtml);
  }

  /** The context's mark if the text, or just its end, runs against the context. Otherwise `''`. */
  markAfterKnownDir(dir: Dir | null, text: string, isHtml?: boolean): string {
    const endsAgainst = this.context === Dir.RTL ? bidi.endsWithLtr : bidi.endsWithRtl;
    const known = dir ?? this.estimateDirection(text, isHtml);
    return this.departs(known) || endsAgainst(text, isHtml) ? this.mark() : '';
  }

  /** LRM or RLM to suit the context, or `''` if that is unknown. */
  mark(): string {
    if (!this.context) return '';
    return this.context === Dir.RTL ? Format.RLM : Format.LRM;
  }

  /** The side on which the context's lines start. */
  startEdge(): string {
    return this.context === Dir.RTL ? bidi.RIGHT : bidi.LEFT;
  }

  /** The side on which the context's lines end. */
  endEdge(): string {
    return this.context === Dir.RTL ? bidi.LEFT : bidi.RIGHT;
  }

  private departs(dir: Dir): boolean {
    return !!dir && dir !== this.context;
  }
}
