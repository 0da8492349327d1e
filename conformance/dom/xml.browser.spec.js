import {difference, throws} from '../support/spec.js';
import {parse} from './page.js';

describe('goog.dom.xml', () => {
  it('builds and prints a document', () => {
    const doc = goog.dom.xml.createDocument('a', 'urn:n');
    goog.dom.xml.setAttributes(doc.documentElement, {b: '<'});
    expect(goog.dom.xml.serialize(doc)).toBe('<a xmlns="urn:n" b="&lt;"/>');
    expect(goog.dom.xml.createDocument().firstChild).toBeNull();
    expect(() => goog.dom.xml.createDocument('', 'urn:n')).toThrowError(/no root tag/);
  });

  it("selects by XPath, with the root's prefixes", () => {
    const doc = goog.dom.xml.loadXml('<a xmlns:n="urn:n"><b>1</b><n:b>2</n:b><b>3</b></a>');
    expect(goog.dom.xml.selectNodes(doc, '//b').map((node) => node.textContent)).toEqual([
      '1',
      '3',
    ]);
    expect(goog.dom.xml.selectSingleNode(doc.firstChild, 'n:b').textContent).toBe('2');
    expect(goog.dom.xml.selectSingleNode(doc, '//c')).toBeNull();
  });

  difference(
    'user-keys',
    '`goog.dom.xml.setAttributes` takes an object with no prototype',
    () => {
      const element = parse('<p></p>');
      goog.dom.xml.setAttributes(element, {__proto__: null, id: 'a'});
      return element.id;
    },
    {original: throws(TypeError), ours: 'a'},
  );
});
