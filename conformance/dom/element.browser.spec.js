import {difference, itRestored, itWithAsserts} from '../support/spec.js';

const KINDS =
  'Anchor Audio Button Canvas Embed Form Frame IFrame Image Input Link Object Script TextArea Video'.split(
    ' ',
  );
const tagOf = (kind) => ({Anchor: 'A', Image: 'IMG'})[kind] ?? kind.toUpperCase();
const make = (kind) => document.createElement(tagOf(kind));
const svgLink = () => document.createElementNS('http://www.w3.org/2000/svg', 'a');

describe('goog.dom.element', () => {
  it('tells elements, HTML elements and tags apart', () => {
    const {isElement, isHtmlElement, isHtmlElementOfType} = goog.dom.element;
    const classify = (value) => [
      isElement(value),
      isHtmlElement(value),
      isHtmlElementOfType(value, goog.dom.TagName.A),
    ];
    expect(classify(make('Anchor'))).toEqual([true, true, true]);
    expect(classify({nodeType: 1, tagName: 'a'})).toEqual([true, true, true]);
    expect(classify(make('Form'))).toEqual([true, true, false]);
    expect(classify(svgLink())).toEqual([true, false, false]);
    for (const other of [new Text(), document, null, 'A'])
      expect(classify(other)).toEqual([false, false, false]);
  });

  it('has a test for each kind that accepts that kind alone', () => {
    for (const kind of KINDS) {
      expect(
        KINDS.filter((other) => goog.dom.element[`isHtml${kind}Element`](make(other))),
      ).toEqual([kind]);
    }
  });
});

describe('goog.asserts.dom', () => {
  it('gives back an element that passes', () => {
    const link = make('Anchor');
    expect(goog.asserts.dom.assertIsElement(link)).toBe(link);
    expect(goog.asserts.dom.assertIsHtmlElement(link)).toBe(link);
    expect(goog.asserts.dom.assertIsHtmlElementOfType(link, goog.dom.TagName.A)).toBe(link);
    for (const kind of KINDS) {
      const element = make(kind);
      expect(goog.asserts.dom[`assertIsHtml${kind}Element`](element)).toBe(element);
    }
  });

  itWithAsserts('says what it wanted and what it got', () => {
    const {assertIsElement, assertIsHtmlElement} = goog.asserts.dom;
    expect(() => assertIsElement(null)).toThrowError(
      'Failure: Argument is not an Element; got: null',
    );
    expect(() => assertIsElement(Object.create(null))).toThrowError(
      /<object could not be stringified>$/,
    );
    expect(() => assertIsHtmlElement(svgLink())).toThrowError(/an HTML Element; got: SVGAElement$/);
    for (const kind of KINDS) {
      expect(() => goog.asserts.dom[`assertIsHtml${kind}Element`](7)).toThrowError(
        `Failure: Argument is not an HTML Element with tag name ${tagOf(kind)}; got: number`,
      );
    }
  });
});

describe('goog.dom.asserts', () => {
  it('takes a location, or a stand-in for one', () => {
    for (const value of [location, {href: ''}])
      expect(goog.dom.asserts.assertIsLocation(value)).toBe(value);
  });

  itWithAsserts('refuses an element or null as a location', () => {
    expect(() => goog.dom.asserts.assertIsLocation(make('Anchor'))).toThrowError(
      'Failure: Argument is not a Location (or a non-Element mock); got: HTMLAnchorElement',
    );
    expect(() => goog.dom.asserts.assertIsLocation(null)).toThrowError(/got: null$/);
  });

  difference(
    'restored-names',
    '`goog.dom.asserts.assertIsHTMLAnchorElement` and its like exist.',
    () => typeof goog.dom.asserts.assertIsHTMLAnchorElement,
    {original: 'undefined', ours: 'function'},
  );

  itRestored('takes an element of the right kind, or a stand-in for one', () => {
    for (const kind of KINDS) {
      for (const value of [make(kind), {}])
        expect(goog.dom.asserts[`assertIsHTML${kind}Element`](value)).toBe(value);
    }
  });

  itWithAsserts('refuses an element of another kind', () => {
    const check =
      goog.dom.asserts.assertIsHTMLFormElement ?? goog.asserts.dom.assertIsHtmlFormElement;
    for (const value of [make('Anchor'), location, null])
      expect(() => check(value)).toThrowError(/Argument is not a/);
  });
});
