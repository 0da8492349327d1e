import {difference, itUncompiled} from '../support/spec.js';

const {MockClock, PropertyReplacer} = goog.testing;

/** Jasmine needs the real timers back before the spec ends. */
function withClock(use, clock = new MockClock()) {
  clock.install();
  try {
    return use(clock);
  } finally {
    clock.uninstall(true);
  }
}

describe('goog.testing.MockClock', () => {
  it('fires timers by due time and then by age, each at its own time', () =>
    withClock((clock) => {
      const log = [];
      const note = (name) => () => log.push(`${name}@${Date.now()}`);
      setTimeout(note('late'), 9);
      const interval = setInterval(note('every'), 4);
      setTimeout(note('tie'), 4);
      clearTimeout(setTimeout(note('cleared'), 1));
      setImmediate(note('now'));
      requestAnimationFrame((time) => log.push(`frame@${time}`));
      expect([clock.tick(9), clock.isTimeoutSet(interval)]).toEqual([9, true]);
      clearInterval(interval);
      expect([clock.tick(), clock.tick(20), clock.isTimeoutSet(interval)]).toEqual([10, 30, false]);
      expect(log).toEqual(['now@0', 'every@4', 'tie@4', 'every@8', 'late@9', 'frame@20']);
      expect([clock.getTimeoutsMade(), clock.getCallbacksTriggered()]).toEqual([6, 6]);
    }));

  it('can fire late, and starts afresh on reset', () =>
    withClock((clock) => {
      const task = jasmine.createSpy();
      clock.setTimeoutDelay(5);
      setTimeout(task, 1);
      clock.tick(5);
      expect(clock.getTimeoutDelay()).toBe(5);
      clock.reset();
      clock.tick(100);
      expect([task.calls.count(), clock.getCurrentTime(), clock.getTimeoutDelay()]).toEqual([
        0, 100, 0,
      ]);
    }));

  it("gives a timer's id to a callback that has no other argument", () =>
    withClock((clock) => {
      const task = jasmine.createSpy();
      const id = setTimeout(task);
      clock.tick(0);
      expect(task).toHaveBeenCalledOnceWith(id);
    }));

  it('refuses what a test cannot mean', () =>
    withClock((clock) => {
      expect(() => clock.tick(-1)).toThrowError(/backwards/);
      expect(() => setTimeout('code', 1)).toThrowError(TypeError);
      expect(() => setTimeout(() => {}, 2 ** 31)).toThrowError(/Bad timeout value/);
      expect(() => clock.tickPromise(new goog.Promise(() => {}))).toThrowError(
        /expected to be resolved/,
      );
    }));

  it('drives goog.Promise and goog.Timer', () =>
    withClock((clock) =>
      expect(clock.tickPromise(goog.Timer.promise(50, 'done'), 50)).toBe('done'),
    ));

  it('gives the real functions back when it is disposed of', () => {
    const real = [setTimeout, Date.now, goog.now];
    new MockClock(true).dispose();
    expect([setTimeout, Date.now, goog.now]).toEqual(real);
  });

  itUncompiled('can leave Date.now real, and still mock goog.now', () =>
    withClock((clock) => {
      clock.unmockDateNow();
      expect([goog.now(), Date.now() > 1e12]).toEqual([0, true]);
    }),
  );

  it('lets native promises settle between timers, and can jump', async () => {
    const clock = MockClock.createAsyncMockClock();
    const sleep = (delay) => new Promise((resolve) => setTimeout(() => resolve(Date.now()), delay));
    clock.install();
    try {
      expect(
        await clock.tickAsyncMustSettlePromise(
          10,
          sleep(4).then(() => sleep(5)),
        ),
      ).toBe(9);
      await expectAsync(clock.tickAsyncMustSettlePromise(1, sleep(2))).toBeRejectedWithError(
        goog.asserts.AssertionError,
        /^Assertion failed: Promise was expected/,
      );
      const woken = sleep(5);
      await clock.doTimeWarpAsync(new Date(1000));
      expect([await woken, await clock.tickAsync(), clock.isSynchronous()]).toEqual([
        1000,
        1001,
        false,
      ]);
    } finally {
      clock.uninstall();
    }
  });

  difference(
    'mock-timers',
    "A mock timer's callback gets the timer's further arguments, if it has any, in place of its id.",
    () =>
      withClock((clock) => {
        let types;
        setTimeout((...args) => (types = args.map((arg) => typeof arg)), 0, 'a', true);
        clock.tick();
        return types;
      }),
    {original: ['number'], ours: ['string', 'boolean']},
  );

  difference(
    'mock-timers',
    "A mock timer's delay may be a string, and a negative one counts as 0.",
    () =>
      withClock((clock) => {
        const fired = [];
        clock.tick(100);
        for (const delay of ['20', 0, -1]) setTimeout(() => fired.push(delay), delay);
        clock.tick(20);
        return fired;
      }),
    {original: [-1, 0], ours: [0, -1, '20']},
  );

  difference(
    'mock-timers',
    '`tickPromise` throws a falsy reason too.',
    () => withClock((clock) => clock.tickPromise(goog.Promise.reject(0))),
    {original: undefined, ours: {thrown: 0}},
  );
});

describe('goog.testing.PropertyReplacer', () => {
  it('undoes sets, removals and paths, and leaves an inherited method inherited', () => {
    class Cart {
      total() {}
    }
    const stubs = new PropertyReplacer();
    const cart = Object.assign(new Cart(), {a: 1, b: 2});
    stubs.set(cart, 'a', 5);
    stubs.replace(cart, 'a', 6);
    stubs.set(cart, 'total', 7);
    stubs.remove(cart, 'b');
    stubs.setPath('stubbed.deep.name', 8);
    expect([{...cart}, globalThis.stubbed]).toEqual([{a: 6, total: 7}, {deep: {name: 8}}]);
    stubs.restore(cart, 'a');
    expect(cart.a).toBe(5);
    stubs.reset();
    expect([{...cart}, 'stubbed' in globalThis]).toEqual([{a: 1, b: 2}, false]);
  });

  it("restores an element's accessor", () => {
    const stubs = new PropertyReplacer();
    const element = Object.assign(document.createElement('p'), {id: 'old'});
    stubs.set(element, 'id', 'new');
    stubs.reset();
    expect(element.id).toBe('old');
  });

  it('refuses a missing, read-only or untouched property, and another type', () => {
    const stubs = new PropertyReplacer();
    expect(() => stubs.replace({}, 'a', 1)).toThrowError(/missing property "a"/);
    expect(() => stubs.replace({a: 1}, 'a', null)).toThrowError(/expected number, found null/);
    expect(() => stubs.replace({a: 1}, 'a', null, true)).not.toThrow();
    expect(() => stubs.set(Object.freeze({a: 1}), 'a', 2)).toThrow();
    expect(() => stubs.restore({}, 'a')).toThrowError(/unmodified/);
  });

  difference(
    'plain-fault',
    '`PropertyReplacer` can set a property to NaN.',
    () => new PropertyReplacer().set({}, 'a', NaN),
    {original: {thrown: jasmine.any(Error)}, ours: undefined},
  );

  it('has ObjectPropertyString to name a property', () => {
    const named = new goog.testing.ObjectPropertyString(Math, 'PI');
    expect(named.getObject()[named.getPropertyString()]).toBe(Math.PI);
  });
});
