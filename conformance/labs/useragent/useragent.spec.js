import {AGENTS, hints, pretend} from '../../useragent/agents.js';

describe('goog.labs.userAgent', () => {
  afterEach(() => pretend(goog));

  const accepted = (check) =>
    Object.keys(AGENTS)
      .filter((name) => (pretend(goog, AGENTS[name]), check()))
      .join(' ');

  const checks = {
    browser: [
      () => goog.labs.userAgent.browser,
      {
        isChrome: 'chrome chromebook chromecast pixel silk edge opera iosChrome',
        isSilk: 'silk',
        isAndroidBrowser: 'stock',
        isEdgeChromium: 'edge',
        isEdge: 'oldEdge',
        isOperaChromium: 'opera',
        isOpera: 'presto',
        isFirefox: 'firefox kai',
        isSafari: 'safari iphone ipod',
        isCoast: 'coast',
        isIosWebview: 'ipadApp',
        isIE: 'ie11 ie9',
      },
    ],
    engine: [
      () => goog.labs.userAgent.engine,
      {
        isPresto: 'presto',
        isTrident: 'ie11 ie9',
        isEdge: 'oldEdge',
        isGecko: 'firefox kai',
        isWebKit:
          'chrome chromebook chromecast pixel silk stock edge opera safari iphone iosChrome coast ipadApp ipod',
      },
    ],
    platform: [
      () => goog.labs.userAgent.platform,
      {
        isAndroid: 'pixel silk stock',
        isMacintosh: 'safari',
        isLinux: 'chromecast pixel silk stock firefox',
        isWindows: 'chrome edge oldEdge opera presto ie11 ie9',
        isChromeOS: 'chromebook',
        isChromecast: 'chromecast',
        isKaiOS: 'kai',
        isIphone: 'iphone iosChrome coast',
        isIpad: 'ipadApp',
        isIpod: 'ipod',
        isIos: 'iphone iosChrome coast ipadApp ipod',
      },
    ],
    device: [
      () => goog.labs.userAgent.device,
      {
        isMobile: 'pixel iphone iosChrome coast ipod',
        isTablet: 'silk stock ipadApp',
        isDesktop:
          'chrome chromebook chromecast edge oldEdge opera presto firefox kai safari ie11 ie9',
      },
    ],
  };
  for (const [part, [namespace, table]] of Object.entries(checks)) {
    for (const [name, agents] of Object.entries(table)) {
      it(`${part}.${name} accepts only ${agents}`, () =>
        expect(accepted(namespace()[name])).toBe(agents));
    }
  }

  for (const [name, versions] of Object.entries({
    chrome: ['96.0.4664.45', '537.36', '10.0'],
    chromebook: ['120.0.0.0', '537.36', '14541.0.0'],
    silk: ['95.3.7', '537.36', '9'],
    edge: ['96.0.1054.34', '537.36', '10.0'],
    oldEdge: ['18.17763', '18.17763', '10.0'],
    presto: ['12.18', '2.12.388', '6.1'],
    kai: ['48.0', '48.0', '2.5'],
    safari: ['17.4', '605.1.15', '10.15.7'],
    iphone: ['17.4', '605.1.15', '17.4'],
    ie9: ['9.0', '5.0', '6.1'],
  })) {
    it(`reads the versions of the browser, engine and system of ${name}`, () => {
      pretend(goog, AGENTS[name]);
      const parts = [
        goog.labs.userAgent.browser,
        goog.labs.userAgent.engine,
        goog.labs.userAgent.platform,
      ];
      expect(parts.map((part) => part.getVersion())).toEqual(versions);
      expect(parts.map((part, at) => part.isVersionOrHigher(versions[at]))).toEqual([
        true,
        true,
        true,
      ]);
      expect(parts.map((part) => part.isVersionOrHigher(99999))).toEqual([false, false, false]);
    });
  }

  it('compares major versions of a brand, and never those of another', () => {
    const {Brand, isAtLeast, isAtMost} = goog.labs.userAgent.browser;
    pretend(goog, AGENTS.opera);
    expect([82, 83].map((major) => isAtLeast(Brand.OPERA, major))).toEqual([true, false]);
    expect([95, 96].map((major) => isAtMost(Brand.CHROMIUM, major))).toEqual([false, true]);
    expect([isAtLeast(Brand.SAFARI, 0), isAtMost(Brand.SAFARI, 999)]).toEqual([false, false]);
  });

  it('matches and splits the string that was set', () => {
    const {util} = goog.labs.userAgent;
    util.setUserAgent('Tool/1.0 (a; b) Other Part/2');
    expect([util.matchUserAgent('tool'), util.matchUserAgentIgnoreCase('tool')]).toEqual([
      false,
      true,
    ]);
    expect(util.extractVersionTuples(util.getUserAgent())).toEqual([
      ['Tool', '1.0', 'a; b'],
      ['Other Part', '2', undefined],
    ]);
    expect(util.getNativeUserAgentString()).toBe(goog.global.navigator?.userAgent ?? '');
  });

  it('prefers client hints to the string only when asked to', () => {
    const {util, browser, platform, device} = goog.labs.userAgent;
    const seen = () => [
      goog.labs.userAgent.useClientHints(),
      util.matchUserAgentDataBrand('Chrom'),
      browser.isChrome(),
      platform.isMacintosh(),
      device.isMobile(),
    ];
    pretend(goog, AGENTS.firefox, hints({mobile: true}));
    expect(seen()).toEqual([true, true, true, true, true]);
    goog.labs.userAgent.setUseClientHintsForTesting(goog.flags.USE_USER_AGENT_CLIENT_HINTS);
    expect(seen()).toEqual([false, false, false, false, false]);
    expect(util.getUserAgentData().platform).toBe('macOS');
  });

  for (const [source, data, before, full, system] of [
    ['client hints', hints(), '110', '110.0.5481.77', '13.2.0'],
    ['the string', null, '96.0.4664.45', '96.0.4664.45', '10.0'],
  ]) {
    it(`gives full versions from ${source} once they are loaded`, async () => {
      const {browser, platform} = goog.labs.userAgent;
      pretend(goog, AGENTS.chrome, data);
      const version = browser.fullVersionOf('Chromium');
      expect([
        version.getIfLoaded(),
        platform.version.getIfLoaded(),
        browser.fullVersionOf('Opera'),
      ]).toEqual([undefined, undefined, undefined]);
      expect(browser.getVersionStringForLogging('Chromium')).toBe(before);
      expect((await version.load()).isAtLeast(full)).toBeTrue();
      browser.resetForTesting();
      await Promise.all([browser.loadFullVersions(), platform.version.load()]);
      expect(version.getIfLoaded().toVersionStringForLogging()).toBe(full);
      expect(browser.getVersionStringForLogging('Chromium')).toBe(full);
      expect(platform.version.getIfLoaded().toVersionStringForLogging()).toBe(system);
    });
  }

  it('asks for a high-entropy value once, and cannot be reset meanwhile', async () => {
    const ask = jasmine.createSpy().and.resolveTo({model: 'Pixel'});
    pretend(goog, '', hints({getHighEntropyValues: ask}));
    const model = new goog.labs.userAgent.highEntropy.highEntropyValue.HighEntropyValue('model');
    const loads = Promise.all([model.load(), model.load()]);
    expect(() => model.resetForTesting()).toThrowError('Unsafe call to resetForTesting');
    expect(await loads).toEqual(['Pixel', 'Pixel']);
    expect(ask).toHaveBeenCalledOnceWith(['model']);
    expect(
      goog.labs.userAgent.highEntropy.highEntropyData.platformVersion.getIfLoaded(),
    ).toBeUndefined();
  });

  it('does not take Windows for an iPad that asks for desktop sites', () => {
    pretend(goog, AGENTS.chrome);
    expect(goog.labs.userAgent.extra.isSafariDesktopOnMobile()).toBeFalse();
  });
});
