import fc from 'fast-check';
import {agree} from '../support/spec.js';

const PAGE = '<p>ab<b>cd<i></i>e</b><br>f</p><ul><li>g</li><li><img>h&amp;</li></ul><!--i-->jk';

function nodesIn(root) {
  const nodes = [root];
  for (
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT);
    walker.nextNode();
  )
    nodes.push(walker.currentNode);
  return nodes;
}

/** Gives `observe` a new copy of the page, and a function that makes a range of four numbers. */
function inPage(lib, observe) {
  const box = document.body.appendChild(
    Object.assign(document.createElement('div'), {innerHTML: PAGE}),
  );
  const nodes = nodesIn(box);
  const point = (index, offset) => {
    const node = nodes[index % nodes.length];
    return [node, offset % ((node.length ?? node.childNodes.length) + 1)];
  };
  const describe = (range) =>
    range && [
      nodesIn(box).indexOf(range.getStartNode()),
      range.getStartOffset(),
      nodesIn(box).indexOf(range.getEndNode()),
      range.getEndOffset(),
      range.isReversed(),
    ];
  // The original looks its own range classes up through this global.
  globalThis.goog = lib;
  try {
    return observe(
      ([a, b, c, d]) => lib.dom.Range.createFromNodes(...point(a, b), ...point(c, d)),
      describe,
      box,
    );
  } finally {
    delete globalThis.goog;
    box.remove();
    getSelection().removeAllRanges();
  }
}

describe('goog.dom.Range', () => {
  const span = fc.tuple(...Array(4).fill(fc.nat(99)));

  agree('reads the same', [span, span], (lib, first, second) =>
    inPage(lib, (make, describe) => {
      const [range, other] = [make(first), make(second)];
      return [
        describe(range),
        range.getText(),
        range.getHtmlFragment(),
        range.getPastableHtml(),
        range.containsRange(other),
        range.containsRange(other, true),
      ];
    }),
  );

  const EDITS = {
    removeContents: (range) => range.removeContents(),
    replaceContentsWithNode: (range) => void range.replaceContentsWithNode(new Text('x')),
    insertNode: (range) => void range.insertNode(new Text('x'), false),
    collapse: (range) => range.collapse(false),
    carets: (range) => range.saveUsingCarets().restore(),
    surroundWithNodes: (range) =>
      range.surroundWithNodes(document.createElement('s'), document.createElement('u')),
  };
  for (const [name, edit] of Object.entries(EDITS)) {
    agree(
      `leaves the same page, range and selection after ${name}`,
      [span, span],
      (lib, edited, selected) =>
        inPage(lib, (make, describe, box) => {
          make(selected).select();
          const range = make(edited);
          return [
            describe(edit(range) ?? range),
            box.innerHTML,
            describe(lib.dom.Range.createFromWindow()),
          ];
        }),
    );
  }

  const text = fc.string({unit: fc.constantFrom('a', 'B', ' ', '<'), maxLength: 20});
  const terms = fc.array(fc.tuple(fc.constantFrom('a', 'aa', 'ab', 'B', ' a', ''), fc.boolean()));
  agree(
    'annotates the same hits',
    [text, terms, fc.boolean()],
    (lib, searched, wanted, ignoresCase) =>
      String(
        lib.dom.annotate.annotateText(
          searched,
          wanted,
          (index, hit) => lib.html.SafeHtml.create('b', {title: index}, hit),
          ignoresCase,
        ),
      ),
  );
});
