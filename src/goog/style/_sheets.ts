/** @fileoverview Adding style sheets to a page. */

import {getDomHelper, removeNode, setTextContent} from '../dom/dom.js';
import {getStyleNonce} from '../dom/safe.js';
import {SafeStyleSheet} from '../html/safestylesheet.js';

/**
 * Adds a `<style>` with the page's nonce to the head of the document of `node`, or of this one.
 * @closure return {!HTMLStyleElement|!StyleSheet}
 */
export function installSafeStyleSheet(sheet: SafeStyleSheet, node?: Node | null): HTMLStyleElement {
  const dom = getDomHelper(node);
  const doc = dom.getDocument();
  const head =
    doc.querySelector('head') ||
    doc.documentElement.insertBefore(dom.createElement('head'), doc.body);
  const element: any = dom.createDom('style');
  const nonce = getStyleNonce();
  if (nonce) element.setAttribute('nonce', nonce);
  setSafeStyleSheet(element, sheet);
  dom.appendChild(head, element);
  return element;
}

/** Replaces the rules in what `installSafeStyleSheet` returned. */
export function setSafeStyleSheet(installed: Element | StyleSheet, sheet: SafeStyleSheet): void {
  setTextContent(installed as Element, SafeStyleSheet.unwrap(sheet));
}

/** Removes a style sheet, given itself or its element. */
export function uninstallStyles(installed: Element | StyleSheet | null): void {
  const sheet: any = installed;
  removeNode(sheet.ownerNode || sheet);
}
