import fc from 'fast-check';
import {agree} from '../support/spec.js';
import {everyMethod, reachesAlike} from '../support/trace.js';
import {FRAME, build, parse, plans, usePage, write} from './page.js';

const pick = fc.nat(40);
const maybe = (...values) => fc.constantFrom(undefined, ...values);

/** Calls a function of `goog.dom`, and the helper's method if there is one, on a planned tree. */
function onTree(name, extras, argumentsFor) {
  agree(
    `${name} treats a tree alike`,
    [plans, fc.boolean(), pick, pick, ...extras],
    (lib, plan, viaHelper, a, b, ...more) => {
      const nodes = build(plan);
      const elements = nodes.filter((node) => node.nodeType === 1);
      const helper = lib.dom.getDomHelper();
      const result = (viaHelper && name in helper ? helper : lib.dom)[name](
        ...argumentsFor(
          {
            node: nodes[a % nodes.length],
            other: nodes[b % nodes.length],
            element: elements[a % elements.length],
          },
          ...more,
        ),
      );
      const show = (value) =>
        value instanceof Node
          ? `#${nodes.indexOf(value)}`
          : value && typeof value === 'object'
            ? Array.from(value, show)
            : value;
      return [show(result), nodes[0].outerHTML];
    },
  );
}

describe("goog.dom's iterators, classes and dataset on generated input", () => {
  const steps = fc.array(fc.constantFrom('next', 'next', 'next', 'next', 'skipTag', 'restartTag'), {
    maxLength: 30,
    size: 'max',
  });
  agree(
    'a walk passes the same places',
    [plans, fc.nat(9), fc.boolean(), fc.boolean(), fc.boolean(), steps],
    (lib, plan, start, byNode, reversed, free, calls) => {
      const nodes = build(plan);
      const iterator = new (byNode ? lib.dom.NodeIterator : lib.dom.TagIterator)(
        nodes[start % nodes.length],
        reversed,
        free,
      );
      return calls.map((name) => [
        iterator[name]()?.done,
        nodes.indexOf(iterator.node),
        iterator.tagType,
        iterator.depth + 0,
      ]);
    },
  );

  const name = fc.constantFrom('a', 'b', 'c');
  const names = fc.oneof(name, fc.array(name, {maxLength: 3}), fc.constant(null));
  const call = fc.oneof(
    fc.tuple(fc.constantFrom('add', 'remove', 'swap', 'enable', 'toggle', 'has'), name, name),
    fc.tuple(fc.constant('addRemove'), names, names),
  );
  agree(
    'classes edits alike',
    [fc.constantFrom('', 'a', ' a  b a', 'b\tc'), call],
    (lib, className, [method, ...args]) => {
      const element = Object.assign(document.createElement('p'), {className});
      return [lib.dom.classes[method](element, ...args), element.className];
    },
  );

  const key = fc.string({unit: fc.constantFrom('a', 'B', '-', '1'), maxLength: 3});
  agree(
    'dataset maps keys alike, in HTML and XML',
    [fc.boolean(), key, key],
    (lib, isHtml, written, read) => {
      const element = isHtml ? parse('<p></p>') : document.createElementNS(null, 'p');
      const {dataset} = lib.dom;
      lib.dom.dataset.set(element, written, 'v');
      const found = [
        dataset.get(element, written),
        dataset.get(element, read),
        dataset.has(element, read),
        {...dataset.getAll(element)},
      ];
      dataset.remove(element, read);
      return [found, element.outerHTML];
    },
  );
});

