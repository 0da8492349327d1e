import {itWithAsserts} from '../support/spec.js';

describe('goog.html.SafeHtmlFormatter', () => {
  let formatter;
  beforeEach(() => (formatter = new goog.html.SafeHtmlFormatter()));

  it('escapes the message and fills the placeholders', () => {
    const parts = [
      formatter.startTag('a', {href: '/?a&b'}),
      formatter.text('<'),
      formatter.startTag('br'),
      formatter.endTag('A'),
    ];
    const html = formatter.format(`<${parts.join('')}${formatter.safeHtml(goog.html.SafeHtml.BR)}`);
    expect(goog.html.SafeHtml.unwrap(html)).toBe('&lt;<a href="/?a&amp;b">&lt;<br></A><br>');
  });

  it('fills no placeholder that is in text, or that another formatter made', () => {
    const [own, foreign] = [formatter, new goog.html.SafeHtmlFormatter()].map((maker) =>
      maker.startTag('hr'),
    );
    expect(String(formatter.format(formatter.text(own) + foreign))).toBe(own + foreign);
  });

  it('refuses the tags that SafeHtml refuses', () => {
    expect(() => formatter.startTag('script')).toThrowError();
    expect(() => formatter.endTag('a>')).toThrowError();
  });

  itWithAsserts('fails an assertion for tags that do not pair up', () => {
    expect(() => formatter.format(formatter.startTag('b') + formatter.startTag('i'))).toThrowError(
      /unclosed tags, got <b>, <i>\./,
    );
    expect(() => formatter.format(formatter.startTag('b') + formatter.endTag('i'))).toThrowError(
      /Expected <\/b>, got <\/i>\./,
    );
  });
});
