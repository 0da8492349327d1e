import {difference, hasDom, itWithAsserts} from '../support/spec.js';

const {url} = goog;
const BASE = 'https://me:pw@example.com:8/a/b?x=1#top';

describe('goog.url', () => {
  it('resolves a URL, against a base if there is one', () => {
    expect(url.resolveUrl('HTTP://Example.com:80').href).toBe('http://example.com/');
    expect(
      ['../c', '#end', 'https:c', 'mailto:me'].map((text) => url.resolveUrl(text, BASE).href),
    ).toEqual([
      'https://me:pw@example.com:8/c',
      'https://me:pw@example.com:8/a/b?x=1#end',
      'https://c/',
      'mailto:me',
    ]);
  });

  it('keeps working after the page replaces URL', () => {
    spyOn(goog.global, 'URL').and.throwError('Not the constructor');
    expect(url.resolveUrl('/c', BASE).pathname).toBe('/c');
  });

  it('refuses a URL or a base that is not of the web', () => {
    for (const text of ['/a', 'mailto:me', 'file:///a']) {
      expect(() => url.resolveUrl(text)).toThrowError(`${text} is not a valid URL.`);
      expect(() => url.resolveUrl(BASE, text)).toThrowError(`${text} is not a valid URL.`);
    }
  });

  it('resolves against the page', () => {
    if (hasDom) expect(url.resolveRelativeUrl('/a').href).toBe(`${location.origin}/a`);
    url.setUrlBaseForTesting('https://example.com/a/');
    expect(url.resolveRelativeUrl('b').href).toBe('https://example.com/a/b');
    url.setUrlBaseForTesting(hasDom ? document.baseURI : '');
  });

  it('reads parameters', () => {
    expect([...url.getSearchParams(url.resolveUrl('?a=1+2&a=%26', BASE))]).toEqual([
      ['a', '1 2'],
      ['a', '&'],
    ]);
  });

  it('builds a URL from parts and a base', () => {
    const base = url.resolveUrl(BASE);
    expect(url.createUrl({protocol: 'ws:', hostname: 'h', search: 'q', hash: 'f'}).href).toBe(
      'ws://h/?q#f',
    );
    expect(url.createUrl({username: '', port: '', searchParams: [['a b', '~&']]}, base).href).toBe(
      'https://:pw@example.com/a/b?a+b=%7E%26#top',
    );
    expect(() => url.createUrl({port: ':1'}, base)).toThrowError("port should not start with ':'");
  });

  itWithAsserts('refuses two queries', () => {
    expect(() => url.createUrl({search: 'a', searchParams: []})).toThrowError(/not both/);
  });

  difference(
    'modern-platform',
    '`url.getSearchParams` decodes the query of an object that is not a `URL` as the platform does.',
    () => url.getSearchParams({search: '?a=1+2+3=4'}).get('a'),
    {original: '1 2+3', ours: '1 2 3=4'},
  );

  difference(
    'plain-fault',
    '`url.createUrl` does not let a path with no leading slash change the host.',
    () =>
      ['docs', '@b.test/'].map(
        (pathname) => url.createUrl({protocol: 'https:', hostname: 'a.test', pathname}).href,
      ),
    {
      original: ['https://a.testdocs/', 'https://a.test@b.test/'],
      ours: ['https://a.test/docs', 'https://a.test/@b.test/'],
    },
  );
});
