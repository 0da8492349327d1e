import {difference, itUncompiled, itWithAsserts} from '../support/spec.js';

const idle = () => new Promise((resolve) => setTimeout(resolve, 0));
const outcomeOf = (promise) =>
  new Promise((resolve) =>
    promise.then(
      (value) => resolve({value}),
      (reason) => resolve({reason}),
    ),
  );
const raise = (error) => {
  throw error;
};

describe('goog.Promise', () => {
  let unhandled;
  const pending = () => new goog.Promise(() => {});
  beforeEach(() => {
    unhandled = [];
    goog.Promise.setUnhandledRejectionHandler((reason) => unhandled.push(reason));
  });
  afterEach(async () => {
    goog.async.run.processWorkQueue();
    await idle();
    goog.Promise.setUnhandledRejectionHandler(goog.async.throwException);
  });

  for (const [sentence, make, outcome] of [
    [
      'keeps its first resolution',
      () => new goog.Promise((resolve, reject) => [resolve(1), reject(2), raise(3)]),
      {value: 1},
    ],
    [
      'is rejected with what its executor throws',
      () => new goog.Promise(() => raise('thrown')),
      {reason: 'thrown'},
    ],
    [
      'calls its executor on the context',
      () =>
        new goog.Promise(
          function (resolve) {
            resolve(this.n);
          },
          {n: 4},
        ),
      {value: 4},
    ],
    [
      'calls a callback on the context',
      () =>
        goog.Promise.resolve(1).then(
          function (n) {
            return this.n + n;
          },
          null,
          {n: 4},
        ),
      {value: 5},
    ],
    [
      'follows a native promise',
      () => goog.Promise.resolve(Promise.reject('native')),
      {reason: 'native'},
    ],
    [
      'follows a thenable that it is rejected with',
      () => goog.Promise.reject(goog.Promise.resolve(1)),
      {value: 1},
    ],
    [
      'follows such reasons to the end',
      () => goog.Promise.reject(Promise.reject(Promise.reject(1))),
      {reason: 1},
    ],
    [
      'recovers through thenCatch',
      () =>
        goog.Promise.reject(1)
          .then(fail)
          .thenCatch((n) => n + 1),
      {value: 2},
    ],
    ['recovers through catch', () => goog.Promise.reject(1).catch(() => {}), {value: undefined}],
    [
      'all gives values in the order of its inputs',
      () => goog.Promise.all([Promise.resolve(1), 2, goog.Promise.resolve(3)]),
      {value: [1, 2, 3]},
    ],
    [
      'all takes the first rejection',
      () => goog.Promise.all([pending(), goog.Promise.reject(2)]),
      {reason: 2},
    ],
    ['all of nothing is an empty list', () => goog.Promise.all([]), {value: []}],
    [
      'allSettled gives every outcome',
      () => goog.Promise.allSettled([1, goog.Promise.reject(2)]),
      {
        value: [
          {fulfilled: true, value: 1},
          {fulfilled: false, reason: 2},
        ],
      },
    ],
    [
      'race takes the first outcome',
      () => goog.Promise.race([pending(), goog.Promise.reject(1), 2]),
      {reason: 1},
    ],
    ['race of nothing is undefined', () => goog.Promise.race([]), {value: undefined}],
    [
      'firstFulfilled passes over rejections',
      () => goog.Promise.firstFulfilled([goog.Promise.reject(1), 2]),
      {value: 2},
    ],
    [
      'firstFulfilled is rejected with every reason',
      () => goog.Promise.firstFulfilled([goog.Promise.reject(1), goog.Promise.reject(2)]),
      {reason: [1, 2]},
    ],
    [
      'firstFulfilled of nothing is undefined',
      () => goog.Promise.firstFulfilled([]),
      {value: undefined},
    ],
  ]) {
    it(sentence, async () => expect(await outcomeOf(make())).toEqual(outcome));
  }

  it('refuses to follow itself', async () => {
    const {promise, resolve} = goog.Promise.withResolver();
    resolve(promise);
    expect(goog.Promise.resolve(promise)).toBe(promise);
    expect(await outcomeOf(promise)).toEqual({
      reason: new TypeError('Promise cannot resolve to itself'),
    });
  });

  it('calls back in the order in which promises settled, all callbacks of one together', async () => {
    const seen = [];
    const [early, late] = [goog.Promise.resolve('a'), goog.Promise.resolve('b')];
    late.then((value) => seen.push(value));
    early.then((value) => seen.push(value)).then(() => seen.push('c'));
    early.thenVoid((value) => seen.push(value));
    await idle();
    expect(seen).toEqual(['a', 'a', 'b', 'c']);
  });

  it('reports a rejection that nothing handles, and thenAlways does not', async () => {
    const always = jasmine.createSpy();
    const promise = goog.Promise.reject('lost');
    expect(promise.thenAlways(always)).toBe(promise);
    goog.Promise.resolve().thenAlways(() => raise('thrown'));
    await idle();
    expect(always).toHaveBeenCalledOnceWith();
    expect(unhandled).toEqual(jasmine.arrayWithExactContents(['lost', 'thrown']));
  });

  itUncompiled('waits UNHANDLED_REJECTION_DELAY for a handler', async () => {
    goog.Promise.UNHANDLED_REJECTION_DELAY = 20;
    const [saved] = [goog.Promise.reject('saved'), goog.Promise.reject('lost')];
    const delay = new Promise((resolve) => setTimeout(resolve, 20));
    await new Promise((resolve) => goog.async.run(resolve));
    saved.thenCatch(() => {});
    await delay;
    goog.Promise.UNHANDLED_REJECTION_DELAY = 0;
    expect(unhandled).toEqual(['lost']);
  });

  itUncompiled('adds its history to an unhandled error with LONG_STACK_TRACES', async () => {
    goog.Promise.LONG_STACK_TRACES = true;
    goog.Promise.reject(new Error('lost'));
    await idle();
    goog.Promise.LONG_STACK_TRACES = false;
    expect(unhandled[0].stack).toMatch(
      /\nPromise trace:\ncreated .*\nValue: \[REJECTED\] <Error: lost>$/,
    );
  });

  it('cancels up to the furthest ancestor that nothing else waits for', async () => {
    const seen = [];
    const note = (name) => (error) => void seen.push(`${name}: ${error.name} ${error.message}`);
    const root = pending().thenAlways(() => seen.push('root'));
    const [left, right] = [root.thenCatch(note('left')), root.thenCatch(note('right'))];
    left.thenCatch(note('leaf')).cancel('one');
    await idle();
    expect(seen.splice(0)).toEqual(['left: cancel one', 'leaf: cancel one']);
    right.cancel('two');
    const {reason} = await outcomeOf(right);
    expect(seen).toEqual(['root', 'right: cancel two']);
    expect([
      reason instanceof goog.Promise.CancellationError,
      reason.reportErrorToServer,
      unhandled,
    ]).toEqual([true, false, []]);
  });

  itWithAsserts('refuses a callback that is not a function', () => {
    expect(() => pending().then(() => {}, {})).toThrowError(/Did you pass opt_context/);
  });

  difference(
    'handled-rejection',
    'A `goog.Promise` whose rejection is caught through `await` is not reported',
    async () => {
      await (async () => await goog.Promise.reject('awaited'))().catch(() => {});
      await (async () => goog.Promise.reject('returned'))().catch(() => {});
      await idle();
      return unhandled;
    },
    {original: ['awaited', 'returned'], ours: []},
  );

  difference(
    'plain-fault',
    'A thenable that a `goog.Promise` callback throws is the reason, as Promises/A+ says',
    async () => {
      const thenable = {then: (resolve) => resolve(1)};
      return Object.keys(await outcomeOf(goog.Promise.resolve().then(() => raise(thenable))));
    },
    {original: ['value'], ours: ['reason']},
  );

  difference(
    'large-input',
    'Cancelling reaches the root of a `goog.Promise` chain of any length',
    () => {
      spyOn(goog.global, 'setTimeout').and.callFake(() => 0);
      let isCancelled = false;
      let promise = pending().thenAlways(() => (isCancelled = true));
      for (let i = 0; i < 50000; i++) promise = promise.then();
      promise.cancel();
      goog.async.run.processWorkQueue();
      goog.global.setTimeout.and.callThrough();
      return isCancelled;
    },
    {original: false, ours: true},
  );
});

