describe('goog.events.Listener', () => {
  it('takes the next key, and forgets its references when removed', () => {
    const previous = goog.events.ListenableKey.reserveKey();
    const entry = new goog.events.Listener(
      () => {},
      null,
      new goog.events.EventTarget(),
      'a',
      true,
      {},
    );
    entry.markAsRemoved();
    expect(entry).toEqual(
      jasmine.objectContaining({
        key: previous + 1,
        type: 'a',
        removed: true,
        src: null,
        listener: null,
        handler: null,
      }),
    );
  });
});
