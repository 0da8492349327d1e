import {difference} from '../support/spec.js';
import {HEBREW, LRE, LRM, PDF, RLE, RLM} from './marks.js';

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
