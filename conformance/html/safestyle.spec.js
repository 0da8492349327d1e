import {difference, itWithAsserts} from '../support/spec.js';
import {REFUSED, constant, withoutAsserts} from './samples.js';

describe('goog.html.SafeStyle', () => {
  const valueOf = (value) => String(goog.html.SafeStyle.create({a: value})).slice(2, -1);
  const BROKEN = {
    'allows only': ['a;b', 'expression(a)', 'calc(calc(calc(1)))', 'a\\', ''],
    'disallows comments': ['calc(1/*2)'],
    'requires balanced quotes': [`"a'`],
    'requires balanced square brackets': ['[a', '[a b]', '[[a]]'],
  };

  it('writes a map as declarations', () => {
    const map = {margin: [0, constant('calc(1em)')], top: null, '--x': 'red'};
    expect(String(goog.html.SafeStyle.create(map))).toBe('margin:0 calc(1em);--x:red;');
    expect(goog.html.SafeStyle.create({})).toBe(goog.html.SafeStyle.EMPTY);
    expect(() => goog.html.SafeStyle.create({'a:': 1})).toThrowError(
      'Name allows only [-_a-zA-Z0-9], got: a:',
    );
  });

  it('keeps harmless values', () => {
    const values = [
      '1px !important',
      `"a'b"`,
      'rgba(0, 0, 0, .5)',
      'repeat(2, minmax(1px, 1fr))',
      '[a-b] 1fr',
      'url( "/a b" )',
    ];
    expect(values.map(valueOf)).toEqual(values);
  });

  it('replaces the others', () => {
    for (const value of Object.values(BROKEN).flat())
      expect(withoutAsserts(() => valueOf(value))).toBe('zClosurez');
  });

  itWithAsserts('names the rule that a value breaks', () => {
    for (const [rule, [value]] of Object.entries(BROKEN))
      expect(() => valueOf(value)).toThrowError(RegExp(`String value ${rule}`));
    expect(() => goog.html.SafeStyle.fromConstant(constant('a:b'))).toThrowError(/is not ';'/);
    expect(() => goog.html.SafeStyle.fromConstant(constant('a;'))).toThrowError(/at least one ':'/);
  });

  it('sanitizes and quotes URLs', () => {
    expect(valueOf(`url('javascript:a')`)).toBe(`url('${REFUSED}')`);
    expect(valueOf(goog.html.SafeUrl.sanitize('/<"\\'))).toBe('url("/%3c\\"\\\\")');
  });

  it('lets no value end its declaration', () => {
    for (const value of [constant('a;'), 'url(a})'])
      expect(() => valueOf(value)).toThrowError(/^Value does not allow/);
  });

  it('joins styles', () => {
    const style = goog.html.SafeStyle.fromConstant(constant('a:b;'));
    expect(String(goog.html.SafeStyle.concat(style, [style]))).toBe('a:b;a:b;');
    expect(goog.html.SafeStyle.concat()).toBe(goog.html.SafeStyle.EMPTY);
    expect(goog.html.SafeStyle.fromConstant(constant(''))).toBe(goog.html.SafeStyle.EMPTY);
  });

  difference(
    'stricter',
    '`SafeStyle.create` encodes a line break in a `SafeUrl`, which would end the CSS string.',
    () => valueOf(goog.html.SafeUrl.sanitize('/a\n);top:0')),
    {original: 'url("/a\n);top:0")', ours: 'url("/a%0a);top:0")'},
  );
});
