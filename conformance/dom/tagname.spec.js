import {itUncompiled} from '../support/spec.js';

describe('goog.dom.TagName', () => {
  it('has constants that are their own names, as plain strings', () => {
    const names = Object.keys(goog.dom.TagName).filter((name) => /^[A-Z]/.test(name));
    expect(names.length).toBe(130);
    expect(names.map((name) => goog.dom.TagName[name])).toEqual(names);
  });

  itUncompiled('lists nothing but its constants', () => {
    expect(Object.keys(goog.dom.TagName).length).toBe(130);
  });

  it('casts a custom name without changing it', () => {
    expect(goog.dom.TagName.cast('x-clock', Object)).toBe('x-clock');
  });

  it('has a type for elements with no interface of their own', () => {
    expect(new goog.dom.HtmlElement()).toBeInstanceOf(goog.dom.HtmlElement);
  });
});

describe('goog.dom.NodeType', () => {
  it('numbers the kinds of node as the DOM does', () => {
    const {ELEMENT, TEXT, DOCUMENT, NOTATION} = goog.dom.NodeType;
    expect([ELEMENT, TEXT, DOCUMENT, NOTATION]).toEqual([1, 3, 9, 12]);
    expect(Object.keys(goog.dom.NodeType).length).toBe(12);
  });
});

describe('goog.dom.tags', () => {
  it('knows the void tags, in lower case only', () => {
    const names = ['br', 'img', 'wbr', 'command', 'BR', 'b', 'colgroup', 'constructor', ''];
    expect(names.filter(goog.dom.tags.isVoidTag)).toEqual(['br', 'img', 'wbr', 'command']);
  });
});
