describe('goog.labs.events.NonDisposableEventTarget', () => {
  const create = () => new goog.labs.events.NonDisposableEventTarget();

  it('passes on what a plain event inherits', () => {
    const target = create();
    const listener = jasmine.createSpy();
    target.listen('a', listener);
    target.dispatchEvent(Object.create({type: 'a', detail: 1}));
    expect(listener).toHaveBeenCalledOnceWith(jasmine.objectContaining({detail: 1}));
  });

  it('sends an event down through its ancestors and up again, until that is stopped', () => {
    const [child, parent] = [create(), new goog.events.EventTarget()];
    child.setParentEventTarget(parent);
    const heard = [];
    for (const [name, target] of Object.entries({child, parent}))
      for (const capture of [true, false])
        goog.events.listen(
          target,
          'a',
          ({detail}) => void heard.push(`${name} ${capture} ${detail}`),
          capture,
        );
    expect(child.dispatchEvent({type: 'a', detail: 1})).toBeTrue();
    expect(heard.splice(0)).toEqual([
      'parent true 1',
      'child true 1',
      'child false 1',
      'parent false 1',
    ]);
    child.listenOnce('a', (event) => (event.stopPropagation(), false), true);
    expect([child.dispatchEvent('a'), heard.length, child.dispatchEvent('a')]).toEqual([
      false,
      2,
      true,
    ]);
  });

  it('finds and removes listeners', () => {
    const target = create();
    const listener = () => {};
    const keys = [...'abc'].map((type) => target.listen(type, listener));
    expect(
      target.getListener('a', listener, false) === keys[0] &&
        target.getListeners('b', false)[0] === keys[1],
    ).toBeTrue();
    expect([
      target.unlisten('a', listener),
      target.hasListener('a'),
      target.removeAllListeners(),
      target.dispose,
    ]).toEqual([true, false, 2, undefined]);
  });
});
