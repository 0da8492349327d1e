describe('goog.locale.scriptToLanguages', () => {
  it("has each of the original's languages under the same script", () => {
    for (const [script, languages] of Object.entries(original.locale.scriptToLanguages))
      expect(ours.locale.scriptToLanguages[script]).toEqual(jasmine.arrayContaining(languages));
  });
});
