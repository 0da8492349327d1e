import {difference, hasDom, itWithAsserts, throws} from '../support/spec.js';

const {utils} = goog.uri;
const FULL = 'https://m%65@%65x.com:81/a%20b%2F?k=1+2&flag&k=%26#t%6Fp';

describe('goog.uri.utils', () => {
  const results = {
    getScheme: 'https',
    getUserInfo: 'me',
    getUserInfoEncoded: 'm%65',
    getDomain: 'ex.com',
    getDomainEncoded: '%65x.com',
    getPort: 81,
    getPath: '/a b%2F',
    getPathEncoded: '/a%20b%2F',
    getQueryData: 'k=1+2&flag&k=%26',
    getFragment: 'top',
    getFragmentEncoded: 't%6Fp',
  };
  for (const [name, result] of Object.entries(results)) {
    it(`${name} gives its component, or null`, () =>
      expect([utils[name](FULL), utils[name]('')]).toEqual([result, null]));
  }

  it('splits and joins', () => {
    expect(utils.split('//a\\b').slice(1)).toEqual([
      undefined,
      undefined,
      'a',
      undefined,
      '\\b',
      undefined,
      undefined,
    ]);
    expect(
      utils.buildFromEncodedParts(...utils.split(FULL).slice(utils.ComponentIndex.SCHEME)),
    ).toBe(FULL);
    expect([
      utils.getHost(FULL),
      utils.getOrigin(FULL),
      utils.getPathAndAfter('//a/b?c#d'),
    ]).toEqual(['https://m%65@%65x.com:81', 'https://%65x.com:81', '/b?c#d']);
  });

  it("falls back to the page's scheme", () => {
    expect([utils.getEffectiveScheme('FTP://a'), utils.getEffectiveScheme('//a')]).toEqual([
      'ftp',
      hasDom ? 'http' : '',
    ]);
  });

  it('compares scheme, domain and port', () => {
    expect(
      ['http://a/y', 'https://a', 'http://a:80'].map((other) =>
        utils.haveSameDomain('http://a/x', other),
      ),
    ).toEqual([true, false, false]);
  });

  it('edits the path and the fragment', () => {
    expect([utils.appendPath('/a/', '/b'), utils.setPath('//h/a?q', 'b')]).toEqual([
      '/a/b',
      '//h/b?q',
    ]);
    expect([
      utils.removeFragment('/a#b#c'),
      utils.setFragmentEncoded('/a#b', 'c'),
      utils.setFragmentEncoded('/a#b', ''),
    ]).toEqual(['/a', '/a#c', '/a']);
  });

  it('reads parameters', () => {
    expect([
      utils.getParamValue(FULL, 'k'),
      utils.getParamValue(FULL, 'flag'),
      utils.getParamValue(FULL, 'fla'),
      utils.getParamValues(FULL, 'k'),
    ]).toEqual(['1 2', '', null, ['1 2', '&']]);
    expect([utils.hasParam(FULL, 'flag'), utils.hasParam('/#?k', 'k')]).toEqual([true, false]);
    const pairs = [];
    utils.parseQueryData('a%20=b%20&c', (...pair) => pairs.push(pair));
    expect(pairs).toEqual([
      ['a%20', 'b '],
      ['c', ''],
    ]);
  });

  it('builds a query, repeating arrays and leaving out null', () => {
    expect(utils.buildQueryData(['skipped', 'a', [1, null], 'b', null, 'c', ''], 1)).toBe(
      'a=1&a=null&c',
    );
    expect(utils.buildQueryDataFromMap({a: 'x y'})).toBe('a=x%20y');
  });

  it('appends, sets and removes parameters before the fragment', () => {
    expect([
      utils.appendParam('/#f', 'a'),
      utils.appendParams('/?a', 'b', 1),
      utils.appendParams('/', ['b', 1]),
      utils.appendParamsFromMap('/', {}),
    ]).toEqual(['/?a#f', '/?a&b=1', '/?b=1', '/']);
    expect([
      utils.setParam('/?a=1&b&a#f', 'a', '&'),
      utils.setParamsFromMap('/?a&b&c', {a: 1, b: null}),
      utils.removeParam('/?a=1#f', 'a'),
    ]).toEqual(['/?b&a=%26#f', '/?c&a=1', '/#f']);
    expect(utils.makeUnique('/?zx=old')).toMatch(/^\/\?zx=\w{6,}$/);
  });

  itWithAsserts('refuses an odd list of parameters, and a path after a query', () => {
    expect(() => utils.appendParams('/', 'a', 1, 'b')).toThrowError(/must be even/);
    expect(() => utils.appendPath('/?a', 'b')).toThrowError(/not supported/);
  });

  it('reports the web URIs that it splits', () => {
    const seen = [];
    utils.setUrlPackageSupportLoggingHandler((uri) => seen.push(uri));
    ['wss://a', 'mailto:a'].forEach((uri) => utils.split(uri));
    utils.setUrlPackageSupportLoggingHandler(null);
    expect(seen).toEqual(['wss://a']);
  });

  difference(
    'uri-boundaries',
    'a `?` inside a value, or an `&` in the path, starts no parameter',
    () => [utils.getParamValue('/in?to=/x?id=1&id=2', 'id'), utils.hasParam('/a&id', 'id')],
    {original: ['1', true], ours: ['2', false]},
  );

  difference(
    'uri-boundaries',
    '`setParam` and `removeParam` keep a `?` or `&` that ends a value or the fragment',
    () => [utils.setParam('/s?q=eh?', 'n', 2), utils.removeParam('/s?a&b#c&', 'a')],
    {original: ['/s?q=eh&n=2', '/s?b#c'], ours: ['/s?q=eh?&n=2', '/s?b#c&']},
  );

  difference(
    'user-keys',
    '`setParamsFromMap` takes a key named `hasOwnProperty`',
    () => utils.setParamsFromMap('/?a', {hasOwnProperty: 1}),
    {original: throws(TypeError), ours: '/?a&hasOwnProperty=1'},
  );

  difference(
    'uri-round-trip',
    '`uri.utils` leaves escapes that are not UTF-8 undecoded',
    () => utils.getPath('/%FC%20'),
    {original: throws(URIError), ours: '/%FC '},
  );

  difference(
    'uri-boundaries',
    'the colon of an empty port is no part of the domain',
    () => {
      const text = 'https://shop.example:/cart';
      const uri = new goog.Uri(text);
      return [utils.getDomain(text), utils.getPort(text), uri.getDomain(), uri.getPort()];
    },
    {
      original: ['shop.example:', null, 'shop.example:', null],
      ours: ['shop.example', null, 'shop.example', null],
    },
  );
});
