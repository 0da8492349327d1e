/** @fileoverview Parses untrusted markup so that nothing runs or loads, and walks the result. */

import {global} from '../../../base/base.js';
import {NodeType} from '../../dom/nodetype.js';
import {pure} from '../../reflect/_pure.js';
import {SafeHtml} from '../safehtml.js';

/** The browser's own getter, which no form control can hide. */
export function getterOf(className: string, property: string): (this: Node) => any {
  const find = (): any =>
    Object.getOwnPropertyDescriptor(global[className].prototype, property)?.get;
  if (global[className]) return find();
  // Outside a browser, a program may install a DOM after it has loaded the library.
  return function (this: Node) {
    return find().call(this);
  };
}

const firstChildGetter = pure(() => getterOf('Node', 'firstChild'));
const nextSiblingGetter = pure(() => getterOf('Node', 'nextSibling'));
const nodeTypeGetter = pure(() => getterOf('Node', 'nodeType'));

/** `html` in the form that Trusted Types demand. It must go only to a parser whose document is inert. */
export function forInertParser(html: string): any {
  return SafeHtml.unwrapTrustedHTML(SafeHtml.createSafeHtmlSecurityPrivateDoNotAccessOrElse(html));
}

/** The nodes of `html`, in a document that has no window. */
export function parseInert(html: string): DocumentFragment {
  const template = document.createElement('template') as HTMLTemplateElement;
  template.innerHTML = forInertParser(html);
  return template.content;
}

/**
 * Visits the elements and text under `root` in document order, without recursion. If `enter` gives
 * true, the element's content follows, and then `leave`. Comments are passed over.
 */
export function walk(
  root: Node,
  enter: (element: Element) => boolean,
  visitText: (text: Text) => void,
  leave: () => void,
): void {
  const ancestors: Node[] = [];
  let node: Node | null = firstChildGetter.call(root);
  while (node || ancestors.length) {
    if (node) {
      const type = nodeTypeGetter.call(node);
      if (type === NodeType.TEXT) {
        visitText(node as Text);
      } else if (type === NodeType.ELEMENT && enter(node as Element)) {
        ancestors.push(node);
        node = firstChildGetter.call(node);
        continue;
      }
    } else {
      node = ancestors.pop()!;
      leave();
    }
    node = nextSiblingGetter.call(node);
  }
}

/** The elements under `root` that match `selector`. */
export function selectAll(root: Element, selector: string): Element[] {
  return Array.prototype.slice.call(Element.prototype.querySelectorAll.call(root, selector));
}

/** Readies a tree for serializing: a parser drops the first line break of these elements. */
export function padFirstLines(root: Element): void {
  selectAll(root, 'pre,textarea,listing').forEach((element) => {
    element.normalize();
    const first = element.firstChild;
    if (first instanceof Text && first.data[0] === '\n') first.data = '\n' + first.data;
  });
}
