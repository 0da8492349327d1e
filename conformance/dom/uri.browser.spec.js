import {itWithAsserts} from '../support/spec.js';
import {parse} from './page.js';

describe('goog.dom.uri, textAssert and Attr', () => {
  it('normalizes a URL as a link does', () => {
    expect(goog.dom.uri.normalizeUri('/a/../b c')).toBe(`${location.origin}/b%20c`);
    const link = parse('<a></a>');
    expect(goog.dom.uri.getHref(link)).toBeNull();
    link.setAttribute(goog.dom.Attr.HREF, 'HTTP://Example.test');
    expect(goog.dom.uri.getHref(link)).toBe('http://example.test/');
  });

  it('has no address for a link that refuses to give it', () => {
    const link = parse('<a href="/a"></a>');
    Object.defineProperty(link, 'href', {get: jasmine.createSpy().and.throwError('refused')});
    expect(goog.dom.uri.getHref(link)).toBeNull();
  });

  itWithAsserts('lets plain text through, and refuses markup', () => {
    expect(goog.dom.textAssert.assertHtmlFree('"a"')).toBe('"a"');
    expect(() => goog.dom.textAssert.assertHtmlFree('a<b')).toThrowError(
      /original: a<b, escaped: a&lt;b/,
    );
  });
});
