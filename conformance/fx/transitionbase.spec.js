describe('goog.fx.TransitionBase', () => {
  it('is in one state at a time', () => {
    const transition = new goog.fx.TransitionBase();
    const states = () => [
      transition.getStateInternal(),
      transition.isStopped(),
      transition.isPlaying(),
      transition.isPaused(),
    ];
    expect(states()).toEqual([0, true, false, false]);
    transition.setStatePlaying();
    expect(states()).toEqual([1, false, true, false]);
    transition.setStatePaused();
    expect(states()).toEqual([-1, false, false, true]);
    transition.setStateStopped();
    expect(states()).toEqual([0, true, false, false]);
  });

  it('sends an event from each hook', () => {
    const transition = new goog.fx.TransitionBase();
    const types = [];
    goog.events.listen(transition, Object.values(goog.fx.Transition.EventType), ({type}) =>
      types.push(type),
    );
    for (const hook of ['Begin', 'Play', 'Pause', 'Resume', 'Stop', 'Finish', 'End'])
      transition[`on${hook}`]();
    expect(types).toEqual(['begin', 'play', 'pause', 'resume', 'stop', 'finish', 'end']);
  });

  it('leaves playing to a subclass', () => {
    for (const name of ['play', 'stop', 'pause'])
      expect(() => new goog.fx.TransitionBase()[name]()).toThrowError(/unimplemented abstract/);
  });
});
