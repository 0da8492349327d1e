describe('The detectors of dead engines and plug-ins', () => {
  it('find none', () => {
    goog.userAgent.jscript.init();
    expect([
      goog.userAgent.jscript.HAS_JSCRIPT,
      goog.userAgent.iphoto.HAS_IPHOTO,
      goog.userAgent.adobeReader.HAS_READER,
    ]).toEqual([false, false, false]);
    expect([
      goog.userAgent.jscript.isVersion('0'),
      goog.userAgent.jscript.isVersion(5),
      goog.userAgent.iphoto.isVersion('7'),
    ]).toEqual([true, false, false]);
  });
});
