/**
 * @fileoverview A link that is being edited.
 * @provide goog.editor.Link = Link
 */

import {flattenElement, getRawTextContent} from '../dom/dom.js';
import {isText} from './_nodes.js';
import {Command} from './command.js';
import type {Field} from './field.js';
import {getLeftMostLeaf} from './node.js';
import {placeCursorNextTo} from './range.js';

/** Of the signs that RFC 5322 allows in a name, this has those that no web address would be taken for. */
const EMAIL_ADDRESS = /^[\w+-]+([.'][\w+-]+)*@([\w-]+\.)+(\d|\w\w+)$/;

const SCHEME = /^([^:/?#.]+):/;

/** A host after its slashes and any user, and then a port, a path, a query, a fragment or nothing. */
const HOST = /^\/\/(?:[^\\/?#]*@)?([\w\u0100-\uffff.%-]+)(?::\d+)?(?:[/?#]|$)/;

const imageOf = (anchor: Element): Element | null => {
  const leaf = getLeftMostLeaf(anchor);
  return leaf.nodeName === 'IMG' ? (leaf as Element) : null;
};

/**
 * Reads and changes an `<a>`. Addresses that are passed in are used as they are.
 * @final
 */
export class Link {
  private anchor: HTMLAnchorElement | null;
  private isFresh: boolean;
  private extraAnchors: HTMLAnchorElement[] = [];
  private knownText: string = '';

  constructor(anchor: HTMLAnchorElement, isNew: boolean) {
    this.anchor = anchor;
    this.isFresh = isNew;
  }

  /** A new link to `url`. A selection over several blocks gives `extraAnchors`. */
  static createNewLink(
    anchor: HTMLAnchorElement,
    url: string,
    target?: string,
    extraAnchors?: HTMLAnchorElement[] | null,
  ): Link {
    const link = new Link(anchor, true);
    link.initializeUrl(url);
    if (target) anchor.target = target;
    if (extraAnchors) link.extraAnchors = extraAnchors;
    return link;
  }

  /** A new link to the address that its text spells, or to `''`. */
  static createNewLinkFromText(anchor: HTMLAnchorElement, target?: string): Link {
    return Link.createNewLink(anchor, new Link(anchor, true).getValidLinkFromText() || '', target);
  }

  /** Tells whether `text` looks like a web address, with or without a scheme. A script does not. */
  static isLikelyUrl(text: string): boolean {
    if (/\s/.test(text) || Link.isLikelyEmailAddress(text)) return false;
    const scheme = SCHEME.exec(text)?.[1];
    if (scheme === 'mailto' || scheme === 'aim') return true;
    const host = HOST.exec(scheme ? text.slice(scheme.length + 1) : `//${text}`)?.[1];
    if (!host) return false;
    // The ends are left open because browsers skip control characters before a scheme.
    return scheme ? !/(script|data)$/i.test(scheme) : host.length > 2 && host.includes('.');
  }

  /** Tells whether `text` looks like an e-mail address. */
  static isLikelyEmailAddress(text: string): boolean {
    return EMAIL_ADDRESS.test(text);
  }

  /** Tells whether `url` starts with `mailto:`. */
  static isMailto(url: string): boolean {
    return /^mailto:/.test(url);
  }

  /** The element, until the link is removed. */
  getAnchor(): HTMLAnchorElement {
    return this.anchor!;
  }

  /** The other elements that were made with it. */
  getExtraAnchors(): HTMLAnchorElement[] {
    return this.extraAnchors;
  }

  /** Tells whether the link was just made, and has not been given its text and address. */
  isNew(): boolean {
    return this.isFresh;
  }

  /** The text, or the `alt` of the image that the link starts with. It is read once. */
  getCurrentText(): string {
    if (!this.knownText) {
      const anchor = this.getAnchor();
      const image = imageOf(anchor);
      this.knownText = image ? image.getAttribute('alt') || '' : getRawTextContent(anchor);
    }
    return this.knownText;
  }

  /** The address that the text spells, with a scheme, or null. */
  getValidLinkFromText(): string | null {
    const text = this.getCurrentText().trim();
    if (Link.isLikelyUrl(text)) return SCHEME.test(text) ? text : `http://${text}`;
    return Link.isLikelyEmailAddress(text) ? `mailto:${text}` : null;
  }

  /** Sets the address. A new link stays new. */
  initializeUrl(url: string): void {
    this.getAnchor().href = url;
  }

  /** Sets both. Formatting that covers all of the old text stays. */
  setTextAndUrl(text: string, url: string): void {
    const anchor = this.getAnchor();
    anchor.href = url;
    this.isFresh = false;
    const old = this.getCurrentText();
    if (text === old) return;
    this.knownText = '';
    const image = imageOf(anchor);
    if (image) return image.setAttribute('alt', text || '');
    const leaf = getLeftMostLeaf(anchor);
    const inner = isText(leaf) ? leaf.parentNode! : leaf;
    (getRawTextContent(inner) === old ? inner : anchor).textContent = text;
  }

  /** Leaves only the content. This object is of no use afterwards. */
  removeLink(): void {
    flattenElement(this.anchor);
    this.anchor = null;
    this.extraAnchors.splice(0).forEach((anchor) => flattenElement(anchor));
  }

  /** Puts the caret after the link. */
  placeCursorRightOf(): void {
    placeCursorNextTo(this.getAnchor(), false);
  }

  /** Takes the address from the text if that spells one, and otherwise has the field ask the user. */
  finishLinkCreation(field: Field): void {
    const url = this.getValidLinkFromText();
    if (url) {
      this.initializeUrl(url);
      this.placeCursorRightOf();
      field.execCommand(Command.UPDATE_LINK_BUBBLE);
    } else {
      field.execCommand(Command.MODAL_LINK_EDITOR, this);
    }
  }
}
