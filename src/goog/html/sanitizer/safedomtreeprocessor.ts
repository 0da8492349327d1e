/**
 * @fileoverview The base of classes that rebuild untrusted markup node by node.
 * @provide goog.html.sanitizer.SafeDomTreeProcessor = SafeDomTreeProcessor
 */

import {padFirstLines, parseInert, walk} from './_walk.js';
import * as noclobber from './noclobber.js';

/** Parses markup inertly, and copies what the subclass approves. Comments and templates never pass. */
export abstract class SafeDomTreeProcessor {
  /** Whether the browser can parse inertly. All of today's can. */
  static readonly SAFE_PARSING_SUPPORTED: boolean = true;

  constructor() {}

  /** The new tree as markup. The root is included only if it has attributes. */
  protected processToString(html: string): string {
    let root: Element = this.processToTree(html);
    if (root.hasAttributes()) {
      const holder = document.createElement('span');
      holder.appendChild(root);
      root = holder;
    }
    padFirstLines(root);
    return new XMLSerializer().serializeToString(root).replace(/^[^>]*>|<\/span>$/g, '');
  }

  /** The new tree, under a `<span>` of this document. */
  protected processToTree(html: string): HTMLSpanElement {
    const root = document.createElement('span') as HTMLSpanElement;
    this.processRoot(root);
    const parents: Node[] = [root];
    const add = (node: Node | null): boolean => {
      const parent = parents[parents.length - 1];
      if (node) noclobber.appendNodeChild(parent, node);
      return !!node;
    };
    walk(
      parseInert(this.preProcessHtml(html)),
      (element) => {
        const copy = this.copyElement(element);
        if (!add(copy)) return false;
        parents.push(copy instanceof HTMLTemplateElement ? copy.content : copy!);
        return true;
      },
      (text) => add(this.createTextNode(text)),
      () => parents.pop(),
    );
    return root;
  }

  /** Sets up the root of the new tree, while it is empty. */
  protected abstract processRoot(root: HTMLElement): void;

  /** The markup to parse in place of `html`. */
  protected abstract preProcessHtml(html: string): string;

  /** A node to stand for `text`, or null to drop it. */
  protected abstract createTextNode(text: Text): Text | null;

  /** A bare element to stand for `element`, or null to drop it and its content. */
  protected abstract createElementWithoutAttributes(element: Element): Element | null;

  /** The value that the copy of `element` gets for `attribute`, or null for none. */
  protected abstract processElementAttribute(element: Element, attribute: Attr): string | null;

  private copyElement(element: Element): Element | null {
    if (noclobber.getNodeName(element).toUpperCase() === 'TEMPLATE') return null;
    const copy = this.createElementWithoutAttributes(element);
    if (!copy) return null;
    const attributes = noclobber.getElementAttributes(element);
    for (let at = 0; at < attributes.length; at++) {
      const value = this.processElementAttribute(element, attributes[at]);
      if (value !== null) noclobber.setElementAttribute(copy, attributes[at].name, value);
    }
    return copy;
  }
}