describe('goog.dom on generated input', () => {
  const each = (names, extras, argumentsFor) =>
    names.split(' ').forEach((name) => onTree(name, extras, argumentsFor));
  each(
    'canHaveChildren removeChildren removeNode getFirstElementChild getLastElementChild getNextElementSibling getPreviousElementSibling getNextNode getPreviousNode getParentElement getTextContent getRawTextContent getNodeTextLength isNodeLike isElement isNodeList getChildren getOuterHtml',
    [],
    ({node}) => [node],
  );
  each('flattenElement', [], ({element}) => [element]);
  each(
    'appendChild append insertSiblingBefore insertSiblingAfter replaceNode copyContents contains compareNodeOrder findCommonAncestor getNodeTextOffset',
    [],
    ({node, other}) => [node, other],
  );
  each('insertChildAt', [fc.integer({min: -1, max: 4})], ({element, other}, at) => [
    element,
    other,
    at,
  ]);
  each(
    'findNode findNodes findElement findElements',
    [fc.constantFrom('P', 'B', '#text')],
    ({element}, name) => [element, (node) => node.nodeName === name],
  );
  each(
    'getElementsByTagNameAndClass getElementByTagNameAndClass',
    [maybe('*', 'p', 'DIV', null), maybe('x', 'y', '')],
    ({element}, tag, name) => [tag, name, element],
  );
  each(
    'getElementsByClass getElementByClass',
    [fc.constantFrom('x', 'x y', 'x.y')],
    ({element}, name) => [name, element],
  );
  each(
    'getAncestorByTagNameAndClass',
    [maybe('p', 'DIV'), maybe('x', 'y'), maybe(0, 1, 2)],
    ({node}, ...rest) => [node, ...rest],
  );
  each('getAncestor', [maybe(true), maybe(0, 1, null)], ({node}, ...rest) => [
    node,
    (ancestor) => ancestor.nodeName === 'P',
    ...rest,
  ]);
  each('getNodeAtOffset', [fc.nat(8)], ({node}, offset) => [node, offset]);

  const values = fc.constantFrom('a', '2', 'color:red', 0, 3, true, '', null);
  const keys = fc.constantFrom(
    ...'class for style textContent id title type width colspan maxlength role nonce aria-label data-a tabIndex disabled value types'.split(
      ' ',
    ),
  );
  const child = fc.constantFrom('a', '<b>', '', null, undefined, 0, 1, false);
  agree(
    'createDom makes the same element',
    [
      fc.constantFrom('div', 'TD', 'input', 'label', 'img'),
      fc.oneof(fc.dictionary(keys, values), maybe(null, 'a b', ['a', 'b'], [])),
      fc.array(fc.oneof(child, fc.array(child, {maxLength: 3})), {maxLength: 3}),
    ],
    (lib, tag, attributes, children) => {
      const element = lib.dom.createDom(tag, attributes, ...children);
      return [element.outerHTML, element.childNodes.length, Object.entries(element)];
    },
  );

  agree(
    'the same elements are focusable',
    [
      fc.constantFrom('a', 'div', 'input', 'button', 'select', 'textarea', 'fieldset'),
      fc.subarray(['href', 'disabled']),
      maybe('0', '-1', '5', 'x', '32768'),
    ],
    (lib, tag, flags, tabIndex) => {
      const element = document.createElement(tag);
      for (const flag of flags) element.setAttribute(flag, '');
      if (tabIndex) element.setAttribute('tabindex', tabIndex);
      return [lib.dom.isFocusable(element), lib.dom.isFocusableTabIndex(element)];
    },
  );

  const classNames = fc.constantFrom('a', 'b', 'c', '', 'a b');
  agree(
    'classlist edits alike',
    [
      fc.constantFrom('', 'a', ' a  b a'),
      fc.constantFrom('add', 'remove', 'toggle', 'swap', 'addRemove', 'enable', 'contains', 'set'),
      classNames,
      classNames,
    ],
    (lib, className, name, ...args) => {
      const element = Object.assign(document.createElement('p'), {className});
      return [lib.dom.classlist[name](element, ...args), element.className];
    },
  );

  const show = usePage();
  it('measures documents alike, in both modes', () => {
    const frame = show(FRAME);
    for (const doctype of ['', '<!doctype html>']) {
      for (const root of ['', 'height:100%', 'height:50px']) {
        for (const body of ['', 'height:900px;width:900px', 'margin:0;height:100%;overflow:auto']) {
          const doc = write(
            frame,
            `${doctype}<html style="${root}"><body style="${body}"><p style="height:70px">`,
          );
          frame.contentWindow.scrollTo(5, 30);
          const [mine, theirs] = [ours, original].map((lib) => {
            const dom = lib.dom.getDomHelper(doc);
            return `${dom.getDocumentHeight()} ${dom.getViewportSize()} ${dom.getDocumentScroll()} ${dom.getDocumentScrollElement().tagName} ${dom.isCss1CompatMode()}`;
          });
          expect(mine)
            .withContext(doctype + root + body)
            .toBe(theirs);
        }
      }
    }
  });
});

describe('the stubs of goog.dom', () => {
  function argumentLists() {
    const tree = () => Object.assign(document.createElement('p'), {innerHTML: '<b class=a>b</b>c'});
    return [[], ['a'], ['a', tree()], [tree()], [tree().firstChild, 'a'], [tree(), tree()]];
  }
  const helper = (lib) => new lib.dom.DomHelper(document.implementation.createHTMLDocument());
  reachesAlike('are called by a DomHelper', everyMethod(helper, argumentLists));
});
