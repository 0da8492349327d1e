import {
  difference,
  hasDom,
  itRestored,
  itUncompiled,
  itWithAsserts,
  throws,
} from '../support/spec.js';

const {string} = goog;

/** For each function, rows of its arguments and then its result. */
const EXAMPLES = {
  startsWith: [
    ['abc', 'ab', true],
    ['abc', 'bc', false],
    ['', '', true],
  ],
  endsWith: [
    ['abc', 'bc', true],
    ['abc', 'ab', false],
    ['c', 'bc', false],
  ],
  contains: [
    ['abc', 'b', true],
    ['abc', 'B', false],
  ],
  caseInsensitiveStartsWith: [
    ['Abc', 'aB', true],
    ['Abc', 'b', false],
  ],
  caseInsensitiveEndsWith: [
    ['abC', 'Bc', true],
    ['abC', 'b', false],
  ],
  caseInsensitiveContains: [
    ['aBc', 'bC', true],
    ['abc', 'd', false],
  ],
  caseInsensitiveEquals: [
    ['É', 'é', true],
    ['e', 'é', false],
  ],
  caseInsensitiveCompare: [
    ['a', 'B', -1],
    ['a', 'A', 0],
    ['b', 'A', 1],
  ],
  countOf: [
    ['aaaaa', 'aa', 2],
    ['a', '', 0],
  ],
  isEmptyString: [
    ['', true],
    [' ', false],
  ],
  isEmptyOrWhitespace: [
    [' \xa0\n', true],
    [' a', false],
    [null, false],
  ],
  isEmpty: [['\t', true]],
  isEmptyOrWhitespaceSafe: [
    [null, true],
    [0, false],
  ],
  isEmptySafe: [[undefined, true]],
  isBreakingWhitespace: [
    [' \t\r\n', true],
    ['\xa0', false],
  ],
  isAlpha: [
    ['aZ', true],
    ['', true],
    ['é', false],
  ],
  isNumeric: [
    [12, true],
    ['1.5', false],
  ],
  isAlphaNumeric: [
    ['a1', true],
    ['a_', false],
  ],
  isSpace: [
    [' ', true],
    ['\t', false],
  ],
  isUnicodeChar: [
    ['~', true],
    ['é', true],
    ['\x7f', false],
    ['\uffff', false],
  ],
  isLowerCamelCase: [
    ['innerHTML', true],
    ['Inner', false],
  ],
  isUpperCamelCase: [
    ['XmlHTTP', true],
    ['Utf8', false],
  ],
  hashCode: [
    ['', 0],
    ['hello', 99162322],
    ['polygenelubricants', 2 ** 31],
  ],
  editDistance: [
    ['kitten', 'sitting', 3],
    ['', 'ab', 2],
  ],
  intAwareCompare: [
    ['v2.9', 'V2.12', -3],
    ['a', 'A', 1],
    ['a', 'a1b', -2],
  ],
  floatAwareCompare: [
    ['2.9', '2.12', 1],
    ['p10', 'p9', 1],
  ],
  numerateCompare: [['2.12', '2.9', -1]],
  compareVersions: [
    ['1.10', 1.9, 1],
    [' 1 ', '1.0.0', 0],
    ['1.0beta', '1.0', -1],
    ['1b2', '1b10', -1],
  ],
  trim: [['\xa0 a b\n', 'a b']],
  trimLeft: [[' a ', 'a ']],
  trimRight: [[' a ', ' a']],
  collapseWhitespace: [[' a \xa0b\nc ', 'a b c']],
  collapseBreakingSpaces: [['\n a \t\xa0b ', 'a \xa0b']],
  stripNewlines: [['a\r\n\nb', 'a b']],
  canonicalizeNewlines: [['a\r\nb\rc', 'a\nb\nc']],
  normalizeWhitespace: [['a\t\nb', 'a  b']],
  normalizeSpaces: [['a \t\xa0b\n', 'a  b\n']],
  preserveSpaces: [[' a   b', '\xa0a \xa0 b']],
  htmlEscape: [
    ['<a b="\'">&\0', '&lt;a b=&quot;&#39;&quot;&gt;&amp;&#0;'],
    ['plain', true, 'plain'],
  ],
  newLineToBr: [
    ['a\r\nb', 'a<br>b'],
    ['\n', true, '<br />'],
  ],
  whitespaceEscape: [['a  b\n', 'a &#160;b<br>']],
  unescapeEntities: [
    ['&amp;lt; &#65;&#x42; &quot;&gt;', '&lt; AB ">'],
    ['&zzz; &', '&zzz; &'],
  ],
  urlEncode: [
    ['a b/é', 'a%20b%2F%C3%A9'],
    [null, 'null'],
  ],
  urlDecode: [
    ['a+b%2B', 'a b+'],
    ['a', 'a'],
  ],
  escapeChar: [
    ['a', 'a'],
    ['\n', '\\n'],
    ['\v', '\\x0B'],
    ['<', '\\u003C'],
    ['€', '\\u20AC'],
  ],
  escapeString: [['\'é"', '\\\'\\xE9\\"']],
  quote: [['\'\\"', '"\'\\\\\\""']],
  regExpEscape: [['a.b-[c]\b/', 'a\\.b\\-\\[c\\]\\x08/']],
  subs: [['%s, %s, %s', '$&', null, '$&, null, %s']],
  repeat: [['ab', 2, 'abab']],
  stripQuotes: [
    ['`a`', '"`', 'a'],
    ['"a`', '"`', '"a`'],
  ],
  removeAt: [
    ['abcd', 1, 2, 'ad'],
    ['abcd', -1, 2, 'abcd'],
  ],
  remove: [['a.a.', '.', 'aa.']],
  removeAll: [['a.a.', '.', 'aa']],
  replaceAll: [
    ['a.b.', '.', '$&', 'a$&b$&'],
    ['ab', '', '-', '-a-b-'],
  ],
  splitLimit: [
    ['a:b:c', ':', 1, ['a', 'b:c']],
    ['a:b', ':', 0, ['a:b']],
  ],
  lastComponent: [
    ['a/b.c', ['/', '.'], 'c'],
    ['a/b', ':', 'a/b'],
  ],
  truncate: [
    ['abcdefg', 6, 'abc...'],
    ['abc', 3, 'abc'],
    ['&lt;bcdefg', 5, true, '&lt;b...'],
  ],
  truncateMiddle: [
    ['abcdefg', 3, 'ab...g'],
    ['abcdef&gt;', 4, true, 3, 'a...ef&gt;'],
  ],
  toCamelCase: [['-moz-box-1', 'MozBox-1']],
  toSelectorCase: [['MozBox', '-moz-box']],
  toTitleCase: [
    ['one tWO-x', 'One TWO-x'],
    ['a-b c', '-', 'A-B c'],
    ['a b', '', 'A b'],
  ],
  capitalize: [['éCOLE', 'École']],
  makeSafe: [
    [null, ''],
    [false, 'false'],
  ],
  toNumber: [
    [' 1e3 ', 1000],
    [' ', NaN],
  ],
  parseInt: [
    ['-0x1f', -31],
    ['010px', 10],
    [null, NaN],
  ],
  padNumber: [
    [7, 3, '007'],
    [-1.25, 3, 1, '-01.3'],
    [NaN, 5, 'NaN'],
  ],
};

