// Input on which a backtracking regular expression takes minutes, so the original is left out.
const SIZE = 300000;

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
