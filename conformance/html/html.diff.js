import fc from 'fast-check';
import {agree} from '../support/spec.js';
import {markupText, textOf, urlText, withoutAsserts} from './samples.js';

const cssValue = textOf(
  [
    ...`a1 -,;:{"'[]()/*\\\n!`,
    'url(',
    'url("',
    '")',
    'calc(',
    'rgb(1)',
    'rotateX(',
    'javascript:',
    '[a]',
  ],
  6,
);

/** What `act` gives, or the message of what it throws. */
function outcome(act) {
  try {
    return String(act());
  } catch (error) {
    return `thrown: ${error.message}`;
  }
}
// Input on which a backtracking regular expression takes minutes, so the original is left out.
const SIZE = 300000;

describe('The safe types', () => {
  for (const name of [
    'htmlEscape',
    'htmlEscapePreservingNewlines',
    'htmlEscapePreservingNewlinesAndSpaces',
    'comment',
  ]) {
    agree(`SafeHtml.${name} escapes alike`, [markupText], (lib, text) =>
      String(lib.html.SafeHtml[name](text)),
    );
  }

  const attributes = fc.dictionary(
    fc.constantFrom(
      'id',
      'href',
      'SRC',
      'poster',
      'style',
      'onload',
      'data-a',
      'a b',
      'sandbox',
      'type',
    ),
    fc.oneof(
      markupText,
      urlText,
      fc.constantFrom(null, 0, true),
      fc.record({top: cssValue}, {noNullPrototype: true}),
    ),
    {maxKeys: 2, noNullPrototype: true},
  );
  const content = fc.option(
    fc.oneof(markupText, fc.array(fc.oneof(markupText, fc.array(markupText)))),
  );

  agree(
    'SafeHtml.create writes or refuses alike',
    [fc.constantFrom('a', 'DIV', 'p', 'x-y', 'img', 'Svg', 'a>'), attributes, content],
    (lib, ...args) => outcome(() => lib.html.SafeHtml.create(...args)),
  );

  agree('SafeHtml.createIframe merges attributes alike', [attributes, content], (lib, ...args) =>
    outcome(() => lib.html.SafeHtml.createIframe(null, lib.html.SafeHtml.BR, ...args)),
  );

  const urlFactories =
    'sanitize trySanitize sanitizeAssertUnchanged fromDataUrl fromTelUrl fromSipUrl fromSshUrl fromWhatsAppUrl fromFacebookMessengerUrl';
  agree('SafeUrl accepts the same URLs', [urlText, fc.boolean()], (lib, ...args) =>
    urlFactories.split(' ').map((name) => outcome(() => lib.html.SafeUrl[name](...args))),
  );

  agree(
    'SafeUrl sees a javascript: URL wherever the URL parser does',
    [
      textOf([...'\0\x1f \t\n\r\xa0/a'], 2),
      textOf([...'\t\n\r\f '], 1),
      fc.constantFrom('script:', 'SCRIPT\n:', 'ſcript:', 'script'),
    ],
    (lib, before, inside, rest) =>
      outcome(() =>
        lib.html.SafeUrl.sanitizeJavascriptUrlAssertUnchanged(`${before}java${inside}${rest}a`),
      ),
  );

  agree(
    'SafeUrl accepts the same SMS bodies',
    [textOf([...'?&#a~ %', '?body=', '&body=', '%20', '%ff'])],
    (lib, rest) => String(lib.html.SafeUrl.fromSmsUrl(`sms:${rest}`)),
  );

  agree(
    'SafeUrl accepts the same MIME types',
    [
      fc.constantFrom('audio', 'font', 'IMAGE', 'video', 'text'),
      textOf([...';=', ';a=b', ';a="b,c"'], 1),
    ],
    (lib, kind, rest) =>
      '3gpp 3gpp2 aac L16 midi mp3 mp4 mpeg oga ogg opus x-m4a x-matroska x-wav wav webm bmp gif jpeg jpg png tiff webp x-icon heic heif quicktime svg+xml html'
        .split(' ')
        .filter((format) => lib.html.SafeUrl.isSafeMimeType(`${kind}/${format}${rest}`)),
  );

  const params = fc.option(
    fc.oneof(
      markupText,
      fc.dictionary(markupText, fc.option(fc.oneof(markupText, fc.array(fc.option(fc.nat()))))),
    ),
  );
  agree(
    'TrustedResourceUrl formats alike',
    [textOf([...'/?#a:\\', '//', 'https:', 'a/%{x}', '%{y}'], 5), markupText, params, params],
    (lib, format, x, ...rest) =>
      outcome(() =>
        lib.html.TrustedResourceUrl.formatWithParams(lib.string.Const.from(format), {x}, ...rest),
      ),
  );

  agree('SafeStyle sanitizes values alike', [fc.array(cssValue, {minLength: 10})], (lib, values) =>
    values.map((a) => {
      const create = () => outcome(() => lib.html.SafeStyle.create({a}));
      return [create(), withoutAsserts(create, lib)];
    }),
  );

  agree(
    'SafeStyleSheet accepts the same selectors',
    [fc.array(textOf([...`a []()"'{<\n`, '\\\\', '\\:', '"\\""', '[a="}"]'], 5), {minLength: 10})],
    (lib, selectors) =>
      selectors
        .filter((selector) => !/["'].*"\\""/s.test(selector))
        .map((selector) => outcome(() => lib.html.SafeStyleSheet.createRule(selector, {top: 0}))),
  );
});

describe('Long text that never closes what it opens', () => {
  it('is read to its end by goog.i18n.bidi', () => {
    const {bidi} = ours.i18n;
    expect(bidi.estimateDirection(`${'<&'.repeat(SIZE)}\u05d0`, true)).toBe(-1);
    expect(bidi.guardBracketInText('('.repeat(SIZE)).length).toBe(SIZE);
    expect(bidi.endsWithLtr(`${'a'.repeat(SIZE)}\u05d0`)).toBeFalse();
    expect(bidi.isRtlLanguage(`a${'-Arab'.repeat(SIZE)}-Latn`)).toBeFalse();
  });

  it('is read to its end by goog.string.linkify and goog.format', () => {
    const {findFirstEmail, linkifyPlainTextAsHtml} = ours.string.linkify;
    expect(findFirstEmail(`${'a.'.repeat(SIZE)} b@c.com`)).toBe('b@c.com');
    expect(String(linkifyPlainTextAsHtml(`www.a${'.'.repeat(SIZE)}b @`))).toMatch(/b<\/a> @$/);
    expect(ours.format.isConvertableScaledNumber(`${'1'.repeat(SIZE)}x`)).toBeFalse();
  });

  it('is read to its end by goog.html', () => {
    const {SafeStyle, SafeStyleSheet, utils} = ours.html;
    expect(utils.stripHtmlTags('<a '.repeat(SIZE)).length).toBe(3 * SIZE - 1);
    expect(() => SafeStyle.create({a: `url(${' '.repeat(SIZE)}`})).toThrowError(/allows only/);
    expect(() => SafeStyleSheet.createRule(`"${'\\"'.repeat(SIZE)}`, {})).toThrowError(
      /allows only/,
    );
  });

  it('is read to its end by goog.labs.userAgent', () => {
    const versions = [`Android${' '.repeat(SIZE)}`, 'Android '.repeat(SIZE)].map((agent) => {
      ours.labs.userAgent.util.setUserAgent(agent);
      return ours.labs.userAgent.platform.getVersion();
    });
    ours.labs.userAgent.util.setUserAgent(null);
    expect(versions).toEqual(['', '']);
  });
});
