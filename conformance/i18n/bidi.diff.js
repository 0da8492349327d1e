import fc from 'fast-check';
import {textOf} from '../html/samples.js';
import {agree} from '../support/spec.js';

const text = fc.oneof(
  textOf(
    [...'a1 .\n<>&;()[]{}"\'\u05d0\u0627\u06f1\u200e\ufeff\u4e00𐤀😀', 'http://', ' \u05d0'],
    12,
  ),
  fc.string({unit: 'binary', maxLength: 3}),
);
const flag = fc.constantFrom(undefined, true, false);
const dir = fc.constantFrom(null, 1, -1, 0);

describe('Bidirectional text', () => {
  const functions =
    'hasAnyRtl hasAnyLtr isRtlChar isLtrChar isNeutralChar startsWithRtl startsWithLtr endsWithRtl endsWithLtr isNeutralText estimateDirection guardBracketInText enforceRtlInHtml normalizeHebrewQuote';
  agree('is read alike', [fc.array(text, {minLength: 10}), flag], (lib, texts, option) =>
    texts.map((sample) => functions.split(' ').map((name) => lib.i18n.bidi[name](sample, option))),
  );

  it('has the same direction for every code unit', () => {
    const directions = ({i18n: {bidi}}) =>
      Array.from({length: 0x10000}, (_, code) => String.fromCharCode(code))
        .map((unit) => bidi.isLtrChar(unit) + 2 * bidi.isRtlChar(unit))
        .join('');
    expect(directions(ours) === directions(original)).toBeTrue();
  });

  agree(
    'has the same languages',
    [textOf(['ar', 'dv', 'en', 'x', '-', '_', '-Arab', '-latn', '_Cyrl', '-Thaa'], 4)],
    (lib, tag) => lib.i18n.bidi.isRtlLanguage(tag),
  );

  agree(
    'is mirrored alike in CSS',
    [textOf([':', ' ', '1px ', '.2 ', '3\n', ':4 5 6 ', 'a', 'Left', 'right'])],
    (lib, css) => lib.i18n.bidi.mirrorCSS(css),
  );

  agree(
    'is wrapped alike',
    [dir, flag, dir, text, flag, flag],
    (lib, context, alwaysSpan, known, sample, isHtml, resets) => {
      const formatter = new lib.i18n.BidiFormatter(context, alwaysSpan);
      return [
        formatter.unicodeWrapWithKnownDir(known, sample, isHtml, resets),
        String(
          formatter.spanWrapSafeHtmlWithKnownDir(
            known,
            lib.html.SafeHtml.htmlEscape(sample),
            resets,
          ),
        ),
        formatter.markAfterKnownDir(known, sample, isHtml),
        formatter.knownDirAttr(known),
        formatter.knownDirAttrValue(known),
      ];
    },
  );
});

describe('Grapheme breaks', () => {
  const ONE_OF_EACH = [
    ...'a\0\u0301\u0600\u093f\u0915\u094d\u1100\u1161\u11a8\uac00\uac01\r\n🇫\u200d👍❤🏽👦',
  ];

  it('agree between all kinds of code point', () => {
    const codes = ONE_OF_EACH.map((sample) => sample.codePointAt(0));
    const table = ({i18n}) =>
      [true, false].map((extended) =>
        codes.map((a) =>
          codes.map((b) => +i18n.GraphemeBreak.hasGraphemeBreak(a, b, extended)).join(''),
        ),
      );
    expect(table(ours)).toEqual(table(original));
  });

  agree(
    'agree on either side of any code point',
    [
      fc.array(
        fc.oneof(fc.nat(0x3400), fc.integer({min: 0xa000, max: 0x1fa00}), fc.nat(0x10ffff)),
        {minLength: 30},
      ),
    ],
    ({i18n: {GraphemeBreak}}, codes) =>
      codes.map((code) =>
        ONE_OF_EACH.map((sample) => sample.codePointAt(0))
          .map(
            (other) =>
              GraphemeBreak.hasGraphemeBreak(code, other) +
              2 * GraphemeBreak.hasGraphemeBreak(other, code),
          )
          .join(''),
      ),
  );

  agree(
    'agree between strings',
    [fc.oneof(textOf(ONE_OF_EACH, 3), textOf([...'🇫👍\u0301\u0600'], 5)), flag],
    (lib, before, extended) =>
      ONE_OF_EACH.map((after) =>
        lib.i18n.GraphemeBreak.hasGraphemeBreakStrings(before, after, extended),
      ),
  );
});
