import {useFakeClock} from '../support/clock.js';
import {difference} from '../support/spec.js';

describe('the timed classes of goog.async', () => {
  const advance = useFakeClock();
  const scope = {name: 'scope'};
  let log;
  function note(...args) {
    log.push([this?.name, ...args].join(' '));
  }
  beforeEach(() => (log = []));

  it('Delay calls once, an interval after the latest start', () => {
    const delay = new goog.async.Delay(note, 100, scope);
    delay.start();
    advance(60);
    delay.start();
    advance(60);
    delay.startIfNotActive(1);
    advance(39);
    expect([log, delay.isActive()]).toEqual([[], true]);
    advance(1);
    expect([log, delay.isActive()]).toEqual([['scope'], false]);
  });

  it('Delay can be brought forward, and is silent after disposal', () => {
    const delay = new goog.async.Delay(note, 100, scope);
    delay.fireIfActive();
    delay.start(5);
    delay.fireIfActive();
    delay.start();
    delay.dispose();
    delay.fire();
    advance(200);
    expect(log).toEqual(['scope']);
  });

  it('ConditionalDelay polls until success, or a last time at the deadline', () => {
    const start = Date.now();
    let isReady = false;
    const delay = new goog.async.ConditionalDelay(() => (log.push(Date.now() - start), isReady));
    delay.start(40, 100);
    advance(200);
    expect([log, delay.isDone(), delay.isActive()]).toEqual([[40, 80, 100], false, false]);
    delay.start(1000, -1);
    advance(1000);
    isReady = true;
    advance(5000);
    expect([log.slice(3), delay.isDone()]).toEqual([[1200, 2200], true]);
    delay.start(10);
    delay.dispose();
    expect([delay.isDone(), delay.isActive()]).toEqual([false, false]);
  });

  it('ConditionalDelay reports the outcome to its hooks', () => {
    for (const isMet of [true, false]) {
      Object.assign(new goog.async.ConditionalDelay(() => isMet), {
        onSuccess: () => log.push('success'),
        onFailure: () => log.push('failure'),
      }).start();
    }
    advance(1);
    expect(log).toEqual(['success', 'failure']);
  });

  it('Debouncer calls with the last arguments of a burst', () => {
    const debouncer = new goog.async.Debouncer(note, 100, scope);
    for (const value of [1, 2, 3]) {
      debouncer.fire(value, 'x');
      advance(99);
    }
    expect(log).toEqual([]);
    advance(1);
    expect(log).toEqual(['scope 3 x']);
  });

  it('Throttle calls at once, and again at the end of the interval', () => {
    const throttle = new goog.async.Throttle(note, 100, scope);
    [1, 2, 3].forEach((value) => throttle.fire(value));
    advance(99);
    expect(log).toEqual(['scope 1']);
    advance(500);
    expect(log).toEqual(['scope 1', 'scope 3']);
    expect(goog.Throttle).toBe(goog.async.Throttle);
  });

  for (const [name, type] of [
    ['Debouncer', () => goog.async.Debouncer],
    ['Throttle', () => goog.async.Throttle],
  ]) {
    it(`${name} holds a call back while paused, and drops one on disposal`, () => {
      const limiter = new (type())(note, 100, scope);
      limiter.pause();
      limiter.pause();
      limiter.fire(1);
      advance(500);
      limiter.resume();
      expect(log).toEqual([]);
      limiter.resume();
      limiter.fire(2);
      limiter.dispose();
      advance(500);
      expect(log).toEqual(['scope 1']);
    });
  }

  difference(
    'plain-fault',
    '`Throttle.stop` also cancels a call that is held back by a pause.',
    () => {
      const throttle = new goog.async.Throttle(note, 100, scope);
      throttle.pause();
      throttle.fire(1);
      throttle.stop();
      throttle.resume();
      throttle.dispose();
      return log;
    },
    {original: ['scope 1'], ours: []},
  );

  difference(
    'plain-fault',
    'A `Throttle` that was resumed once too often makes no extra call without arguments',
    () => {
      const throttle = new goog.async.Throttle(note, 100, scope);
      throttle.resume();
      throttle.fire(1);
      throttle.pause();
      throttle.fire(2);
      jasmine.clock().tick(100);
      throttle.dispose();
      return log.length;
    },
    {original: 2, ours: 1},
  );

  difference(
    'modern-platform',
    '`goog.async.AnimationDelay` takes a timeout rather than a vendor-prefixed frame function',
    () => {
      const calls = [];
      const view = {
        webkitRequestAnimationFrame: () => calls.push('frame'),
        webkitCancelRequestAnimationFrame() {},
        setTimeout: () => calls.push('timeout'),
      };
      new goog.async.AnimationDelay(note, view).start();
      return calls;
    },
    {original: ['frame'], ours: ['timeout']},
  );

  it('AnimationDelay falls back on a timeout where there are no frames', () => {
    const view = {
      setTimeout: (...args) => setTimeout(...args),
      clearTimeout: (id) => clearTimeout(id),
    };
    const delay = new goog.async.AnimationDelay(note, view, scope);
    delay.fireIfActive();
    delay.start();
    advance(10);
    delay.startIfNotActive();
    advance(10);
    delay.start();
    delay.fireIfActive();
    delay.start();
    delay.dispose();
    advance(100);
    expect([log, delay.isActive()]).toEqual([['scope 1000020', 'scope 1000020'], false]);
  });
});
