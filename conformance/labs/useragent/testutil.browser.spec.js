import {itUncompiled} from '../../support/spec.js';

describe('goog.labs.userAgent.testUtil', () => {
  const {resetUserAgent, setUserAgent} = goog.labs.userAgent.testUtil;
  const agents = goog.labs.userAgent.testAgents;
  const hints = goog.labs.userAgent.testAgentData;
  const {isChrome, isFirefox, isOpera} = goog.labs.userAgent.browser;
  afterEach(() => {
    setUserAgent('', null);
    resetUserAgent();
    goog.userAgentTestUtil.reinitializeUserAgent();
  });

  it('poses as another browser, by its string or its hints', () => {
    setUserAgent(agents.FIREFOX_LINUX, null);
    expect([isFirefox(), isChrome()]).toEqual([true, false]);
    setUserAgent('', hints.OPERACHROMIUM_USERAGENT_DATA);
    expect(goog.labs.userAgent.util.matchUserAgentDataBrand('Opera')).toBeTrue();
    resetUserAgent();
    expect([isFirefox(), isOpera()]).toEqual([false, false]);
  });

  it('has hints that give only the details that were added', async () => {
    const plain = hints.CHROME_USERAGENT_DATA_MOBILE;
    const rich = hints.withHighEntropyData(plain, {model: 'M', bitness: '64'});
    expect([rich.mobile, rich.platform, await rich.getHighEntropyValues(['model'])]).toEqual([
      true,
      'Android',
      {model: 'M'},
    ]);
    await expectAsync(rich.getHighEntropyValues(['architecture'])).toBeRejectedWithError(
      /architecture/,
    );
    await expectAsync(plain.getHighEntropyValues(['model'])).toBeRejected();
    expect(
      await hints.CHROME_NO_FULLVERSIONLIST_USERAGENT_DATA.getHighEntropyValues([
        'fullVersionList',
      ]),
    ).toEqual({});
  });

  itUncompiled('lets goog.userAgentTestUtil work the constants out again', () => {
    const {getUserAgentDetected, reinitializeUserAgent} = goog.userAgentTestUtil;
    expect(goog.userAgent.isVersionOrHigher(500)).toBeTrue();
    setUserAgent('Mozilla/5.0 (Windows NT 6.1; rv:99.0) Gecko/20100101 Firefox/99.1', null);
    reinitializeUserAgent();
    const {platform, product, VERSION, WINDOWS} = goog.userAgent;
    expect([VERSION, WINDOWS, platform.VERSION, product.FIREFOX, product.VERSION]).toEqual([
      '99.0',
      true,
      '6.1',
      true,
      '99.1',
    ]);
    expect([
      goog.userAgent.isVersionOrHigher(500),
      ...['GECKO', 'WEBKIT'].map(getUserAgentDetected),
    ]).toEqual([false, true, false]);
    expect(() => getUserAgentDetected('MAC')).toThrowError('Unrecognized user agent');
  });

  it('verifier reads the version of Internet Explorer', () => {
    const verifier = goog.labs.useragent.verifier;
    const agent = spyOnProperty(Navigator.prototype, 'userAgent');
    const versionsOf = (text) => {
      agent.and.returnValue(text);
      return `${verifier.detectIeVersionByNavigator()} ${verifier.getCorrectedIEVersionByNavigator()}`;
    };
    expect(
      [
        'Firefox rv:99',
        'MSIE 7.0',
        'MSIE 7.0; Trident/5.0',
        'MSIE 9.0; Trident/7.0; rv:11.0',
        'MSIE 10.0',
      ].map(versionsOf),
    ).toEqual(['0 0', '7 7', '7 9', '9 11', '10 10']);
    expect(verifier.detectIeVersionByBehavior()).toBe(verifier.NOT_IE);
    agent.and.callThrough();
  });
});
