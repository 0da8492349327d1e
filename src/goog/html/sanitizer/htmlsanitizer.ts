/**
 * @fileoverview Reduces untrusted HTML to elements and attributes that run no script.
 * @provide goog.html.sanitizer
 * @provide goog.html.sanitizer.HtmlSanitizer
 * @provide goog.html.sanitizer.HtmlSanitizer.Builder
 * @provide goog.html.sanitizer.HtmlSanitizerAttributePolicy
 * @provide goog.html.sanitizer.HtmlSanitizerPolicy
 * @provide goog.html.sanitizer.HtmlSanitizerPolicyContext
 * @provide goog.html.sanitizer.HtmlSanitizerPolicyHints
 * @provide goog.html.sanitizer.HtmlSanitizerUrlPolicy
 */

import {getRandomString} from '../../string/string.js';
import {SafeHtml} from '../safehtml.js';
import {SafeStyleSheet} from '../safestylesheet.js';
import {
  forStyles,
  keepTrimmed,
  keyOf,
  type HtmlSanitizerAttributePolicy,
  type HtmlSanitizerPolicy,
  type HtmlSanitizerUrlPolicy,
} from './_policies.js';
import {RANDOM_CONTAINER, RESERVED_PREFIX, Rules} from './_rules.js';
import {padFirstLines, parseInert, walk} from './_walk.js';
import {attributeMarkup, MarkupWriter} from './_writer.js';
import * as css from './csssanitizer.js';
import * as noclobber from './noclobber.js';
import {SafeDomTreeProcessor} from './safedomtreeprocessor.js';
import {TagWhitelist} from './tagwhitelist.js';

export type {
  HtmlSanitizerAttributePolicy,
  HtmlSanitizerPolicy,
  HtmlSanitizerPolicyContext,
  HtmlSanitizerPolicyHints,
  HtmlSanitizerUrlPolicy,
} from './_policies.js';

const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';
const ORIGINAL_TAG = 'data-sanitizer-original-tag';

/**
 * Keeps what its builder allowed. An unknown element becomes a `<span>`; a dangerous one, and all
 * of SVG and MathML, goes with its content.
 * @final
 */
export class HtmlSanitizer extends SafeDomTreeProcessor {
  private readonly rules: Rules;
  /** The id that confines the style sheets of the result that is being made. */
  private scopeId: string | null = null;

  constructor(builder?: Builder) {
    super();
    this.rules = (builder || new Builder()).rules_.finish();
  }

  /** Sanitizes with the default rules. */
  static sanitize(html: string): SafeHtml {
    return new Builder().build().sanitize(html);
  }

  /** The harmless part of `html`. Nothing runs or loads meanwhile, not even what the rules allow. */
  sanitize(html: string): SafeHtml {
    const writer = new MarkupWriter();
    const rootId = this.openScope();
    if (rootId) writer.open('span', attributeMarkup('id', rootId));
    walk(
      parseInert(this.preProcessHtml(html)),
      (element) => this.writeStartTag(element, writer),
      (text) => writer.write(this.cleanText(text.data, writer.currentTag())),
      () => writer.close(),
    );
    if (rootId) writer.close();
    return SafeHtml.createSafeHtmlSecurityPrivateDoNotAccessOrElse(writer.markup);
  }

  /** Like `sanitize`, but gives nodes of this document, in a `<span>`. */
  sanitizeToDomNode(html: string): HTMLSpanElement {
    return this.processToTree(html);
  }

  override processRoot(root: HTMLElement): void {
    const rootId = this.openScope();
    if (rootId) root.id = rootId;
  }

  override preProcessHtml(html: string): string {
    return this.rules.inliner ? this.rules.inliner(html) : html;
  }

  override createTextNode(text: Text): Text {
    const parent = noclobber.getParentNode(text);
    const parentTag = parent ? noclobber.getNodeName(parent).toLowerCase() : undefined;
    return document.createTextNode(this.cleanText(text.data, parentTag));
  }

  override createElementWithoutAttributes(element: Element): Element | null {
    const name = noclobber.getNodeName(element).toUpperCase();
    if (this.drops(element, name)) return null;
    if (this.rules.keptTags[name]) return document.createElement(name);
    const span = document.createElement('span');
    if (this.rules.notesOriginalTags) span.setAttribute(ORIGINAL_TAG, name.toLowerCase());
    return span;
  }

  override processElementAttribute(element: Element, attribute: Attr): string | null {
    const tag = noclobber.getNodeName(element).toLowerCase();
    return this.cleanAttribute(element, tag, attribute.name, attribute.value);
  }

