import {difference, hasDom, isUncompiled} from '../support/spec.js';
import {pretend} from './agents.js';

describe('goog.userAgent', () => {
  it('describes the browser that it runs in, or none', () => {
    const {WEBKIT, GECKO, IE, EDGE_OR_IE, MOBILE, VERSION, DOCUMENT_MODE} = goog.userAgent;
    expect([WEBKIT, goog.userAgent.product.CHROME, VERSION]).toEqual([
      hasDom,
      hasDom,
      hasDom ? '537.36' : '',
    ]);
    expect([GECKO, IE, EDGE_OR_IE, MOBILE, DOCUMENT_MODE]).toEqual([
      false,
      false,
      false,
      false,
      undefined,
    ]);
    expect(goog.userAgent.keyboard.MAC_KEYBOARD).toBe(goog.userAgent.MAC);
  });

  it('gives the navigator and its string', () => {
    const navigator = goog.global.navigator ?? null;
    expect(goog.userAgent.getNavigator()).toBe(navigator);
    expect(goog.userAgent.getNavigatorTyped()).toBe(navigator);
    expect(goog.userAgent.getUserAgentString()).toBe(navigator?.userAgent ?? '');
  });

  it('compares versions', () => {
    expect(goog.userAgent.compare('1.9', '1.10')).toBe(-1);
    expect([537, '538'].map((version) => goog.userAgent.isVersionOrHigher(version))).toEqual([
      hasDom,
      false,
    ]);
    expect([90, 9999].map((version) => goog.userAgent.product.isVersion(version))).toEqual([
      hasDom,
      false,
    ]);
    expect(
      [goog.userAgent.platform.VERSION, 9999].map((version) =>
        goog.userAgent.platform.isVersion(version),
      ),
    ).toEqual([true, false]);
    expect([goog.userAgent.isDocumentModeOrHigher(0), goog.userAgent.isDocumentMode(0)]).toEqual([
      false,
      false,
    ]);
  });

  difference(
    'restored-names',
    '`goog.userAgent.isVersion` is `isVersionOrHigher`',
    () => goog.userAgent.isVersion?.(9999),
    {original: undefined, ours: false},
  );

  if (isUncompiled) {
    difference(
      'plain-fault',
      '`goog.userAgent.product.VERSION` is that of Firefox on iOS too.',
      () => {
        // As `goog.userAgentTestUtil` works the constants out again.
        const {product} = goog.userAgent;
        const {FIREFOX} = product;
        try {
          pretend(goog, 'Mozilla/5.0 (iPhone) FxiOS/124.1 Mobile/15E148 Safari/604.1');
          product.FIREFOX = goog.labs.userAgent.browser.isFirefox();
          return product.determineVersion_();
        } finally {
          product.FIREFOX = FIREFOX;
          pretend(goog);
        }
      },
      {original: '', ours: '124.1'},
    );
  }
});
