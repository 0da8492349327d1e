import fc from 'fast-check';
import {difference, forAll, itWithConstructorFunctions, throws} from '../support/spec.js';

const {Uri} = goog;
const FULL = 'https://me%20too@example.com:8080/caf%C3%A9/a%2Fb?q=1+2&q=%26#to%20p';
const reprint = (text) => String(Uri.parse(text));

describe('goog.Uri', () => {
  it('gives each component decoded, but keeps the delimiters of a path escaped', () => {
    const uri = Uri.parse(FULL);
    expect([
      uri.getScheme(),
      uri.getUserInfo(),
      uri.getDomain(),
      uri.getPort(),
      uri.getPath(),
      uri.getFragment(),
    ]).toEqual(['https', 'me too', 'example.com', 8080, '/café/a%2Fb', 'to p']);
    expect([uri.getQuery(), uri.getEncodedQuery(), uri.getDecodedQuery()]).toEqual([
      'q=1+2&q=%26',
      'q=1+2&q=%26',
      'q=1+2&q=&',
    ]);
    expect(String(uri)).toBe(FULL);
    expect([
      uri.getParameterValue('q'),
      uri.getParameterValues('q'),
      uri.getParameterValue('z'),
    ]).toEqual(['1 2', ['1 2', '&'], undefined]);
  });

  it('tells which components it has', () => {
    const has = (uri) =>
      ['Scheme', 'UserInfo', 'Domain', 'Port', 'Path', 'Query', 'Fragment'].map((part) =>
        uri[`has${part}`](),
      );
    expect(has(new Uri(FULL))).not.toContain(false);
    expect(has(new Uri())).not.toContain(true);
  });

  it('encodes what its setters are given', () => {
    const uri = new Uri()
      .setScheme('http:')
      .setUserInfo('a@b')
      .setDomain('é.com')
      .setPort('81')
      .setPath('x y?')
      .setQuery('k=#')
      .setFragment('50%#');
    expect(String(uri)).toBe('http://a%40b@%C3%A9.com:81/x%20y%3f?k=%23#50%25%23');
    expect(String(Uri.create('file', null, null, null, '/tmp'))).toBe('file:///tmp');
  });

  it('never prints a path that would read as a scheme', () => {
    expect(String(new Uri().setPath('javascript:go()'))).toBe('javascript%3ago()');
    expect(String(Uri.parse('x:javascript:go()').setScheme(''))).toBe('javascript%3ago()');
    expect(String(Uri.resolve('', './javascript:go()'))).toBe('javascript%3ago()');
  });

  it('refuses a bad port and a stray percent sign', () => {
    expect(() => new Uri().setPort(-1)).toThrowError('Bad port number -1');
    expect(() => Uri.parse('/100%')).toThrowError(URIError);
  });

  it('edits parameters', () => {
    const uri = Uri.parse('/?a=1&b=2&c=3')
      .setParameterValue('a', 'x y')
      .setParameterValues('b', [4, ''])
      .removeParameter('c');
    expect(String(uri)).toBe('/?a=x%20y&b=4&b');
    expect(uri.makeUnique().getParameterValue(Uri.RANDOM_PARAM)).toMatch(/^\w{6,}$/);
  });

  it('matches keys in any case when told to', () => {
    const uri = Uri.parse('/?Key=1').setIgnoreCase(true);
    expect([uri.getIgnoreCase(), uri.getParameterValue('KEY'), String(uri)]).toEqual([
      true,
      '1',
      '/?key=1',
    ]);
  });

  it('throws on a change while read-only, unlike its clone', () => {
    const uri = Uri.parse('/a').setReadOnly(true);
    expect(() => uri.setPath('/b')).toThrowError('Tried to modify a read-only Uri');
    expect([uri.isReadOnly(), String(uri.clone().setPath('/b'))]).toEqual([true, '/b']);
  });

  it('compares domains and ports, not schemes', () => {
    expect([
      Uri.haveSameDomain('http://a:1/x', 'ftp://a:1'),
      Uri.haveSameDomain('//a', '//a:80'),
    ]).toEqual([true, false]);
    expect(
      ['//a/b', '//b'].map((other) => Uri.parse('//a').hasSameDomainAs(Uri.parse(other))),
    ).toEqual([true, false]);
  });

  it('resolves the examples of RFC 3986 section 5.4', () => {
    const examples = {
      'g:h': 'g:h',
      g: 'http://a/b/c/g',
      '/g': 'http://a/g',
      '//g': 'http://g',
      '?y': 'http://a/b/c/d;p?y',
      '#s': 'http://a/b/c/d;p?q#s',
      '': 'http://a/b/c/d;p?q',
      '.': 'http://a/b/c/',
      '../..': 'http://a/',
      '../../../g': 'http://a/g',
      'g.': 'http://a/b/c/g.',
      './g/.': 'http://a/b/c/g/',
      'g?y/../x': 'http://a/b/c/g?y/../x',
    };
    for (const [reference, target] of Object.entries(examples))
      expect(String(Uri.resolve('http://a/b/c/d;p?q', reference))).toBe(target);
    expect(['a/../../b', '..', '/a/./b/..'].map(Uri.removeDotSegments)).toEqual(['b', '', '/a/']);
  });

  it("prints and parses through a subclass's accessors", () => {
    class Mirrored extends Uri {
      getDomain() {
        return 'mirror';
      }
      setPath(path, decode) {
        return super.setPath(path.toLowerCase(), decode);
      }
    }
    expect(String(new Mirrored('http://a/B'))).toBe('http://mirror/b');
  });

  itWithConstructorFunctions('can be subclassed with goog.inherits', () => {
    function Secure(text) {
      Secure.base(this, 'constructor', text);
    }
    goog.inherits(Secure, Uri);
    Secure.prototype.getScheme = function () {
      return `${Secure.base(this, 'getScheme')}s`;
    };
    expect(String(new Secure('http://a'))).toBe('https://a');
  });

  difference(
    'uri-round-trip',
    '`Uri` keeps IP literals, escapes, colons and empty components as written',
    () =>
      ['http://[::1]:81/', '/cb#s=a%3Db', 'urn:example:a1', '/%7e?#', 'x://@:080', 'file:/a'].map(
        reprint,
      ),
    {
      original: [
        'http://%5B%3A%3A1%5D:81/',
        '/cb#s=a=b',
        'urn:example%3aa1',
        '/~',
        'x:',
        'file:///a',
      ],
      ours: ['http://[::1]:81/', '/cb#s=a%3Db', 'urn:example:a1', '/%7e?#', 'x://@:080', 'file:/a'],
    },
  );

  difference(
    'uri-round-trip',
    '`Uri` leaves escapes that are not UTF-8 undecoded, also through an edit',
    () => {
      const uri = Uri.parse('/men%FC%20.txt?a=%FC&b=%C3%BC');
      return [uri.getPath(), uri.getParameterValue('b'), String(uri.setParameterValue('c', 1))];
    },
    {original: throws(URIError), ours: ['/men%FC .txt', 'ü', '/men%FC%20.txt?a=%FC&b=%C3%BC&c=1']},
  );

  difference(
    'uri-round-trip',
    'An escape that is not UTF-8 survives an edit of the query beside an escaped percent sign',
    () => String(Uri.parse('?a=%FC%25&b=%25FC').setParameterValue('c', 1)),
    {original: throws(URIError), ours: '?a=%FC%25&b=%25FC&c=1'},
  );

  difference(
    'uri-round-trip',
    'reading a parameter does not rewrite the query',
    () => {
      const uri = Uri.parse('/p?b=1&a=x+y&b=2');
      uri.getParameterValue('a');
      return String(uri);
    },
    {original: '/p?b=1&b=2&a=x%20y', ours: '/p?b=1&a=x+y&b=2'},
  );

  difference(
    'uri-round-trip',
    'any valid reference prints as it was parsed',
    () => {
      const run = (...extra) =>
        fc.string({
          unit: fc.constantFrom('a', '1', '.', '~', '+', '=', '%41', '%2f', '%FC', '%25', ...extra),
          maxLength: 4,
        });
      const maybe = (part) => fc.option(part, {nil: '', freq: 2});
      const joined = (...parts) =>
        fc
          .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
          .map((texts) => texts.join(''));
      const authority = joined(
        '//',
        maybe(joined(run(':'), '@')),
        fc.oneof(run(), fc.constant('[::1]')),
        fc.constantFrom('', ':', ':0', ':080'),
      );
      const path = joined('/a', run('/', ':', '@'));
      const hierarchy = fc.oneof(
        joined(maybe(fc.constant('s+1:')), maybe(authority), maybe(path)),
        joined('s:a', run(':', '/')),
      );
      const reference = joined(
        hierarchy,
        maybe(joined('?', run('?', '&'))),
        maybe(joined('#', run('?', '/'))),
      );
      return fc.check(
        fc.property(
          reference,
          (text) => reprint(text) === text && String(Uri.parse(text).clone()) === text,
        ),
        {numRuns: 1000},
      ).failed;
    },
    {original: true, ours: false},
  );

  difference(
    'uri-resolution',
    '`Uri.resolve` removes dot segments everywhere, and carries no user info, query or fragment over wrongly',
    () =>
      [
        ['http://a/b', 'http://c/d/../e'],
        ['http://me@a/', '//c'],
        ['http://a/?q', '?'],
        ['http://a/#f', ''],
      ].map((pair) => String(Uri.resolve(...pair))),
    {
      original: ['http://c/d/../e', 'http://me@c', 'http://a/?q', 'http://a/#f'],
      ours: ['http://c/e', 'http://c', 'http://a/?', 'http://a/'],
    },
  );

  difference(
    'shared-state',
    "a Uri's clone has parameters of its own",
    () => {
      const uri = new Uri().setParameterValue('k', 1);
      uri.clone().getQueryData().add('k', 2);
      return uri.getParameterValues('k');
    },
    {original: [1, 2], ours: [1]},
  );
});