  private keepsStyleSheets(): boolean {
    return this.rules.keptTags['STYLE'] && !this.rules.droppedTags['STYLE'];
  }

  /** Chooses `scopeId`, and gives it if the result itself must carry it. */
  private openScope(): string | null {
    this.scopeId = this.rules.containerId;
    if (this.scopeId !== RANDOM_CONTAINER) return null;
    return (this.scopeId = this.keepsStyleSheets() ? 'sanitizer-' + getRandomString() : null);
  }

  private drops(element: Element, name: string): boolean {
    return (
      this.rules.droppedTags[name] ||
      name === 'TEMPLATE' ||
      noclobber.getElementNamespaceURI(element) !== HTML_NAMESPACE
    );
  }

  /** Tells whether the element's content is to follow. */
  private writeStartTag(element: Element, writer: MarkupWriter): boolean {
    const name = noclobber.getNodeName(element).toUpperCase();
    if (this.drops(element, name)) return false;
    const tag = name.toLowerCase();
    const isKept = this.rules.keptTags[name];
    let attributes =
      !isKept && this.rules.notesOriginalTags ? attributeMarkup(ORIGINAL_TAG, tag) : '';
    // By name, since `attributes` would make a node of each.
    if (Element.prototype.hasAttributes.call(element)) {
      Element.prototype.getAttributeNames.call(element).forEach((attribute: string) => {
        const given = noclobber.getElementAttribute(element, attribute) || '';
        const value = this.cleanAttribute(element, tag, attribute, given);
        if (value !== null) attributes += attributeMarkup(attribute, value);
      });
    }
    return writer.open(isKept ? tag : 'span', attributes);
  }

  private cleanAttribute(
    element: Element,
    tag: string,
    name: string,
    value: string,
  ): string | null {
    const policy = this.rules.policies[tag + ' ' + name] || this.rules.policies['* ' + name];
    if (!policy || name.indexOf(RESERVED_PREFIX) === 0) return null;
    const cssStyle = name === 'style' ? noclobber.getElementStyle(element) : undefined;
    const kept = policy(value, {tagName: tag, attributeName: name}, {cssStyle});
    return kept == null ? null : String(kept);
  }

  private cleanText(text: string, parentTag: string | undefined): string {
    if (parentTag !== 'style' || !this.keepsStyleSheets()) return text;
    return SafeStyleSheet.unwrap(
      css.sanitizeStyleSheetString(text, this.scopeId, (url, cssProperty) =>
        this.rules.requestPolicy(url, {cssProperty}),
      ),
    );
  }
}

function withRulesInlined(html: string): string {
  // No end tag, which an unclosed `<textarea>` would take for text.
  const root = css.safeParseHtmlAndGetInertElement('<div>' + html)!;
  css.inlineStyleRules(root);
  padFirstLines(root);
  return root.innerHTML;
}

const asPolicy = (
  attribute: string | HtmlSanitizerAttributePolicy,
): HtmlSanitizerAttributePolicy =>
  typeof attribute === 'string' ? {tagName: '*', attributeName: attribute} : attribute;

/**
 * Sets up one sanitizer. By default that keeps formatting, tables, form controls and links, and
 * drops styles, ids, classes, names and every URL that would load by itself.
 * @final
 */
export class Builder {
  /** For the sanitizer alone. */
  readonly rules_: Rules = new Rules();

  /** Makes the sanitizer. It can be called once. */
  build(): HtmlSanitizer {
    return new HtmlSanitizer(this);
  }

  /** Keeps these `data-` attributes. */
  allowDataAttributes(names: string[]): Builder {
    this.rules_.dataAttributes = this.rules_.dataAttributes.concat(names);
    return this;
  }

  /** Keeps these custom elements. */
  allowCustomElementTags(tags: string[]): Builder {
    tags.forEach((tag) => this.allowCustomElementTag(tag));
    return this;
  }

  /** Keeps a custom element, and on it these attributes, whose values are not checked. */
  allowCustomElementTag(tag: string, attributes?: string[]): Builder {
    this.rules_.customTags.push(tag.toUpperCase());
    attributes?.forEach((attribute) => this.rules_.trust(tag, attribute));
    return this;
  }

  /** Keeps `<form>`, with which the markup can ask readers for secrets. */
  allowFormTag(): Builder {
    delete this.rules_.droppedTags['FORM'];
    return this;
  }

