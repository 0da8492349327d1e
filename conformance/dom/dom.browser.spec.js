import {difference, itRestored, itUncompiled, itWithAsserts, throws} from '../support/spec.js';
import {FRAME, parse, usePage, write} from './page.js';

const ids = (elements) => Array.from(elements, (element) => element.id).join('');
const TREE =
  '<div id="r">0<p id="a" class="x">1<b id="b" class="x y">2</b></p><!--c--><p id="c">3</p></div>';

// What the namespace does in this document, a helper does in its own.
for (const [title, isHelper] of [
  ['goog.dom', false],
  ['goog.dom.DomHelper', true],
]) {
  describe(title, () => {
    const show = usePage();
    let dom, doc, r, a, b, c;
    beforeEach(() => {
      doc = isHelper ? write(show(FRAME), `<!doctype html>${TREE}`) : show(TREE).ownerDocument;
      dom = isHelper ? new goog.dom.DomHelper(doc) : goog.dom;
      [r, a, b, c] = [...'rabc'].map((id) => doc.getElementById(id));
    });

    it('finds an element by id, and passes an element through', () => {
      expect([
        dom.getElement('a'),
        dom.$('b'),
        dom.getElement(c),
        dom.getRequiredElement('r'),
      ]).toEqual([a, b, c, r]);
      expect([dom.getElement('none'), dom.getElement(null)]).toEqual([null, null]);
    });

    it('finds elements by tag and class', () => {
      expect(ids(dom.getElementsByTagName(goog.dom.TagName.P, r))).toBe('ac');
      expect(ids(dom.getElementsByTagNameAndClass('p', 'x'))).toBe('a');
      expect(ids(dom.$$('*', null, r))).toBe('abc');
      expect(ids(dom.getElementsByClass('x'))).toBe('ab');
      expect(
        ids([
          dom.getElementByTagNameAndClass('b', 'x'),
          dom.getElementByClass('y'),
          dom.getRequiredElementByClass('x', a),
        ]),
      ).toBe('bbb');
      expect([dom.getElementByClass('y', c), dom.getElementByTagNameAndClass('i', 'x')]).toEqual([
        null,
        null,
      ]);
      const fragment = doc.createDocumentFragment();
      fragment.append(r);
      expect(dom.getElementByClass('y', fragment)).toBe(b);
    });

    itWithAsserts('names the required element that is missing', () => {
      expect(() => dom.getRequiredElement('z')).toThrowError(/No element found with id: z/);
      expect(() => dom.getRequiredElementByClass('z')).toThrowError(
        /No element found with className: z/,
      );
    });

    it('makes an element with attributes and children, keeping text as text', () => {
      const made = dom.createDom(
        'label',
        {class: 'k', for: 'i', style: 'top:0', 'data-n': 1, title: goog.string.Const.from('t')},
        '<i>',
        null,
        [c, '!'],
        a.childNodes,
      );
      expect([made.className, made.htmlFor, made.style.top, made.dataset.n, made.title]).toEqual([
        'k',
        'i',
        '0px',
        '1',
        't',
      ]);
      expect(made.innerHTML).toBe('&lt;i&gt;<p id="c">3</p>!1<b id="b" class="x y">2</b>');
      expect(dom.$dom(goog.dom.TagName.I, ['k', 'l']).outerHTML).toBe('<i class="k l"></i>');
      expect(
        [made, dom.createElement('p'), dom.createTextNode(1)].every(
          (node) => node.ownerDocument === doc,
        ),
      ).toBeTrue();
    });

    it('appends a form or a select whole, and to a form with a field named append', () => {
      const form = parse('<form><select name="append"><option></option></select></form>');
      dom.append(c, form);
      dom.append(form, 'text', form.firstChild);
      expect(c.innerHTML).toBe(
        '3<form>text<select name="append"><option></option></select></form>',
      );
    });

    it('sets some properties as attributes', () => {
      dom.setProperties(c, {role: 'note', colspan: 2, 'aria-busy': true, custom: 5});
      expect([c.outerHTML, c.custom]).toEqual([
        '<p id="c" role="note" colspan="2" aria-busy="true">3</p>',
        5,
      ]);
    });

    it('makes a table', () => {
      expect(dom.createTable(2, 1).innerHTML).toBe(
        '<tbody><tr><td></td></tr><tr><td></td></tr></tbody>',
      );
      expect(dom.createTable(1, 2, true).textContent).toBe('\xa0\xa0');
    });

    it('turns markup into one node, or a fragment', () => {
      const {SafeHtml} = goog.html;
      expect(dom.safeHtmlToNode(SafeHtml.BR).outerHTML).toBe('<br>');
      const fragment = dom.safeHtmlToNode(SafeHtml.concat(SafeHtml.BR, 'a'));
      expect([fragment.nodeType, fragment.childNodes.length]).toEqual([11, 2]);
    });

    itRestored('turns a string of markup into nodes', () => {
      expect(dom.htmlToDocumentFragment('<b>a</b>').tagName).toBe('B');
      expect(dom.htmlToDocumentFragment('<b>a</b>b').childNodes.length).toBe(2);
    });

    for (const [name, args, text] of [
      ['appendChild', () => [r, b], '0132'],
      ['insertSiblingBefore', () => [c, a], '0312'],
      ['insertSiblingAfter', () => [b, c], '0132'],
      ['insertChildAt', () => [r, c, 0], '3012'],
      ['removeChildren', () => [a], '03'],
      ['removeNode', () => [b], '013'],
      ['replaceNode', () => [c, b], '013'],
      ['copyContents', () => [c, r], '0120123'],
      ['setTextContent', () => [a, '<i>'], '0<i>3'],
    ]) {
      it(`${name} leaves the text ${text}`, () => {
        dom[name](...args());
        expect(r.textContent).toBe(text);
      });
    }

    it('flattens an element, and removes only what has a parent', () => {
      expect(dom.flattenElement(b)).toBe(b);
      expect([a.innerHTML, dom.flattenElement(b), dom.removeNode(b), dom.removeNode(null)]).toEqual(
        ['12', undefined, null, null],
      );
    });

    it('steps between elements and nodes', () => {
      expect(ids(dom.getChildren(r))).toBe('ac');
      expect(
        ids([
          dom.getFirstElementChild(r),
          dom.getLastElementChild(r),
          dom.getNextElementSibling(a),
          dom.getPreviousElementSibling(c),
          dom.getParentElement(b),
        ]),
      ).toBe('accaa');
      expect([dom.getNextNode(b.firstChild).data, dom.getPreviousNode(a.nextSibling).data]).toEqual(
        ['c', '2'],
      );
      expect(dom.getNextElementSibling(doc.doctype)).toBe(doc.documentElement);
      expect([dom.getParentElement(doc.documentElement), dom.getNextElementSibling(doc)]).toEqual([
        null,
        null,
      ]);
    });

    it('relates nodes to one another', () => {
      expect([
        dom.contains(r, b),
        dom.contains(b, b),
        dom.contains(b, r),
        dom.contains(null, r),
      ]).toEqual([true, true, false, false]);
      expect([
        dom.compareNodeOrder(a, b),
        dom.compareNodeOrder(c, b),
        dom.compareNodeOrder(c, c),
      ]).toEqual([-1, 1, 0]);
      expect(
        ids([
          dom.findCommonAncestor(b, a),
          dom.findCommonAncestor(b, a, c),
          dom.findCommonAncestor(c),
        ]),
      ).toBe('arc');
      expect([
        dom.findCommonAncestor(),
        dom.findCommonAncestor(a, new Text()),
        dom.findCommonAncestor(a, null),
      ]).toEqual([null, null, null]);
    });

    it('searches up and down', () => {
      const isP = (node) => node.nodeName === 'P';
      expect(
        ids([
          dom.getAncestor(b, isP),
          dom.getAncestorByClass(b, 'x'),
          dom.getAncestorByTagNameAndClass(b, 'p', 'x'),
          dom.findNode(r, isP),
        ]),
      ).toBe('abaa');
      expect([
        dom.getAncestor(a, isP),
        dom.getAncestorByTagNameAndClass(b, 'div', null, 1),
        dom.findNode(a, isP),
      ]).toEqual([null, null, undefined]);
      expect(ids(dom.findNodes(r, isP))).toBe('ac');
    });

    it('tells kinds of value apart', () => {
      const kinds = (value) =>
        ['isNodeLike', 'isElement', 'isWindow', 'isNodeList']
          .filter((name) => dom[name](value))
          .join();
      expect([a, doc, window, a.childNodes, [], null].map(kinds)).toEqual([
        'isNodeLike,isElement',
        'isNodeLike',
        'isWindow',
        'isNodeList',
        '',
        '',
      ]);
      expect([a, a.firstChild, parse('<br>')].map(dom.canHaveChildren)).toEqual([
        true,
        false,
        false,
      ]);
    });

    it('reads text and offsets into it', () => {
      expect(dom.getTextContent(parse('<p> a  \n b<br>c&shy;<img><style>p{}</style>d</p>'))).toBe(
        'a b\nc d',
      );
      expect([dom.getNodeTextLength(r), dom.getNodeTextOffset(c, r), dom.getOuterHtml(c)]).toEqual([
        4,
        3,
        '<p id="c">3</p>',
      ]);
      const place = {};
      expect(dom.getNodeAtOffset(parse('<p>ab<b>cde</b></p>'), 4, place).data).toBe('cde');
      expect([place.node.data, place.remainder]).toEqual(['cde', 1]);
    });

    it('puts an element in the tab order and takes it out', () => {
      dom.setFocusableTabIndex(a, true);
      a.focus();
      expect([dom.isFocusable(a), dom.isFocusableTabIndex(a), dom.getActiveElement(doc)]).toEqual([
        true,
        true,
        a,
      ]);
      dom.setFocusableTabIndex(a, false);
      expect([dom.isFocusable(a), a.hasAttribute('tabindex')]).toEqual([false, false]);
      expect(
        ['<input>', '<input disabled>', '<a href="#"></a>', '<a></a>']
          .map(parse)
          .map(dom.isFocusable),
      ).toEqual([true, false, true, false]);
    });

    it('knows its document and window', () => {
      const root = doc.documentElement;
      for (const found of [
        dom.getDocument(),
        dom.getOwnerDocument(a),
        dom.getOwnerDocument(doc.defaultView),
        dom.getWindow().document,
        dom.getDomHelper(a).getDocument(),
      ]) {
        expect(found).toBe(doc);
      }
      expect(dom.isCss1CompatMode()).toBeTrue();
      expect(dom.getDocumentScrollElement()).toBe(root);
      expect(dom.getViewportSize()).toEqual(
        new goog.math.Size(root.clientWidth, root.clientHeight),
      );
      r.style.height = '5000px';
      doc.defaultView.scrollTo(0, 40);
      expect([dom.getDocumentHeight(), dom.getDocumentScroll().y]).toEqual([root.scrollHeight, 40]);
      doc.defaultView.scrollTo(0, 0);
    });

    it('reaches into frames and canvases', () => {
      const frame = show(FRAME);
      expect(dom.getFrameContentDocument(frame)).toBe(frame.contentDocument);
      expect(dom.getFrameContentWindow(frame) === frame.contentWindow).toBeTrue();
      expect(dom.getFrameContentWindow(parse(FRAME))).toBeNull();
      expect(dom.getCanvasContext2D(parse('<canvas></canvas>'))).toBeInstanceOf(
        CanvasRenderingContext2D,
      );
    });
  });
}