describe('goog.Uri.QueryData', () => {
  const {QueryData} = goog.Uri;

  it('groups values by key, in order', () => {
    const query = new QueryData('a=1&b&a=2');
    expect([query.getKeys(), query.getValues(), query.getValues('a'), query.getCount()]).toEqual([
      ['a', 'a', 'b'],
      ['1', '2', ''],
      ['1', '2'],
      3,
    ]);
    expect([
      query.get('a'),
      query.get('z', 0),
      query.containsKey('b'),
      query.containsValue(1),
    ]).toEqual(['1', 0, true, false]);
  });

  it('keeps the place of a key on set, and moves it on setValues', () => {
    const query = new QueryData('a=1&b=2&c=3').set('a', 'é').add('c', null);
    query.setValues('b', [4, 5]);
    expect([String(query), query.toDecodedString()]).toEqual([
      'a=%C3%A9&c=3&c=null&b=4&b=5',
      'a=é&c=3&c=null&b=4&b=5',
    ]);
  });

  it('removes, filters and clears', () => {
    const query = new QueryData('a&b&c');
    expect([
      query.remove('a'),
      query.remove('a'),
      String(query.clone().filterKeys(['c'])),
      query.isEmpty(),
    ]).toEqual([true, false, 'c', false]);
    query.clear();
    expect([query.isEmpty(), String(query)]).toEqual([true, '']);
  });

  it('is built from maps, objects and lists', () => {
    const query = QueryData.createFromMap({a: [1, 2]});
    query.extend(new Map([['b', 3]]), QueryData.createFromKeysValues(['C'], [4], true), {
      getKeys: () => ['d'],
      getValues: () => [5],
    });
    expect(String(query)).toBe('a=1&a=2&b=3&c=4&d=5');
    expect(() => QueryData.createFromKeysValues(['a'], [])).toThrowError(
      'Mismatched lengths for keys/values',
    );
    expect(() => QueryData.createFromMap(new Set())).toThrowError('Keys are undefined');
  });

  it('gives back what was added, after printing and parsing', () => {
    forAll(
      [fc.string({unit: 'grapheme', minLength: 1}), fc.string({unit: 'grapheme'})],
      (key, value) => new QueryData(String(new QueryData().add(key, value))).get(key) === value,
    );
  });

  difference(
    'user-keys',
    '`QueryData.createFromMap` takes a key named `length`',
    () => String(QueryData.createFromMap({from: 3, length: 2})),
    {original: '0=undefined&1=undefined', ours: 'from=3&length=2'},
  );

  difference(
    'user-keys',
    '`QueryData.get` takes an empty or numeric key',
    () => ['', 0, 1].map((key) => new QueryData('=a&0=b&1=c').get(key)),
    {original: [undefined, undefined, 'a'], ours: ['a', 'b', 'c']},
  );

  difference(
    'shared-state',
    '`QueryData.setIgnoreCase` keeps the values of keys that differ in case, and a clone keeps the mode',
    () => {
      const query = new QueryData('k=a&K=b');
      query.setIgnoreCase(true);
      return [query.getValues('k'), query.clone().containsKey('K')];
    },
    {original: [['b'], false], ours: [['a', 'b'], true]},
  );
});
