describe('goog.events.ListenerMap', () => {
  it('counts types and listeners as they come and go', () => {
    const map = new goog.events.ListenerMap(new goog.events.EventTarget());
    const [first, second] = [() => {}, () => {}];
    const counts = () => [map.getTypeCount(), map.getListenerCount()];
    const key = map.add('a', first, false);
    map.add('a', second, true);
    map.add('b', first, false, true);
    expect(counts()).toEqual([2, 3]);
    expect(map.listeners.a[0]).toBe(key);
    expect(new goog.events.ListenerMap(map.src).removeByKey(key)).toBeFalse();
    expect([map.removeByKey(key), map.remove('b', first, true)]).toEqual([true, true]);
    expect(counts()).toEqual([1, 1]);
    expect(map.getListeners('a', false)).toEqual([map.getListener('a', second, false)]);
    expect([map.hasListener('a'), map.removeAll(), map.hasListener()]).toEqual([true, 1, false]);
  });
});
