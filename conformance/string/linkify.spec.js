import {itWithAsserts} from '../support/spec.js';

describe('goog.string.linkify', () => {
  const linkify = (...args) =>
    goog.html.SafeHtml.unwrap(goog.string.linkify.linkifyPlainTextAsHtml(...args));
  const targets = (text) => [...linkify(text).matchAll(/href="(.*?)"/g)].map((match) => match[1]);

  it('links addresses and escapes the rest', () => {
    expect(linkify('<www.a.example?b&c>')).toBe(
      '&lt;<a rel="nofollow" target="_blank" href="http://www.a.example?b&amp;c">www.a.example?b&amp;c</a>&gt;',
    );
    expect(targets('FTP://a, mailto:b@c.org and d@e.nothing javascript://f')).toEqual([
      'FTP://a',
      'mailto:b@c.org',
    ]);
  });

  it('links each of a list of email addresses that hold `www.`', () => {
    expect(targets('a@www.b.co;www.c@d.co;www.e')).toEqual([
      'mailto:a@www.b.co',
      'mailto:www.c@d.co',
      'http://www.e',
    ]);
  });

  it('finds an address that is 20 million characters long', () => {
    expect(goog.string.linkify.findFirstEmail(`${'a'.repeat(2e7)}@b.co`).length).toBe(2e7 + 5);
  });

  it('leaves out closing punctuation, unless the address opened the bracket', () => {
    expect(targets('(http://a/b). http://a/(b) http://a/{b}')).toEqual([
      'http://a/b',
      'http://a/(b)',
      'http://a/{b}',
    ]);
  });

  it('takes attributes, of which an empty one removes a default', () => {
    expect(linkify('a@b.co', {attributes: {rel: '', target: null, class: 'c'}})).toBe(
      '<a class="c" href="mailto:a@b.co">a@b.co</a>',
    );
  });

  it('preserves white space on request', () => {
    expect(linkify('a\n  b', {preserveNewlines: true})).toBe('a<br>  b');
    expect(linkify(' a\t\n', {preserveSpacesAndTabs: true})).toBe(
      '&#160;a<span style="white-space:pre">\t</span>\n',
    );
  });

  itWithAsserts('fails an assertion for an unknown option', () => {
    expect(() => linkify('', {rel: 'x'})).toThrowError('Failure: Unexpected option: rel');
  });

  it('finds the first address of each kind', () => {
    const {findFirstEmail, findFirstUrl} = goog.string.linkify;
    const text = 'See www.a.example, or mailto:b@c.com or d@e.com.';
    expect([
      findFirstUrl(text),
      findFirstEmail(text),
      findFirstUrl('a'),
      findFirstEmail('a@b'),
    ]).toEqual(['www.a.example,', 'mailto:b@c.com', '', '']);
  });
});
