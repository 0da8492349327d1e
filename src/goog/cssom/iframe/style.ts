/**
 * @fileoverview CSS that makes the content of a frame look as it would inside an element of the page.
 * @provide goog.cssom.iframe.style
 */

import {getWindow} from '../../dom/dom.js';
import type {Coordinate} from '../../math/coordinate.js';
import {getBorderBox, getFramedPageOffset, getRelativePosition} from '../../style/style.js';
import {getAllCssStyleSheets, getCssRulesFromStyleSheet} from '../cssom.js';
import {lineageOf, rebase, splitSelectors, type Traits} from './_selectors.js';

interface Rule {
  selectors: string[][];
  declarations: string;
}

/** What the frame's root takes over, for its content to inherit. */
const INHERITED =
  'color visibility quotes list-style-type list-style-image list-style-position list-style page-break-inside orphans widows font-family font-style font-variant font-weight text-indent text-align text-transform white-space caption-side border-collapse border-spacing empty-cells cursor';

/** What the frame's body must have, whatever the page's rules say of `body`. */
const TEXTUAL =
  'font-family font-size font-weight font-variant font-style color text-align text-decoration text-indent text-transform letter-spacing white-space word-spacing';

const IN_NORMAL_FLOW = [
  'position:relative',
  'top:0',
  'left:0',
  'right:auto',
  'display:block',
  'visibility:visible',
];

const knownRules = new WeakMap<Document, Rule[]>();
let knownLineages = new WeakMap<Element, Traits[]>();

const computedStyleOf = (element: Element): CSSStyleDeclaration =>
  getWindow(element.ownerDocument).getComputedStyle(element)!;

const isTransparent = (color: string): boolean =>
  color === 'transparent' || color === 'rgba(0, 0, 0, 0)';

const hasImage = ({backgroundImage}: CSSStyleDeclaration): boolean =>
  !!backgroundImage && backgroundImage !== 'none';

/** The top-level rules that have declarations, `@font-face` among them. */
function readRules(doc: Document): Rule[] {
  return getAllCssStyleSheets(doc.styleSheets)
    .flatMap((sheet) => Array.from(getCssRulesFromStyleSheet(sheet) || []) as CSSStyleRule[])
    .filter((rule) => rule.style)
    .map(({selectorText, style, cssText}) => {
      if (selectorText && style.cssText)
        return {selectors: splitSelectors(selectorText), declarations: style.cssText};
      const brace = cssText.indexOf('{');
      return {
        selectors: splitSelectors(cssText.slice(0, brace)),
        declarations: cssText.slice(brace + 1, -1),
      };
    });
}

const printRule = (selectors: string[][], declarations: string): string =>
  `${selectors.map((steps) => steps.join(' ')).join(' ,')} {${declarations}}\n`;

/** Forgets the ancestors of elements, which `getElementContext` remembers. */
export function resetDomCache(): void {
  knownLineages = new WeakMap();
}

/**
 * The page's rules, rewritten for a frame that takes the place of `element`, and what that inherits.
 * The rules are read once, unless `rereadsRules`. With `copiesBackground`, what shows through a
 * transparent element is painted in the frame.
 */
export function getElementContext(
  element: Element,
  rereadsRules?: boolean,
  copiesBackground?: boolean,
): string {
  const doc = element.ownerDocument;
  if (rereadsRules || !knownRules.has(doc)) knownRules.set(doc, readRules(doc));
  if (!knownLineages.has(element)) knownLineages.set(element, lineageOf(element));
  const lineage = knownLineages.get(element)!;
  const rules = knownRules.get(doc)!.map(({selectors, declarations}) => {
    const copies = selectors
      .map((steps) => rebase(steps, lineage))
      .filter((steps) => steps) as string[][];
    return printRule(selectors.concat(copies), declarations);
  });

  const style = computedStyleOf(element);
  const declare = (name: string, value: string | undefined): string =>
    value ? `${name}:${value}` : '';
  const copy = (names: string) =>
    names.split(' ').map((name) => declare(name, style.getPropertyValue(name)));
  const block = (declarations: string[], ending: string) =>
    declarations.map((one) => one && one + ending).join('');
  const forced = IN_NORMAL_FLOW.concat(copy(TEXTUAL));
  if (copiesBackground && isTransparent(style.backgroundColor)) {
    const behind = getBackgroundContext(element);
    (hasImage(style) ? ['Color'] : ['Color', 'Image', 'Repeat', 'Position']).forEach((aspect) =>
      forced.push(declare('background-' + aspect.toLowerCase(), behind['background' + aspect])),
    );
  }
  return (
    rules.join('') +
    printRule([['html']], block(copy(INHERITED), ';')) +
    printRule([['body']], block(forced, ' !important;'))
  );
}

/** Moves a background's position back by `distance`, where its unit allows. */
function shift(position: string, distance: number): string {
  const parts = /^-?[\d.]+([a-z]*|%)$/.exec(position);
  if (!parts || (parts[1] !== 'px' && parseFloat(position))) return position;
  return `${parseFloat(position) - distance}px`;
}

/** Where `element` is, seen from `ancestor`, which is outside the frame `view` if that is given. */
function offsetFrom(ancestor: Element, element: Element, view: Window | null): Coordinate {
  if (!view) return getRelativePosition(element, ancestor);
  const frame = view.frameElement!;
  const border = getBorderBox(frame);
  return getFramedPageOffset(element, view)
    .translate(getRelativePosition(frame, ancestor))
    .translate(border.left, border.top);
}

/**
 * The background that shows through `element`, also from outside its frame, as camel-cased
 * properties. An image is positioned so that it lines up when it is painted on `element`.
 */
export function getBackgroundContext(element: Element): {[property: string]: string} {
  const found: {[property: string]: string} = {'backgroundImage': 'none'};
  let view: Window | null = null;
  for (let ancestor: Element | null = element.parentElement; ancestor;) {
    const style = computedStyleOf(ancestor);
    if (hasImage(style)) {
      const offset = offsetFrom(ancestor, element, view);
      const x = shift(style.getPropertyValue('background-position-x'), offset.x);
      const y = shift(style.getPropertyValue('background-position-y'), offset.y);
      found['backgroundImage'] = style.backgroundImage;
      found['backgroundRepeat'] = style.backgroundRepeat;
      found['backgroundPositionX'] = x;
      found['backgroundPositionY'] = y;
      found['backgroundPosition'] = `${x} ${y}`;
    }
    if (!isTransparent(style.backgroundColor)) {
      found['backgroundColor'] = style.backgroundColor;
      break;
    }
    if (ancestor.nodeName === 'HTML') {
      view = getWindow(ancestor.ownerDocument);
      ancestor = view.frameElement;
    }
    ancestor = ancestor && ancestor.parentElement;
  }
  return found;
}