describe('goog.string', () => {
  for (const [name, rows] of Object.entries(EXAMPLES)) {
    it(`${name} gives its documented results`, () => {
      for (const row of rows) expect(string[name](...row.slice(0, -1))).toEqual(row.at(-1));
    });
  }

  it('offers part of itself as goog.string.internal', () => {
    expect(Object.keys(goog.string.internal).length).toBeGreaterThanOrEqual(14);
    for (const [name, rows] of Object.entries(EXAMPLES)) {
      if (name in goog.string.internal)
        expect(goog.string.internal[name](...rows[0].slice(0, -1))).toEqual(rows[0].at(-1));
    }
  });

  it('names invisible characters', () => {
    expect({...goog.string.Unicode}).toEqual({NBSP: '\xa0', ZERO_WIDTH_SPACE: '\u200b'});
  });

  it('refuses to escape an object whose string form has markup', () => {
    for (const value of [['<'], {toString: () => '<'}])
      expect(() => string.htmlEscape(value)).toThrowError(TypeError);
  });

  it('makes random and unique strings', () => {
    expect(string.getRandomString()).toMatch(/^[a-z\d]{2,12}$/);
    expect(string.getRandomString()).not.toBe(string.getRandomString());
    const serial = Number(string.createUniqueString().slice('goog_'.length));
    expect(string.createUniqueString()).toBe(`goog_${serial + 1}`);
  });

  it('knows the names of HTML only with a document', () => {
    expect(string.unescapeEntities('&eacute;')).toBe(hasDom ? 'é' : '&eacute;');
  });

  itUncompiled('follows its defines', () => {
    Object.assign(string, {DETECT_DOUBLE_ESCAPING: true, FORCE_NON_DOM_HTML_UNESCAPING: true});
    const results = [string.htmlEscape('<be'), string.unescapeEntities('&eacute;')];
    Object.assign(string, {DETECT_DOUBLE_ESCAPING: false, FORCE_NON_DOM_HTML_UNESCAPING: false});
    expect(results).toEqual(['&lt;b&#101;', '&eacute;']);
  });

  it('trims and splits long text', () => {
    const text = `a${' '.repeat(3000)}1`;
    expect([string.trimRight(`${text} `), string.toTitleCase(text)]).toEqual([
      text,
      `A${text.slice(1)}`,
    ]);
    expect(string.splitLimit(text, ' ', 2999).at(-1)).toBe(' 1');
  });

  difference(
    'entities',
    '`string.unescapeEntities` decodes a reference above U+FFFF, and gives U+FFFD for one beyond Unicode.',
    () => string.unescapeEntities('&#128512;&#x110041;'),
    {original: '\uf600A', ours: '😀\ufffd'},
  );

  difference(
    'user-keys',
    '`string.escapeChar` never gives a member of `Object.prototype`.',
    () => typeof string.escapeChar('valueOf'),
    {original: 'function', ours: 'string'},
  );

  difference('restored-names', '`string.buildString` exists.', () => string.buildString('a', 1), {
    original: throws(TypeError),
    ours: 'a1',
  });

  itRestored('builds a string with nothing for null and undefined', () => {
    expect(string.buildString(null, 0, undefined, 'a')).toBe('0a');
  });
});

describe('goog.string.Const', () => {
  const {Const} = goog.string;

  it('wraps a literal', () => {
    const wrapped = Const.from('a');
    expect([Const.unwrap(wrapped), wrapped.getTypedStringValue()]).toEqual(['a', 'a']);
    expect(wrapped.implementsGoogStringTypedString).toBeTrue();
    expect(Const.unwrap(Const.EMPTY)).toBe('');
  });

  it('does not turn into its string', () => {
    expect(['Const{a}', '[object Object]']).toContain(String(Const.from('a')));
  });

  it('wraps nothing when constructed from outside', () => {
    expect(Const.unwrap(new Const({}, 'a'))).toBe('');
  });

  itWithAsserts('refuses a copy of an instance', () => {
    expect(() => Const.unwrap({...Const.from('a')})).toThrowError(
      "Failure: expected object of type Const, got '[object Object]'",
    );
  });
});