describe('goog.dom, beyond what a helper has', () => {
  const show = usePage();
  const xml = (text, type = 'text/xml') => new DOMParser().parseFromString(text, type);
  const xhtml = () =>
    new goog.dom.DomHelper(
      xml('<html xmlns="http://www.w3.org/1999/xhtml"/>', 'application/xhtml+xml'),
    );

  it('shares the default helper, and lets another change its document', () => {
    expect(goog.dom.getDomHelper()).toBe(goog.dom.getDomHelper());
    const [helper, doc] = [goog.dom.getDomHelper(document), xml('<a/>')];
    helper.setDocument(doc);
    expect(helper.createElement('Mixed').tagName).toBe('Mixed');
    expect(goog.dom.getDomHelper().getDocument()).toBe(document);
  });

  it('finds HTML elements', () => {
    const {dom} = goog;
    const tree = show(TREE);
    expect(
      ids([
        dom.getHTMLElement('a'),
        dom.getRequiredHTMLElement('c'),
        dom.getHTMLElementByClass('y'),
        dom.getRequiredHTMLElementByClass('x'),
      ]),
    ).toBe('acba');
    expect([
      dom.getHTMLElement('z'),
      dom.getHTMLElementByClass('z'),
      dom.findElement(tree, () => false),
    ]).toEqual([null, null, null]);
    expect(
      ids([
        dom.findElement(tree, () => true),
        ...dom.findElements(tree, (element) => element.className),
      ]),
    ).toBe('aab');
    expect([dom.isInDocument(tree), dom.isInDocument(parse(TREE))]).toEqual([true, false]);
  });

  itWithAsserts('takes no other element for an HTML one', () => {
    show('<svg id="s" class="s"></svg>');
    for (const name of [
      'getHTMLElement',
      'getRequiredHTMLElement',
      'getHTMLElementByClass',
      'getRequiredHTMLElementByClass',
    ])
      expect(() => goog.dom[name]('s')).toThrowError(/not an HTML Element; got: SVGSVGElement/);
    expect(() => goog.dom.getRequiredHTMLElementByClass('z')).toThrowError(
      /No HTMLElement found with className: z/,
    );
  });

  it('searches a document from its root element', () => {
    const doc = xml('<a id="a"><b id="b"/></a>');
    expect(
      ids([goog.dom.findElement(doc, () => true), ...goog.dom.findElements(doc, () => true)]),
    ).toBe('aab');
  });

  it('finds no active element in a document that cannot be read', () => {
    const doc = Object.defineProperty({}, 'activeElement', {
      get: jasmine.createSpy().and.throwError('refused'),
    });
    expect([doc, null].map(goog.dom.getActiveElement)).toEqual([null, null]);
  });

  it('joins constant markup, and reads raw text', () => {
    const node = goog.dom.constHtmlToNode(
      goog.string.Const.from('<p> a\n'),
      goog.string.Const.from('<br></p>'),
    );
    expect(goog.dom.getRawTextContent(node)).toBe(' a\n\n');
  });

  it('measures another window', () => {
    const view = write(
      show(FRAME),
      '<!doctype html><body style="margin:0;height:700px">',
    ).defaultView;
    view.scrollTo(0, 25);
    expect([goog.dom.getDocumentHeightForWindow(view), goog.dom.getPageScroll(view).y]).toEqual([
      700, 25,
    ]);
    expect(goog.dom.getPixelRatio()).toBe(devicePixelRatio);
  });

  itUncompiled('takes the pixel ratio from a stubbed getWindow', () => {
    spyOn(goog.dom, 'getWindow').and.returnValue({devicePixelRatio: 1.5});
    expect(goog.dom.getPixelRatio()).toBe(1.5);
  });

  it('makes real HTML elements in XHTML', () => {
    expect(xhtml().createElement(goog.dom.TagName.A)).toBeInstanceOf(HTMLAnchorElement);
  });

  difference(
    'plain-fault',
    '`goog.dom.createDom` sets `colspan`, `maxlength` and the like in XHTML too',
    () => xhtml().createDom('td', {colspan: 2}).colSpan,
    {original: 1, ours: 2},
  );

  it('contains climbs from a node of a tree that has no `contains` of its own', () => {
    const root = {nodeType: 1, parentNode: null};
    const leaf = {nodeType: 3, parentNode: {nodeType: 1, parentNode: root}};
    expect([goog.dom.contains(root, leaf), goog.dom.contains(leaf, root)]).toEqual([true, false]);
  });

  difference(
    'user-keys',
    '`goog.dom.contains` takes a form with a field named `contains`',
    () => {
      const form = parse('<form><input name="contains"></form>');
      return goog.dom.contains(form, form.firstChild);
    },
    {original: throws(TypeError), ours: true},
  );

  difference(
    'user-keys',
    '`goog.dom.getTextContent` reads an XML element named `constructor`',
    () => goog.dom.getTextContent(xml('<a><constructor>b</constructor></a>')),
    {original: '', ours: 'b'},
  );

  difference(
    'plain-fault',
    '`goog.dom.getNodeAtOffset` can fill in its result at an image or a line break',
    () => {
      const place = {};
      goog.dom.getNodeAtOffset(parse('<p>a<br>b</p>'), 2, place);
      return [place.node.tagName, place.remainder];
    },
    {original: throws(TypeError), ours: ['BR', 0]},
  );

  difference(
    'large-input',
    '`goog.dom.findNodes` and `getTextContent` take a tree of any depth',
    () => {
      let tree = {nodeType: 3, nodeValue: 'x'};
      for (let depth = 0; depth < 1e5; depth++) tree = {nodeName: 'B', firstChild: tree};
      return [goog.dom.findNodes(tree, () => true).length, goog.dom.getTextContent(tree)];
    },
    {original: throws(RangeError), ours: [1e5, 'x']},
  );

  it('estimates the pixel ratio by media queries where the window does not give it', () => {
    spyOnProperty(window, 'devicePixelRatio').and.returnValue(undefined);
    const matchMedia = spyOn(window, 'matchMedia');
    const estimate = (ratio) => {
      matchMedia.and.callFake((query) => ({matches: ratio >= /([0-9.]+)dppx/.exec(query)[1]}));
      return goog.dom.getPixelRatio();
    };
    expect([4, 2.5, 1.5, 1.25, 0.5].map(estimate)).toEqual([3, 2, 1.5, 1, 0.75]);
  });

  difference(
    'restored-names',
    '`goog.dom.htmlToDocumentFragment` exists',
    () => typeof goog.dom.htmlToDocumentFragment,
    {original: 'undefined', ours: 'function'},
  );
});
