import {FRAME, parse, usePage, write} from '../dom/page.js';
import {difference, itRestored, itWithAsserts, throws} from '../support/spec.js';

const blank = () => parse('<p></p>');

describe('goog.style', () => {
  const show = usePage();
  let style, outer, inner;
  beforeEach(() => {
    style = goog.style;
    scrollTo(0, 0);
    outer =
      show(`<div style="position:absolute;left:10px;top:20px;width:100px;height:80px;border:2px solid;overflow:hidden">
      <div style="position:absolute;left:30px;top:200px;z-index:4;width:40px;height:50px;margin:1px 2px 3px 4px;padding:5px;border:1px solid;
        font:13.5px 'A B',serif;background:red;cursor:move;text-align:right;overflow:hidden;direction:rtl"></div></div>`);
    inner = outer.firstElementChild;
  });

  for (const [name, expected] of Object.entries({
    getComputedBoxSizing: 'content-box',
    getComputedPosition: 'absolute',
    getBackgroundColor: 'rgb(255, 0, 0)',
    getComputedOverflowX: 'hidden',
    getComputedOverflowY: 'hidden',
    getComputedZIndex: '4',
    getComputedTextAlign: 'right',
    getComputedCursor: 'move',
    getComputedTransform: 'none',
    getFontFamily: 'A B',
    getFontSize: '13',
    isRightToLeft: 'true',
    getPosition: '(34, 201)',
    getClientLeftTop: '(1, 1)',
    getClientPosition: '(46, 223)',
    getPageOffset: '(46, 223)',
    getPageOffsetLeft: '46',
    getPageOffsetTop: '223',
    getCssTranslation: '(0, 0)',
    getSize: '(52 x 62)',
    getTransformedSize: '(52 x 62)',
    getBorderBoxSize: '(52 x 62)',
    getContentBoxSize: '(40 x 50)',
    getBounds: '(46, 223 - 52w x 62h)',
    getPaddingBox: '(5t, 5r, 5b, 5l)',
    getMarginBox: '(1t, 2r, 3b, 4l)',
    getBorderBox: '(1t, 1r, 1b, 1l)',
    getVisibleRectForElement: '(22t, 112r, 102b, 12l)',
  })) {
    it(`${name} gives ${expected} for a box inside another`, () => {
      const value = style[name](inner);
      const {x, y, width: w, height: h, top, right, bottom, left} = value;
      const forms = [
        [x, `(${x}, ${y})`],
        [right, `(${top}t, ${right}r, ${bottom}b, ${left}l)`],
        [left, `(${left}, ${top} - ${w}w x ${h}h)`],
        [w, `(${w} x ${h})`],
        [value, String(value)],
      ];
      expect(forms.find(([field]) => field !== undefined)[1]).toBe(expected);
    });
  }

  for (const [name, args, expected] of [
    ['setStyle', () => ['font-size', '2em'], 'font-size: 2em;'],
    ['setStyle', () => [{zIndex: 2, 'line-clamp': 3}], /^z-index: 2; (-webkit-)?line-clamp: 3;$/],
    ['setPosition', () => [1.5, '2em'], 'left: 1.5px; top: 2em;'],
    ['setPosition', () => [new goog.math.Coordinate(1, 2)], 'left: 1px; top: 2px;'],
    ['setSize', () => [new goog.math.Size(1.5, 2.2)], 'width: 2px; height: 2px;'],
    ['setWidth', () => ['5%'], 'width: 5%;'],
    ['setHeight', () => [0], 'height: 0px;'],
    [
      'setBorderBoxSize',
      () => [new goog.math.Size(1.5, -1)],
      'box-sizing: border-box; width: 1.5px; height: 0px;',
    ],
    [
      'setContentBoxSize',
      () => [new goog.math.Size(1, 2)],
      'box-sizing: content-box; width: 1px; height: 2px;',
    ],
    ['setPreWrap', () => [], 'white-space: pre-wrap;'],
    ['setInlineBlock', () => [], 'position: relative; display: inline-block;'],
    ['showElement', () => [0], 'display: none;'],
    ['setTransparentBackgroundImage', () => ['data:,a'], /url\("data:,a"\).*left top.*no-repeat/],
  ]) {
    it(`${name} writes ${expected}`, () => {
      const element = blank();
      style[name](element, ...args());
      expect(element.style.cssText)[expected.test ? 'toMatch' : 'toBe'](expected);
    });
  }

  for (const [setter, getter, before, value] of [
    ['setOpacity', 'getOpacity', '', 0],
    ['setFloat', 'getFloat', '', 'left'],
    ['setElementShown', 'isElementShown', true, false],
    ['setUnselectable', 'isUnselectable', false, true],
  ]) {
    it(`${getter} reads what ${setter} wrote`, () => {
      expect(style[getter](outer)).toBe(before);
      style[setter](outer, value);
      expect(style[getter](outer)).toBe(value);
    });
  }

  it('reads inline and computed values by either spelling', () => {
    expect(
      ['z-index', 'zIndex', 'color', 'unknown'].map((name) => style.getStyle(inner, name)),
    ).toEqual(['4', '4', '', '']);
    expect(
      ['z-index', 'display', 'unknown'].map((name) => style.getComputedStyle(inner, name)),
    ).toEqual(['4', 'block', '']);
    expect(style.getCascadedStyle(inner, 'zIndex')).toBeNull();
    inner.remove();
    expect([style.getComputedStyle(inner, 'zIndex'), style.getComputedZIndex(inner)]).toEqual([
      '',
      '4',
    ]);
  });

  it('wants a height with a width', () => {
    expect(() => style.setSize(inner, 1)).toThrowError('missing height argument');
  });

  it('measures a hidden element and leaves it hidden, and measures SVG', () => {
    inner.style.display = 'none';
    expect([style.getSize(inner).width, inner.style.display, inner.style.visibility]).toEqual([
      52,
      'none',
      '',
    ]);
    expect(style.getSize(show('<svg width="7" height="8"></svg>'))).toEqual(
      new goog.math.Size(7, 8),
    );
  });

  it('finds the offset parent, also out of a shadow tree', () => {
    expect(style.getOffsetParent(inner)).toBe(outer);
    expect(style.getOffsetParent(inner.attachShadow({mode: 'open'}).appendChild(blank()))).toBe(
      inner,
    );
    expect(style.getClientViewportElement()).toBe(document.documentElement);
  });

  it('places events and elements in relation to each other', () => {
    expect(style.getRelativePosition({clientX: 15, clientY: 21}, outer)).toEqual(
      new goog.math.Coordinate(5, 1),
    );
    expect(style.getClientPosition({changedTouches: [{clientX: 1, clientY: 2}]})).toEqual(
      new goog.math.Coordinate(1, 2),
    );
    style.setPageOffset(outer, 70, 5);
    expect([outer.style.left, outer.style.top]).toEqual(['70px', '5px']);
  });

  it('scrolls an element into view by the least amount, or to the centre', () => {
    expect(style.getContainerOffsetToScrollInto(inner, outer, true)).toEqual(
      new goog.math.Coordinate(10, 192),
    );
    style.scrollIntoContainerView(inner, outer);
    expect([outer.scrollLeft, outer.scrollTop]).toEqual([0, 183]);
  });

  it('adds up positions across a frame', () => {
    const frame = inner.appendChild(parse(FRAME));
    frame.style.cssText += 'position:fixed;left:100px;top:50px';
    const doc = write(frame, '<!doctype html><body style="margin:8px;height:900px">');
    doc.defaultView.scrollTo(0, 30);
    const rect = new goog.math.Rect(1, 2, 3, 4);
    style.translateRectForAnotherFrame(rect, goog.dom.getDomHelper(doc), goog.dom.getDomHelper());
    expect([rect.left, rect.top, style.getViewportPageOffset(doc).y]).toEqual([101, 22, 30]);
    expect(style.getFramedPageOffset(doc.body, window)).toEqual(new goog.math.Coordinate(108, 28));
  });

  it('installs, changes and removes a style sheet', () => {
    const sheet = (css) => goog.html.SafeStyleSheet.fromConstant(goog.string.Const.from(css));
    const installed = style.installSafeStyleSheet(sheet('.wide{border:4px solid}'));
    expect(style.getScrollbarWidth('wide') - style.getScrollbarWidth()).toBe(8);
    style.setSafeStyleSheet(installed, sheet('.wide{top:0}'));
    expect([installed.parentNode, installed.textContent]).toEqual([document.head, '.wide{top:0}']);
    style.uninstallStyles(installed.sheet);
    expect(installed.isConnected).toBeFalse();
  });

  it("gives a sheet the page's nonce, and a document that has no head one", () => {
    show('<style nonce="abc"></style>');
    const doc = document.implementation.createHTMLDocument();
    doc.head.remove();
    const installed = style.installSafeStyleSheet(goog.html.SafeStyleSheet.EMPTY, doc);
    expect([installed.nonce, installed.parentNode]).toEqual(['abc', doc.body.previousSibling]);
  });

  it('has no transformed size for an element that has no bounds', () => {
    inner.getBoundingClientRect = undefined;
    expect(style.getTransformedSize(inner)).toBeNull();
  });

  it('converts CSS text', () => {
    expect(style.parseStyleAttribute('Font-Size : 1px ; x; top:a:b')).toEqual({
      fontSize: '1px',
      top: 'a:b',
    });
    expect(style.toStyleAttribute({fontSize: '1px', top: 0})).toBe('font-size:1px;top:0;');
    expect([
      style.toCamelCase('a-b'),
      style.toSelectorCase('aB'),
      style.getLengthUnits('1.5em'),
      style.getLengthUnits('1'),
    ]).toEqual(['aB', 'a-b', 'em', null]);
  });

  difference(
    'modern-platform',
    '`goog.style.setStyle` and `getStyle` take custom properties',
    () => {
      style.setStyle(inner, {'--my-gap': '1px'});
      return [style.getComputedStyle(inner, '--my-gap'), style.getStyle(inner, '--my-gap')];
    },
    {original: ['', '1px'], ours: ['1px', '1px']},
  );

  difference(
    'plain-fault',
    '`goog.style.clearTransparentBackgroundImage` removes the image and leaves `filter` alone',
    () => {
      const element = parse('<p style="background-image:url(data:,a);filter:blur(1px)"></p>');
      style.clearTransparentBackgroundImage(element);
      return [element.style.backgroundImage, element.style.filter];
    },
    {original: ['url("data:,a")', ''], ours: ['none', 'blur(1px)']},
  );

  difference(
    'plain-fault',
    '`goog.style.setTransparentBackgroundImage` takes a URL with spaces, brackets or quotes',
    () => {
      const element = blank();
      style.setTransparentBackgroundImage(element, 'data:,a (")');
      return element.style.backgroundImage;
    },
    {original: '', ours: 'url("data:,a (\\")")'},
  );

  difference(
    'numbers',
    '`goog.style.getCssTranslation` reads exponents and 3D matrices',
    () =>
      ['translate(2000000px, 1px)', 'translate3d(3px, 4px, 5px)'].map((transform) => {
        inner.style.transform = transform;
        return style.getCssTranslation(inner).x;
      }),
    {original: [0, 0], ours: [2e6, 3]},
  );

  difference(
    'plain-fault',
    '`goog.style.getOffsetParent` gives null for an element in a fragment',
    () => style.getOffsetParent(new DocumentFragment().appendChild(blank())),
    {original: throws(TypeError), ours: null},
  );

  difference(
    'shared-state',
    '`goog.style.getSize` keeps the `!important` of a hidden element',
    () => {
      const hidden = show('<p style="display:none!important;position:relative;width:5px"></p>');
      return [
        goog.style.getSize(hidden).width,
        hidden.style.getPropertyPriority('display'),
        hidden.style.position,
        hidden.style.visibility,
      ];
    },
    {original: [5, '', 'relative', ''], ours: [5, 'important', 'relative', '']},
  );

  difference(
    'user-keys',
    '`goog.style.parseStyleAttribute` keeps a declaration named `__proto__`',
    () => Object.keys(style.parseStyleAttribute('__proto__:a')),
    {original: [], ours: ['__proto__']},
  );

  it('bidi counts from the right in right-to-left text', () => {
    outer.dir = 'rtl';
    goog.style.bidi.setPosition(inner, 300, 7, true);
    goog.style.bidi.setScrollOffset(outer, 25);
    expect([inner.style.left, inner.style.right, inner.style.top]).toEqual(['', '300px', '7px']);
    expect([
      goog.style.bidi.getOffsetStart(inner),
      goog.style.bidi.getScrollLeft(outer),
      outer.scrollLeft,
    ]).toEqual([302, 25, -25]);
  });

  it('cursor names the files of the hands', () => {
    expect(goog.style.cursor.getDraggableCursorStyle('/c/')).toBe(
      'url("/c/openhand.cur") 7 5, default',
    );
    expect(goog.style.cursor.getDraggingCursorStyle('/c/')).toBe(
      'url("/c/closedhand.cur") 7 5, move',
    );
  });

  it('transform reads back each kind that it sets', () => {
    const {transform} = goog.style;
    expect(transform.setTranslation(inner, 3, -4)).toBeTrue();
    expect(transform.getTranslation(inner)).toEqual(new goog.math.Coordinate(3, -4));
    transform.setScale(inner, 2, 3, 4);
    expect(transform.getScale(inner)).toEqual(new goog.math.Coordinate3(2, 3, 4));
    transform.setRotation(inner, 270);
    expect(transform.getRotation(inner)).toBeCloseTo(-90, 3);
  });

  itRestored('transform says that it is supported', () => {
    expect([goog.style.transform.isSupported(), goog.style.transform.is3dSupported()]).toEqual([
      true,
      true,
    ]);
  });

  difference(
    'restored-names',
    '`goog.style.transform.isSupported` and `is3dSupported` exist',
    () => ['isSupported', 'is3dSupported'].filter((name) => name in goog.style.transform).length,
    {original: 0, ours: 2},
  );

  it('transition sets and removes transitions', () => {
    const {transition} = goog.style;
    transition.set(inner, [
      'top 1s',
      {property: 'left', duration: 2, timing: 'linear', delay: 0.5},
    ]);
    expect([inner.style.transitionProperty, inner.style.transitionDelay]).toEqual([
      'top, left',
      '0s, 0.5s',
    ]);
    transition.removeAll(inner);
    expect([inner.style.transition, transition.isSupported()]).toEqual(['', true]);
  });

  itWithAsserts('transition refuses an empty list and a missing part', () => {
    expect(() => goog.style.transition.set(inner, [])).toThrowError(/At least one/);
    expect(() => goog.style.transition.set(inner, {property: 'top'})).toThrowError(
      /Unexpected css3 property value: top/,
    );
  });

  difference(
    'plain-fault',
    '`goog.style.parseStyleAttribute` does not end a declaration at a semicolon in `url()` or in quotes',
    () => style.parseStyleAttribute('background:url(data:a;b);content:"\\";)";top:0'),
    {
      original: {background: 'url(data:a', content: '"\\"', top: '0'},
      ours: {background: 'url(data:a;b)', content: '"\\";)"', top: '0'},
    },
  );

  it('parseStyleAttribute reads on after a quote or a bracket that is never closed', () => {
    expect(style.parseStyleAttribute("font:O'Neil;left:calc(1px;top:0")).toEqual({
      font: "O'Neil",
      left: 'calc(1px',
      top: '0',
    });
  });
});
