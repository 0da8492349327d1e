const WEBKIT = 'AppleWebKit/605.1.15 (KHTML, like Gecko)';
const blink = (system, tail) =>
  `Mozilla/5.0 (${system}) AppleWebKit/537.36 (KHTML, like Gecko) ${tail}`;
const WINDOWS = 'Windows NT 10.0; Win64; x64';
const IPHONE = `Mozilla/5.0 (iPhone; CPU iPhone OS 17_4 like Mac OS X) ${WEBKIT}`;

/** User agent strings as browsers send them. */
export const AGENTS = {
  chrome: blink(WINDOWS, 'Chrome/96.0.4664.45 Safari/537.36'),
  chromebook: blink('X11; CrOS x86_64 14541.0.0', 'Chrome/120.0.0.0 Safari/537.36'),
  chromecast: blink('X11; Linux armv7l', 'Chrome/90.0.4430.225 Safari/537.36 CrKey/1.56'),
  pixel: blink('Linux; Android 14; Pixel 8', 'Chrome/121.0.0.0 Mobile Safari/537.36'),
  silk: blink('Linux; Android 9; KFMAWI', 'Silk/95.3.7 like Chrome/95.0.4638.74 Safari/537.36'),
  stock: blink('Linux; U; Android 4.1.2; Nexus 7', 'Version/4.0 Safari/534.30'),
  edge: blink(WINDOWS, 'Chrome/96.0.4664.45 Safari/537.36 Edg/96.0.1054.34'),
  oldEdge: blink(WINDOWS, 'Chrome/64.0.3282.140 Safari/537.36 Edge/18.17763'),
  opera: blink(WINDOWS, 'Chrome/96.0.4664.45 Safari/537.36 OPR/82.0.4227.23'),
  presto: 'Opera/9.80 (Windows NT 6.1) Presto/2.12.388 Version/12.18',
  firefox: 'Mozilla/5.0 (X11; Linux x86_64; rv:124.0) Gecko/20100101 Firefox/124.0',
  kai: 'Mozilla/5.0 (Mobile; Nokia_8110; rv:48.0) Gecko/48.0 Firefox/48.0 KAIOS/2.5',
  safari: `Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) ${WEBKIT} Version/17.4 Safari/605.1.15`,
  iphone: `${IPHONE} Version/17.4 Mobile/15E148 Safari/604.1`,
  iosChrome: `${IPHONE} CriOS/123.0.6312.52 Mobile/15E148 Safari/604.1`,
  coast: `${IPHONE} Coast/5.04 Mobile/15E148 Safari/7534.48.3`,
  ipadApp: `Mozilla/5.0 (iPad; CPU OS 16_1 like Mac OS X) ${WEBKIT} Mobile/15E148`,
  ipod: `Mozilla/5.0 (iPod touch; CPU iPhone OS 12_5 like Mac OS X) ${WEBKIT} Version/12.1 Mobile/15E148 Safari/604.1`,
  ie11: 'Mozilla/5.0 (Windows NT 6.3; Trident/7.0; rv:11.0) like Gecko',
  ie9: 'Mozilla/4.0 (compatible; MSIE 7.0; Windows NT 6.1; Trident/5.0)',
};

/** Client hints of Chromium 110 on a Mac, or with what `changes` says. */
export const hints = (changes) => ({
  brands: [{brand: 'Chromium', version: '110'}],
  mobile: false,
  platform: 'macOS',
  getHighEntropyValues: async () => ({
    fullVersionList: [{brand: 'Chromium', version: '110.0.5481.77'}],
    platformVersion: '13.2.0',
  }),
  ...changes,
});

/** Makes `lib` see this browser; with no arguments, the real one. */
export function pretend(lib, agent, data = null) {
  const {userAgent} = lib.labs;
  userAgent.util.setUserAgent(agent);
  if (agent === undefined) userAgent.util.resetUserAgentData();
  else userAgent.util.setUserAgentData(data);
  userAgent.setUseClientHintsForTesting(!!data);
  userAgent.browser.resetForTesting();
  userAgent.platform.version.resetForTesting();
}
