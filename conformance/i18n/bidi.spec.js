import {difference} from '../support/spec.js';

const [HEBREW, LRM, RLM, LRE, RLE, PDF] = '\u05d0\u200e\u200f\u202a\u202b\u202c';

describe('goog.i18n.bidi', () => {
  const SAMPLES = {
    empty: '',
    digits: '12',
    latin: 'a',
    hebrew: HEBREW,
    latinFirst: `.a ${HEBREW}.`,
    hebrewFirst: `.${HEBREW} a.`,
    address: 'http://a',
  };

  for (const [names, accepted] of Object.entries({
    'hasAnyRtl hasRtlChar detectRtlDirectionality': 'hebrew latinFirst hebrewFirst',
    hasAnyLtr: 'latin latinFirst hebrewFirst address',
    isRtlChar: 'hebrew',
    isLtrChar: 'latin address',
    isNeutralChar: 'empty digits latinFirst hebrewFirst',
    'startsWithRtl isRtlText': 'hebrew hebrewFirst',
    'startsWithLtr isLtrText': 'latin latinFirst address',
    'endsWithRtl isRtlExitText': 'hebrew latinFirst',
    'endsWithLtr isLtrExitText': 'latin hebrewFirst address',
    isNeutralText: 'empty digits address',
  })) {
    it(`${names} holds for: ${accepted}`, () => {
      for (const name of names.split(' ')) {
        expect(
          Object.keys(SAMPLES)
            .filter((key) => goog.i18n.bidi[name](SAMPLES[key]))
            .join(' '),
        ).toBe(accepted);
      }
    });
  }

  it('ignores tags and entities on request', () => {
    expect(
      [false, true].map((isHtml) => goog.i18n.bidi.startsWithRtl(`<b>&lt;${HEBREW}`, isHtml)),
    ).toEqual([false, true]);
  });

  it('estimates right-to-left when more than two words in five are', () => {
    const texts = [
      '',
      '1',
      '\u06f1',
      `${HEBREW} ${HEBREW} a a a`,
      `${HEBREW} a 1 2`,
      `${HEBREW} http://a http://b`,
    ];
    expect(texts.map((text) => goog.i18n.bidi.estimateDirection(text))).toEqual([
      0, 1, 1, 1, -1, -1,
    ]);
  });

  it('converts signs and booleans to directions', () => {
    expect([5, -5, 0, true, false, null].map((dir) => goog.i18n.bidi.toDir(dir))).toEqual([
      1,
      -1,
      0,
      -1,
      1,
      null,
    ]);
    expect(goog.i18n.bidi.toDir(0, true)).toBeNull();
  });

  it('knows the direction of a language, and lets its script overrule it', () => {
    const tags = ['AR', 'he_IL', 'az-Arab-IR', 'ckb', 'en', 'arn', 'ug-Latn', 'Arab'];
    expect(tags.filter(goog.i18n.bidi.isRtlLanguage)).toEqual(tags.slice(0, 4));
    expect([goog.i18n.bidi.IS_RTL, goog.i18n.bidi.I18N_LEFT]).toEqual([false, 'left']);
  });

  it('guards brackets with the mark of the context', () => {
    expect(goog.i18n.bidi.guardBracketInText('((a)) [b\n]')).toBe(`${LRM}((a))${LRM} [b\n]`);
    expect(goog.i18n.bidi.guardBracketInText('<a>', true)).toBe(`${RLM}<a>${RLM}`);
  });

  it('enforces a direction', () => {
    expect(goog.i18n.bidi.enforceRtlInHtml('<p>a</p>')).toBe('<p dir=rtl>a</p>');
    expect(goog.i18n.bidi.enforceLtrInHtml('a')).toBe('\n<span dir=ltr>a</span>');
    expect(goog.i18n.bidi.enforceRtlInText('a') + goog.i18n.bidi.enforceLtrInText('b')).toBe(
      `${RLE}a${PDF}${LRE}b${PDF}`,
    );
  });

  it('mirrors CSS and normalizes Hebrew quotes', () => {
    expect(goog.i18n.bidi.mirrorCSS('margin: 1px 2px .3em 4px;LEFT:0;float:right')).toBe(
      'margin:1px 4px .3em 2px;right:0;float:left',
    );
    expect(goog.i18n.bidi.normalizeHebrewQuote(`"${HEBREW}"${HEBREW}'`)).toBe(
      `"${HEBREW}\u05f4${HEBREW}\u05f3`,
    );
  });

  it("sets an element's direction", () => {
    const element = {style: {}, removeAttribute: (name) => delete element[name]};
    goog.i18n.bidi.setElementDirAndAlign(element, true);
    goog.i18n.bidi.setElementDirAndAlign(element, 0);
    expect([element.dir, element.style.textAlign]).toEqual(['rtl', 'right']);
    const dirs = ['a', HEBREW, '.'].map(
      (text) => (goog.i18n.bidi.setElementDirByTextDirectionality(element, text), element.dir),
    );
    expect(dirs).toEqual(['ltr', 'rtl', undefined]);
  });

  difference(
    'plain-fault',
    '`bidi.mirrorCSS` leaves percent signs alone.',
    () => goog.i18n.bidi.mirrorCSS('content:"%%%%"'),
    {
      original: 'content:"right"',
      ours: 'content:"%%%%"',
    },
  );
});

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

describe('goog.i18n.GraphemeBreak', () => {
  it('keeps the parts of a grapheme together', () => {
    const breaks = (pair, extended) =>
      goog.i18n.GraphemeBreak.hasGraphemeBreak(
        ...[...pair].map((part) => part.codePointAt(0)),
        extended,
      );
    expect(
      ['\r\n', 'e\u0301', '\u1100\u1161', '\uac00\u11a8', '\u094d\u0915', '👍🏽'].some((pair) =>
        breaks(pair),
      ),
    ).toBeFalse();
    expect(['ab', '\n\r', '\n\u0301', '\uac01\u1161'].every((pair) => breaks(pair))).toBeTrue();
    expect([true, false].map((extended) => breaks('\u0915\u093f', extended))).toEqual([
      false,
      true,
    ]);
  });

  it('looks back through a string for flags and emoji', () => {
    const pairs = [
      ['🇫', '🇷'],
      ['🇫🇷', '🇫'],
      ['👍\ufe0f', '🏽'],
      ['a\ufe0f', '🏽'],
      ['', '\u0301'],
    ];
    expect(pairs.map((pair) => goog.i18n.GraphemeBreak.hasGraphemeBreakStrings(...pair))).toEqual([
      false,
      true,
      false,
      true,
      true,
    ]);
  });
});
