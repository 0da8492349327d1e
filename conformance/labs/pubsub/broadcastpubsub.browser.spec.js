describe('goog.labs.pubsub.BroadcastPubSub', () => {
  let first, second;
  beforeEach(() => ([first, second] = [1, 2].map(() => new goog.labs.pubsub.BroadcastPubSub())));
  afterEach(() => [first, second].forEach((topics) => topics.dispose()));

  it('reaches every instance of this window, later, and leaves nothing stored', async () => {
    const heard = [];
    first.subscribe('t', (...args) => heard.push(args));
    const last = new Promise((resolve) => second.subscribeOnce('t', resolve));
    first.publish('t', 'a', 'b');
    expect([heard, localStorage.length]).toEqual([[], 0]);
    expect([await last, heard]).toEqual(['a', [['a', 'b']]]);
  });

  it('takes only lists of strings from another window', async () => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    const heard = new Promise((resolve) => first.subscribe('t', resolve));
    for (const args of [['t', 1], 't', ['t', 'a']])
      frame.contentWindow.localStorage.setItem('_closure_bps', JSON.stringify({args}));
    expect(await heard).toBe('a');
    localStorage.clear();
    frame.remove();
  });

  it('counts and removes its own subscribers', () => {
    const listener = () => {};
    const keys = [...'abc'].map((topic) => first.subscribe(topic, listener));
    expect([
      first.unsubscribe('a', listener),
      first.unsubscribeByKey(keys[1]),
      first.getCount(),
      second.getCount(),
    ]).toEqual([true, true, 1, 0]);
    first.clear('c');
    expect(first.getCount('c')).toBe(0);
  });
});
