import {difference, itWithAsserts, throws} from '../support/spec.js';
import {REFUSED, constant, withoutAsserts} from './samples.js';

describe('goog.html.SafeUrl', () => {
  const url = (factory, ...args) =>
    withoutAsserts(() => goog.html.SafeUrl.unwrap(goog.html.SafeUrl[factory](...args)));
  const PNG = 'data:image/png;base64,QQ==';

  for (const [factory, accepted, refused] of [
    [
      'sanitize',
      ['', 'HTTP://a', 'mailto:a', 'ftp:a', '/a:b', '?a:b', PNG],
      ['javascript:a', ' http:a', 'tel:1', 'data:,a'],
    ],
    ['sanitizeAssertUnchanged', ['https://a', 'a'], ['tel:1', PNG]],
    [
      'sanitizeJavascriptUrlAssertUnchanged',
      ['tel:1', 'a/javascript:', 'java script:a'],
      ['javascript:a', '\x01 Java\nScript:a'],
    ],
    ['fromDataUrl', [PNG], ['data:image/png,a', `${PNG}!`, '/a']],
    ['fromTelUrl', ['TEL:+1'], [':tel:1']],
    ['fromSipUrl', ['sip:a@b.co', 'sips:a%40b.co'], ['sip:a', 'sip:a@b.co;x']],
    [
      'fromSmsUrl',
      ['sms:1', 'sms:1?body=', 'sms:1?body=a%20b&x=!#?body=!'],
      ['sms:1?body=a b', 'sms:?body=%ff', 'sms:?body=a&body=b', 'tel:1'],
    ],
    ['fromSshUrl', ['ssh://a'], ['ssh:a']],
    ['fromFacebookMessengerUrl', ['fb-messenger://share?a'], ['fb-messenger://a']],
    ['fromWhatsAppUrl', ['whatsapp://send?a'], ['whatsapp://a']],
  ]) {
    it(`${factory} keeps what it accepts and replaces the rest`, () => {
      expect(accepted.map((text) => url(factory, text))).toEqual(accepted);
      expect(refused.map((text) => url(factory, text))).toEqual(refused.map(() => REFUSED));
    });
  }

  it('passes its own instances through, and reads other typed strings', () => {
    const {SafeUrl} = goog.html;
    const own = SafeUrl.fromConstant(constant('javascript:void 0'));
    for (const factory of [
      'sanitize',
      'trySanitize',
      'sanitizeAssertUnchanged',
      'sanitizeJavascriptUrlAssertUnchanged',
    ]) {
      expect(SafeUrl[factory](own)).toBe(own);
      expect(url(factory, constant('/a'))).toBe('/a');
    }
    expect(
      url('fromTrustedResourceUrl', goog.html.TrustedResourceUrl.fromConstant(constant('x:y'))),
    ).toBe('x:y');
  });

  it('gives null or the shared instance for a refusal', () => {
    const {SafeUrl} = goog.html;
    expect([SafeUrl.trySanitize('x:y'), SafeUrl.tryFromDataUrl('/a')]).toEqual([null, null]);
    expect(SafeUrl.sanitize('x:y')).toBe(SafeUrl.INNOCUOUS_URL);
    expect(String(SafeUrl.ABOUT_BLANK)).toBe('about:blank');
    expect(SafeUrl.SAFE_URL_PATTERN.test('x:y')).toBeFalse();
  });

  it('removes escaped line breaks from data, which then counts as changed', () => {
    expect(url('fromDataUrl', `${PNG}%0D%0A`)).toBe(PNG);
    expect([PNG, `${PNG}%0A`].map((text) => url('sanitizeAssertUnchanged', text, true))).toEqual([
      PNG,
      REFUSED,
    ]);
  });

  itWithAsserts('names the URL that it had to change', () => {
    expect(() => goog.html.SafeUrl.sanitizeAssertUnchanged('x:y')).toThrowError(
      /x:y does not match the safe URL pattern/,
    );
    expect(() =>
      goog.html.SafeUrl.sanitizeJavascriptUrlAssertUnchanged('javascript:y'),
    ).toThrowError(/javascript:y is a javascript: URL/);
  });

  it('reads a scheme as the browser does', () => {
    expect([' TEL:1', '/a'].map(goog.html.SafeUrl.extractScheme)).toEqual(['tel:', 'https:']);
  });

  it('accepts the URLs of listed extensions', () => {
    for (const [browser, scheme] of [
      ['Chrome', 'chrome'],
      ['Firefox', 'moz'],
      ['Edge', 'ms-browser'],
    ]) {
      const [factory, page] = [`sanitize${browser}ExtensionUrl`, `${scheme}-extension://id/a`];
      expect(url(factory, page, constant('id'))).toBe(page);
      expect(url(factory, page, ['x', 'id'].map(constant))).toBe(page);
      expect(url(factory, page, constant('i'))).toBe(REFUSED);
      expect(url(factory, 'other-extension://id/a', constant('id'))).toBe(REFUSED);
    }
  });

  it('makes and revokes URLs for blobs of media only', async () => {
    const types = [
      'audio/L16',
      'font/woff2',
      'video/mp4;codecs="a, b"',
      'image/svg+xml',
      'text/html',
      'image/png;',
    ];
    expect(types.filter(goog.html.SafeUrl.isSafeMimeType)).toEqual(types.slice(0, 3));
    expect(url('fromBlob', new Blob([], {type: 'text/html'}))).toBe(REFUSED);
    const image = goog.html.SafeUrl.fromBlob(new Blob(['dots'], {type: 'image/png'}));
    expect(await (await fetch(String(image))).text()).toBe('dots');
    goog.html.SafeUrl.revokeObjectUrl(image);
    await expectAsync(fetch(String(image))).toBeRejected();
  });

  difference(
    'plain-fault',
    '`SafeUrl.fromSmsUrl` checks a `BODY` in upper case like any other.',
    () => url('fromSmsUrl', 'sms:1?BODY=a'),
    {
      original: throws(TypeError),
      ours: 'sms:1?BODY=a',
    },
  );

  difference(
    'stricter',
    '`goog.dom.safe` and `SafeUrl.sanitizeJavascriptUrlAssertUnchanged` refuse a `javascript:` URL even if it does not parse.',
    () => url('sanitizeJavascriptUrlAssertUnchanged', 'javascript://[/'),
    {original: 'javascript://[/', ours: REFUSED},
  );
});
