describe('goog.events.Listenable', () => {
  it('is implemented by the classes that say so', () => {
    class Custom {}
    goog.events.Listenable.addImplementation(Custom);
    expect([new Custom(), {}, null].map(goog.events.Listenable.isImplementedBy)).toEqual([
      true,
      false,
      false,
    ]);
  });
});
