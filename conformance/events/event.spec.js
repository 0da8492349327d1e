describe('goog.events.Event', () => {
  it('starts with a type, a target and nothing stopped', () => {
    const target = {};
    const event = new goog.events.Event(new goog.events.EventId('save'), target);
    expect([event.type, event.defaultPrevented, event.hasPropagationStopped()]).toEqual([
      'save',
      false,
      false,
    ]);
    expect(event.target).toBe(target);
    expect(event.currentTarget).toBe(target);
  });

  it('has static listeners that stop it and prevent its default', () => {
    const event = new goog.events.Event('save');
    goog.events.Event.stopPropagation(event);
    expect([event.hasPropagationStopped(), event.defaultPrevented]).toEqual([true, false]);
    goog.events.Event.preventDefault(event);
    expect(event.defaultPrevented).toBeTrue();
  });
});
