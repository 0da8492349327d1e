import {HEBREW, LRE, LRM, PDF, RLE, RLM} from './marks.js';

describe('goog.i18n.BidiFormatter', () => {
  const inContext = (...args) => new goog.i18n.BidiFormatter(...args);

  it('holds its context, of which neutral means unknown', () => {
    const formatter = inContext(0);
    const state = () =>
      ['getContextDir', 'getAlwaysSpan', 'mark', 'startEdge', 'endEdge'].map((name) =>
        formatter[name](),
      );
    expect(state()).toEqual([null, false, '', 'left', 'right']);
    formatter.setContextDir(true);
    formatter.setAlwaysSpan(true);
    expect(state()).toEqual([-1, true, RLM, 'right', 'left']);
  });

  it('writes a dir attribute only where the text departs from the context', () => {
    expect(['a', HEBREW, '.'].map((text) => inContext(-1).dirAttr(text))).toEqual([
      'dir="ltr"',
      '',
      '',
    ]);
    expect(['a', HEBREW, '.'].map((text) => inContext(-1).dirAttrValue(text))).toEqual([
      'ltr',
      'rtl',
      'rtl',
    ]);
  });

  it('wraps markup in a span, and resets the direction after it', () => {
    const wrap = (formatter, text, ...rest) =>
      String(formatter.spanWrapSafeHtml(goog.html.SafeHtml.htmlEscape(text), ...rest));
    expect(wrap(inContext(1), `<${HEBREW}`)).toBe(`<span dir="rtl">&lt;${HEBREW}</span>${LRM}`);
    expect(wrap(inContext(1), HEBREW, false)).toBe(`<span dir="rtl">${HEBREW}</span>`);
    expect([wrap(inContext(1), 'a'), wrap(inContext(1, true), 'a')]).toEqual([
      'a',
      '<span>a</span>',
    ]);
  });

  it('wraps text in formatting characters', () => {
    expect(inContext(-1).unicodeWrap('a')).toBe(`${LRE}a${PDF}${RLM}`);
    expect(inContext(null).unicodeWrap(HEBREW)).toBe(`${RLE}${HEBREW}${PDF}`);
  });

  it('marks text that only ends against the context', () => {
    expect([`a a ${HEBREW}`, `${HEBREW} a a`].map((text) => inContext(1).markAfter(text))).toEqual([
      LRM,
      '',
    ]);
  });
});
