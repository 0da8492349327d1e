import {difference, throws} from '../support/spec.js';

let box;
const fill = (html) => ((box.innerHTML = html), box);
const ends = (range) => [
  range.getStartNode(),
  range.getStartOffset(),
  range.getEndNode(),
  range.getEndOffset(),
];
function tagsOf(walk) {
  const tags = [];
  while (!walk.next().done)
    tags.push(
      walk.node.data?.slice(walk.getStartTextOffset(), walk.getEndTextOffset()) ??
        (walk.isEndTag() ? '/' : '') + walk.node.tagName,
    );
  return tags.join(' ');
}

describe('Ranges', () => {
  const Ranges = goog.dom.Range;
  let one, two, three;

  beforeEach(() => {
    box = document.body.appendChild(document.createElement('div'));
    [one, two, three] = [...fill('<b>one</b><i>two</i><u>three</u>').children].map(
      (child) => child.firstChild,
    );
  });
  afterEach(() => {
    box.remove();
    Ranges.clearSelection();
  });

  describe('goog.dom.TextRange', () => {
    it('knows its ends, its direction and its content', () => {
      const range = Ranges.createFromNodes(two, 2, one, 1).clone();
      expect(ends(range)).toEqual([one, 1, two, 2]);
      expect([
        range.getAnchorNode(),
        range.getAnchorOffset(),
        range.getFocusNode(),
        range.getFocusOffset(),
      ]).toEqual([two, 2, one, 1]);
      expect([
        range.getType(),
        range.isReversed(),
        range.isCollapsed(),
        range.isRangeInDocument(),
      ]).toEqual([goog.dom.RangeType.TEXT, true, false, true]);
      expect([range.getText(), range.getHtmlFragment(), range.getValidHtml()]).toEqual([
        'netw',
        'ne</B><i>tw',
        '<b>ne</b><i>tw</i>',
      ]);
      expect([range.getContainerElement(), range.getDocument(), range.getTextRanges()]).toEqual([
        box,
        document,
        [range],
      ]);
      expect(
        range.getWindow() === window && range.getStartPosition().x < range.getEndPosition().x,
      ).toBeTrue();
      expect([
        range.containsNode(two),
        range.containsNode(two, true),
        range.containsRange(Ranges.createCaret(one, 2)),
      ]).toEqual([false, true, true]);
      range.collapse(true);
      expect(ends(range)).toEqual([two, 2, two, 2]);
    });

    it('sets and reads the selection, also backwards', () => {
      expect([Ranges.hasSelection(), Ranges.createFromWindow()]).toEqual([false, null]);
      Ranges.createFromNodeContents(box, true).select();
      const range = Ranges.createFromBrowserSelection(getSelection());
      expect([...ends(range), range.isReversed(), Ranges.isReversed(two, 0, one, 0)]).toEqual([
        one,
        0,
        three,
        5,
        true,
        true,
      ]);
    });

    it('edits the document', () => {
      const range = goog.dom.TextRange.createFromNodes(one, 1, one, 2);
      range.surroundContents(document.createElement('s'));
      range.moveToNodes(two, 0, two, 1, false);
      range.replaceContentsWithNode(document.createElement('br'));
      expect(
        range.setBrowserRangeObject(Ranges.createFromNodeContents(three).getBrowserRangeObject()),
      ).toBeTrue();
      range.surroundWithNodes(new Text('['), new Text(']'));
      expect(box.innerHTML).toBe('<b>o<s>n</s>e</b><i><br>wo</i><u>[three]</u>');
    });

    it('wraps items and cells for pasting', () => {
      const pastable = (html, selector) =>
        Ranges.createFromNodeContents(fill(html).querySelector(selector)).getPastableHtml();
      expect(pastable('<ol><li>a<li>b', 'ol')).toBe('<OL><li>a</li><li>b</li></OL>');
      expect(pastable('<table><td>a<td>b', 'tr')).toBe(
        '<table><tbody><tr><td>a</td><td>b</td></tr></tbody></table>',
      );
      expect(pastable('<table><tr><td>a<tr><td>b', 'tbody')).toBe(
        '<table><tbody><tr><td>a</td></tr><tr><td>b</td></tr></tbody></table>',
      );
    });

    difference(
      'plain-fault',
      "A range's `getValidHtml` leaves `$&` and its kin in the text as they are.",
      () => Ranges.createFromNodeContents(fill('$$<b>a</b>')).getValidHtml(),
      {original: '<div>$<b>a</b></div>', ours: '<div>$$<b>a</b></div>'},
    );

    it('is walked either way, and can skip an element', () => {
      expect(tagsOf(Ranges.createFromNodes(one, 1, two, 2).__iterator__())).toBe('ne /B I tw');
      expect(tagsOf(new goog.dom.TextRangeIterator(one, 1, two, 2, true).clone())).toBe(
        'tw I /B ne',
      );
      const walk = new goog.dom.TextRangeIterator(one, 0, one, 0);
      walk.setStartNode(box.firstChild);
      walk.setEndNode(two);
      walk.next();
      walk.skipTag();
      expect([walk.getStartNode(), walk.getEndNode(), walk.isLast(), tagsOf(walk)]).toEqual([
        box.firstChild,
        two,
        false,
        'I ',
      ]);
    });
  });

  describe('goog.dom.SavedCaretRange', () => {
    it('survives new markup, which a range saved by its nodes need not', () => {
      const range = Ranges.createFromNodes(two, 2, one, 1);
      expect(ends(range.saveUsingDom().restore())).toEqual([one, 1, two, 2]);
      const before = box.innerHTML;
      const saved = range.saveUsingCarets();
      expect(goog.dom.SavedCaretRange.htmlEqual(before, box.innerHTML)).toBeTrue();
      fill(box.innerHTML);
      saved.setRestorationDocument(document);
      expect([saved.toAbstractRange().getText(), saved.getCaret(true).tagName]).toEqual([
        'netw',
        'SPAN',
      ]);
      expect([
        saved.restore().isReversed(),
        String(getSelection()),
        box.innerHTML,
        saved.isDisposed(),
      ]).toEqual([true, 'netw', before, true]);
    });

    it('gives null, and tidies up, once a caret is gone', () => {
      const saved = Ranges.createFromNodes(one, 1, two, 2).saveUsingCarets();
      box.firstChild.remove();
      expect([saved.restore(), box.querySelector('span')]).toEqual([null, null]);
    });
  });

  describe('goog.dom.MultiRange', () => {
    const joined = () =>
      goog.dom.MultiRange.createFromTextRanges(
        [three, one].map((node) => Ranges.createFromNodeContents(node)),
      );

    it('has its content in the given order, and its ends in that of the document', () => {
      const range = joined().clone().saveUsingDom().restore();
      expect([
        range.getType(),
        range.getText(),
        range.getHtmlFragment(),
        range.getPastableHtml(),
      ]).toEqual(['mutli', 'threeone', 'threeone', 'threeone']);
      expect([
        ...ends(range),
        range.getContainer(),
        range.getBrowserRangeObject().startContainer,
      ]).toEqual([one, 0, three, 5, box, three]);
      expect([
        range.containsNode(one),
        range.containsNode(two),
        range.isRangeInDocument(),
        range.isReversed(),
        range.setBrowserRangeObject(new Range()),
      ]).toEqual([true, false, true, false, false]);
      const walk = range.__iterator__().clone();
      expect([walk.getStartNode(), walk.getEndNode(), walk.isLast(), tagsOf(walk)]).toEqual([
        one,
        three,
        false,
        'one three',
      ]);
    });

    it('selects, saves, removes and collapses', () => {
      const range = joined();
      range.select();
      expect(goog.dom.MultiRange.createFromBrowserSelection(getSelection()).getText()).toBe(
        'three',
      );
      expect(range.saveUsingCarets().restore().getText()).toBe('onetwothree');
      range.removeContents();
      range.collapse(true);
      expect([box.textContent, range.isCollapsed()]).toEqual(['two', true]);
    });

    difference(
      'shared-state',
      'The clone of a `MultiRange` does not share its parts.',
      () => {
        const range = joined();
        range.clone().collapse(true);
        return range.getText();
      },
      {original: 'one', ours: 'threeone'},
    );
  });

  describe('goog.dom.ControlRange', () => {
    const listOf = (...elements) =>
      Object.assign(elements, {
        item: (at) => elements[at],
        addElement: elements.push,
        select: jasmine.createSpy(),
      });
    const wrapped = () => Ranges.createFromBrowserRange(listOf(box.firstChild, box.lastChild));

    it('cannot be created, since the browser has none', () => {
      for (const create of [
        () => goog.dom.ControlRange.createFromElements(box),
        () => wrapped().clone(),
        () => wrapped().saveUsingDom().restore(),
      ])
        expect(create).toThrowError(TypeError);
    });

    it('wraps an object that acts as one', () => {
      const range = wrapped();
      expect([
        range.getType(),
        range.getText(),
        range.getValidHtml(),
        range.getPastableHtml(),
      ]).toEqual(['control', '', '<b>one</b><u>three</u>', '<b>one</b><u>three</u>']);
      expect([...ends(range), range.getContainer(), range.isRangeInDocument()]).toEqual([
        box.firstChild,
        0,
        box.lastChild,
        1,
        box,
        true,
      ]);
      expect([
        range.getTextRanges().length,
        Ranges.createFromNodeContents(box).containsRange(range),
        range.setBrowserRangeObject(new Range()),
      ]).toEqual([2, true, false]);
      range.select();
      expect(range.getBrowserRangeObject().select).toHaveBeenCalled();
      const walk = wrapped().__iterator__().clone();
      expect([walk.getStartNode(), walk.getEndNode(), tagsOf(walk)]).toEqual([
        box.firstChild,
        box.lastChild,
        'B  /B U  /U',
      ]);
      range.saveUsingCarets().dispose();
      range.replaceContentsWithNode(new Text('x'));
      expect([box.innerHTML, range.isCollapsed()]).toEqual(['x<i>two</i>', true]);
    });
  });

  describe('goog.dom.browserrange', () => {
    it('has a class for each engine, of which the standard one cannot select backwards', () => {
      const classes = [
        goog.dom.browserrange.W3cRange,
        goog.dom.browserrange.GeckoRange,
        goog.dom.browserrange.WebKitRange,
      ];
      const anchors = classes.map((Wrapper) => {
        const range = Wrapper.createFromNodes(one, 0, two, 3).clone();
        expect(
          range.containsNode(two) &&
            range.containsRange(Wrapper.createFromNodeContents(one)) &&
            range instanceof Wrapper,
        ).toBeTrue();
        expect(
          range.compareBrowserRangeEndpoints(
            range.getBrowserRange(),
            goog.dom.RangeEndpoint.START,
            goog.dom.RangeEndpoint.END,
          ),
        ).toBe(-1);
        range.select(true);
        return getSelection().anchorNode;
      });
      expect(anchors).toEqual([one, two, two]);
      expect(
        [one, document.createElement('img')].map(goog.dom.browserrange.canContainRangeEndpoint),
      ).toEqual([true, false]);
    });
  });

  describe('goog.dom.NodeOffset', () => {
    it('finds the twin of a node in a copy', () => {
      const offset = new goog.dom.NodeOffset(two, box);
      expect([
        offset.toString(),
        offset.findTargetNode(box.cloneNode(true)).data,
        offset.findTargetNode(one),
      ]).toEqual(['1,I\n0,#text', 'two', null]);
    });
  });

  describe('goog.dom.annotate', () => {
    const mark = (index, hit) => goog.html.SafeHtml.create('em', {title: index}, hit);

    it('marks terms, and passes over what it is told to', () => {
      expect(
        goog.dom.annotate.annotateTerms(
          fill('Cat &lt;cats<p class="no">cat</p><style>cat</style>'),
          [['cat', true], ['ats']],
          mark,
          true,
          ['no'],
        ),
      ).toBeTrue();
      expect(box.innerHTML).toBe(
        '<em title="0">Cat</em> &lt;c<em title="1">ats</em><p class="no">cat</p><style>cat</style>',
      );
      expect(goog.dom.annotate.annotateText('Cat', [['cat']], mark)).toBeNull();
    });

    it('stops when its time is up', () => {
      const now = spyOn(Date, 'now').and.returnValue(1000);
      const slow = (index, hit) => (now.and.returnValue(1010), mark(index, hit));
      goog.dom.annotate.annotateTerms(fill('a<p>a</p>'), [['a']], slow, false, [], 10);
      expect(box.innerHTML).toBe('<em title="0">a</em><p>a</p>');
    });

    difference(
      'plain-fault',
      '`annotate` marks the right letters after a dotted capital I, when it ignores case.',
      () => goog.dom.annotate.annotateText('İ ab c', [['ab']], mark, true).toString(),
      {original: 'İ a<em title="0">b </em>c', ours: 'İ <em title="0">ab</em> c'},
    );

    difference(
      'plain-fault',
      '`annotateTerms` goes through SVG.',
      () => goog.dom.annotate.annotateTerms(fill('<svg><g></g></svg>a'), [['a']], mark),
      {original: throws(TypeError), ours: true},
    );
  });
});