describe('goog.Thenable', () => {
  it('knows the classes that were registered, and no others', () => {
    class Mine {
      then() {}
    }
    expect([new Mine(), Promise.resolve(), null].map(goog.Thenable.isImplementedBy)).toEqual([
      false,
      false,
      false,
    ]);
    goog.Thenable.addImplementation(Mine);
    expect(
      [new Mine(), goog.Promise.resolve(), new goog.async.Deferred()].map(
        goog.Thenable.isImplementedBy,
      ),
    ).toEqual([true, true, true]);
  });
});

describe('the helpers for native promises', () => {
  it('NativeResolver settles its promise', async () => {
    const [kept, broken] = [new goog.promise.NativeResolver(), new goog.promise.NativeResolver()];
    kept.resolve(1);
    broken.reject(2);
    expect(await Promise.all([kept.promise, broken.promise].map(outcomeOf))).toEqual([
      {value: 1},
      {reason: 2},
    ]);
  });

  it('allMapValues waits for the values of a map', async () => {
    const map = await goog.async.promises.allMapValues(
      new Map([
        ['b', Promise.resolve(1)],
        ['a', 2],
      ]),
    );
    expect([...map]).toEqual([
      ['b', 1],
      ['a', 2],
    ]);
  });

  it('allMapValues takes a `structs.Map`, which is not iterable', async () => {
    const given = new goog.structs.Map('a', Promise.resolve(1));
    expect([...(await goog.async.promises.allMapValues(given))]).toEqual([['a', 1]]);
  });

  it('calls the handler of unhandled rejections on null', async () => {
    const self = await new Promise((resolve) => {
      goog.Promise.setUnhandledRejectionHandler(
        new Proxy(() => {}, {apply: (_, self) => resolve(self)}),
      );
      goog.Promise.reject(1);
    });
    expect(self).toBeNull();
  });
});