  /** Keeps `<style>`. Its rules are confined to a `<span>` with a random id, around the result. */
  allowStyleTag(): Builder {
    if (this.rules_.inliner) throw new Error('Rules from STYLE tags are already being inlined.');
    delete this.rules_.droppedTags['STYLE'];
    this.rules_.containerId = RANDOM_CONTAINER;
    return this;
  }

  /** Confines style rules to an element of the caller's. With no `id`, they apply to the whole page. */
  withStyleContainer(id?: string): Builder {
    if (this.rules_.droppedTags['STYLE'])
      throw new Error('STYLE tags must first be allowed through allowStyleTag.');
    if (id != null && !/^[a-z][\w:.-]*$/i.test(id)) throw new Error('Invalid ID.');
    this.rules_.containerId = id ?? null;
    return this;
  }

  /** Moves the rules of `<style>` elements into `style` attributes. It needs `allowCssStyles`. */
  inlineStyleRules(): Builder {
    if (!this.rules_.makeStylePolicy)
      throw new Error('Inlining style rules requires allowing STYLE attributes first.');
    if (!this.rules_.droppedTags['STYLE'])
      throw new Error('Style rules cannot be inlined once STYLE tags are allowed in the output.');
    this.rules_.inliner = withRulesInlined;
    return this;
  }

  /** Keeps the harmless declarations of `style` attributes. */
  allowCssStyles(): Builder {
    this.rules_.makeStylePolicy = forStyles;
    return this;
  }

  /** Keeps only these of the default elements, and `<span>`. */
  onlyAllowTags(tags: string[]): Builder {
    this.rules_.keptTags = {'SPAN': true};
    tags.forEach((tag) => {
      if (!TagWhitelist[tag.toUpperCase()])
        throw new Error(
          'Only whitelisted tags can be allowed. See goog.html.sanitizer.TagWhitelist.',
        );
      this.rules_.keptTags[tag.toUpperCase()] = true;
    });
    return this;
  }

  /** Keeps only these of the attributes that are allowed so far. A policy runs before the usual one. */
  onlyAllowAttributes(attributes: Array<string | HtmlSanitizerAttributePolicy>): Builder {
    const known = this.rules_.policies;
    this.rules_.policies = {};
    attributes.map(asPolicy).forEach(({tagName, attributeName, policy}) => {
      const key = keyOf(tagName, attributeName);
      if (!known[key]) throw new Error('Only whitelisted attributes can be allowed.');
      this.rules_.policies[key] = policy || keepTrimmed;
    });
    return this;
  }

  /** Notes in `data-sanitizer-original-tag` which element a `<span>` stands for. */
  addOriginalTagNames(): Builder {
    this.rules_.notesOriginalTags = true;
    return this;
  }

  /** Sets the policy for URLs that load by themselves, as in `src` and CSS. */
  withCustomNetworkRequestUrlPolicy(policy: HtmlSanitizerUrlPolicy): Builder {
    this.rules_.requestPolicy = policy;
    return this;
  }

  /** Sets the policy for `href`, `action` and `cite`. The default is `SafeUrl.sanitize`. */
  withCustomUrlPolicy(policy: HtmlSanitizerUrlPolicy): Builder {
    this.rules_.linkPolicy = policy;
    return this;
  }

  /** Sets the policy for `name`, `for` and `headers`. Names can hide the page's globals. */
  withCustomNamePolicy(policy: HtmlSanitizerPolicy): Builder {
    this.rules_.namePolicy = policy;
    return this;
  }

  /** Sets the policy for `id` and for each class. */
  withCustomTokenPolicy(policy: HtmlSanitizerPolicy): Builder {
    this.rules_.tokenPolicy = policy;
    return this;
  }

  /** For `unsafe.alsoAllowTags` alone. */
  alsoAllowTagsPrivateDoNotAccessOrElse(tags: string[]): Builder {
    tags.forEach((tag) => {
      this.rules_.keptTags[tag.toUpperCase()] = true;
      delete this.rules_.droppedTags[tag.toUpperCase()];
    });
    return this;
  }

  /** For `unsafe.alsoAllowAttributes` alone. */
  alsoAllowAttributesPrivateDoNotAccessOrElse(
    attributes: Array<string | HtmlSanitizerAttributePolicy>,
  ): Builder {
    attributes
      .map(asPolicy)
      .forEach(({tagName, attributeName, policy}) =>
        this.rules_.trust(tagName, attributeName, policy),
      );
    return this;
  }
}
