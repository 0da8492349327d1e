import {difference, itWithAsserts, throws} from '../support/spec.js';
import {constant} from './samples.js';

describe('goog.html.SafeStyleSheet', () => {
  const rule = (selector, style = {}) =>
    String(goog.html.SafeStyleSheet.createRule(selector, style));

  it('writes a rule that cannot close its element', () => {
    expect(rule('a:not([b="{\\""]) > *', {top: 0})).toBe('a:not([b="{\\""]) > *{top:0;}');
    expect(rule('a', goog.html.SafeStyle.fromConstant(constant('content:"<";')))).toBe(
      'a{content:"\\3C ";}',
    );
  });

  it('refuses what is more than a selector', () => {
    expect(() => rule('[a="<"]')).toThrowError(/^Selector does not allow '<'/);
    for (const bad of ['a{}b', '@import', '[a="]', ''])
      expect(() => rule(bad)).toThrowError(/^Selector allows only/);
    for (const bad of ['a(', '([)]', ']']) expect(() => rule(bad)).toThrowError(/must be balanced/);
  });

  it('joins constants', () => {
    const sheet = goog.html.SafeStyleSheet.fromConstant(constant('a{}'));
    expect(String(goog.html.SafeStyleSheet.concat(sheet, [sheet]))).toBe('a{}a{}');
    expect(goog.html.SafeStyleSheet.fromConstant(constant(''))).toBe(
      goog.html.SafeStyleSheet.EMPTY,
    );
  });

  itWithAsserts('fails an assertion for a constant with <', () => {
    expect(() => goog.html.SafeStyleSheet.fromConstant(constant('<'))).toThrowError(
      /Forbidden '<'/,
    );
  });

  difference(
    'stricter',
    '`SafeStyleSheet.createRule` does not take an escaped quote for the start of a string, which could hide whole rules.',
    () => rule('a\\"{}b{top:0}"'),
    {original: 'a\\"{}b{top:0}"{}', ours: throws(Error)},
  );
});
