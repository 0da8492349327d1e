import {
  difference,
  isUncompiled,
  itUncompiled,
  itWithAsserts,
  itWithConstructorFunctions,
  throws,
} from '../support/spec.js';

const raise = (error) => {
  throw error;
};
function outcomeOf(deferred) {
  let outcome = 'waiting';
  deferred.addCallbacks(
    (value) => void (outcome = {value}),
    (error) => void (outcome = {error: error.name ?? error}),
  );
  return outcome;
}

describe('goog.async.Deferred', () => {
  const succeed = (value) => goog.async.Deferred.succeed(value);
  const failed = (error) => goog.async.Deferred.fail(error);
  const waiting = (...args) => new goog.async.Deferred(...args);
  const list = (...args) => new goog.async.DeferredList(...args);

  for (const [sentence, make, outcome] of [
    [
      'passes on what a callback returns, unless that is nothing',
      () =>
        succeed(1)
          .addCallback((n) => n + 1)
          .addCallback(() => {}),
      {value: 2},
    ],
    [
      'switches to errbacks on a throw',
      () =>
        succeed()
          .addCallback(() => raise('x'))
          .addCallback(fail),
      {error: 'x'},
    ],
    ['recovers when an errback returns a value', () => failed('x').addErrback(() => 1), {value: 1}],
    [
      'stays failed when an errback returns an error',
      () => failed('x').addBoth(() => new RangeError()),
      {error: 'RangeError'},
    ],
    ['stays failed after addFinally', () => failed('x').addFinally(() => {}), {error: 'x'}],
    [
      'waits for a Deferred that a callback returns',
      () => succeed().addCallback(() => waiting()),
      'waiting',
    ],
    [
      'takes the outcome of a Deferred that it awaits',
      () => succeed().awaitDeferred(failed('x')),
      {error: 'x'},
    ],
    ['branches from the result so far', () => succeed(1).branch(), {value: 1}],
    ['when takes a plain value', () => goog.async.Deferred.when(1, (n) => n + 1), {value: 2}],
    ['when takes a Deferred', () => goog.async.Deferred.when(succeed(2), (n) => n + 1), {value: 3}],
    [
      'canceled is already cancelled',
      () => goog.async.Deferred.canceled(),
      {error: 'CanceledError'},
    ],
    [
      'a list gives every outcome',
      () => list([succeed(1), failed('x')]),
      {
        value: [
          [true, 1],
          [false, 'x'],
        ],
      },
    ],
    [
      'a list can fire on the first result',
      () => list([waiting(), succeed('b')], true),
      {value: [1, 'b']},
    ],
    ['an empty list succeeds', () => list([]), {value: []}],
    [
      'gatherResults gives the values',
      () => goog.async.DeferredList.gatherResults([succeed(1), succeed(2)]),
      {value: [1, 2]},
    ],
  ]) {
    it(sentence, () => expect(outcomeOf(make())).toEqual(outcome));
  }

  it('fires once, but takes one late result after a silent cancellation', () => {
    const deferred = waiting();
    expect([deferred.hasFired(), deferred.getLastValueForMigration()]).toEqual([false, undefined]);
    deferred.cancel();
    deferred.callback(1);
    expect([deferred.hasFired(), deferred.getLastValueForMigration()]).toEqual([true, 1]);
    expect(() => deferred.errback()).toThrowMatching(
      (error) =>
        error instanceof goog.async.Deferred.AlreadyCalledError &&
        error.deferred === deferred &&
        error.message === 'Deferred has already fired',
    );
  });

  it('cancels a trunk with its last branch, and tells its canceller', () => {
    const scope = {};
    const onCancel = jasmine.createSpy();
    const trunk = waiting(onCancel, scope);
    const branches = [trunk.branch(true), trunk.branch(true)];
    branches[0].cancel();
    expect(onCancel).not.toHaveBeenCalled();
    branches[1].cancel();
    expect(onCancel).toHaveBeenCalledOnceWith(trunk);
    expect(onCancel.calls.first().object).toBe(scope);
  });

  it('fires a chained Deferred', () => {
    const follower = waiting();
    succeed(1).chainDeferred(follower);
    expect(outcomeOf(follower)).toEqual({value: 1});
  });

  it('cancels the rest of a list that fails', () => {
    const slow = waiting();
    expect(outcomeOf(list([slow, failed('x')], false, true))).toEqual({error: 'x'});
    expect(outcomeOf(slow)).toEqual({error: 'CanceledError'});
  });

  it('converts to and from promises', async () => {
    expect(await succeed(1).addCallback((n) => Promise.resolve(n + 1))).toBe(2);
    expect(
      await goog.async.Deferred.fromPromise(Promise.reject('x')).then(fail, (error) => error),
    ).toBe('x');
    expect(await goog.async.Deferred.canceled().then(fail, (error) => error.name)).toBe('cancel');
  });

  it('reports a throw that no errback claims', async () => {
    succeed()
      .addCallback(() => raise('claimed'))
      .addErrback(() => 1);
    succeed().addCallback(() => raise('now'));
    expect(goog.async.Deferred.assertNoErrors).toThrow('now');
    succeed().addCallback(() => raise('later'));
    expect(
      await new Promise((resolve) => goog.async.Deferred.setUnhandledErrorHandler(resolve)),
    ).toBe('later');
    goog.async.Deferred.setUnhandledErrorHandler(raise);
  });

  itUncompiled(
    'reports any error with STRICT_ERRORS, and says where it was made with LONG_STACK_TRACES',
    () => {
      Object.assign(goog.async.Deferred, {STRICT_ERRORS: true, LONG_STACK_TRACES: true});
      failed(new Error('plain'));
      Object.assign(goog.async.Deferred, {STRICT_ERRORS: false, LONG_STACK_TRACES: false});
      expect(goog.async.Deferred.assertNoErrors).toThrowMatching(({stack}) =>
        stack.includes('\nDEFERRED OPERATION:\n'),
      );
    },
  );

  itWithConstructorFunctions('lets a subclass say what is an error', () => {
    function Picky() {
      goog.async.Deferred.call(this);
    }
    goog.inherits(Picky, goog.async.Deferred);
    Picky.prototype.isError = (result) => result === 'bad';
    const deferred = new Picky().addErrback(() => 'bad');
    deferred.errback('x');
    expect(outcomeOf(deferred)).toEqual({error: 'bad'});
  });

  it('takes the same fired Deferred from two steps of one run', () => {
    const [deferred, blocker] = [waiting(), succeed(1)];
    deferred
      .addCallback(() => blocker)
      .addCallback(() => blocker)
      .callback();
    expect(outcomeOf(deferred)).toEqual({value: 1});
  });

  it('runs a branch to its end before the next step of its trunk', () => {
    const [trunk, order] = [waiting(), []];
    trunk
      .branch()
      .addCallback(() => succeed())
      .addCallback(() => void order.push('branch'));
    trunk.addCallback(() => void order.push('trunk')).callback();
    expect(order).toEqual(['branch', 'trunk']);
  });

  /** Applies `extend` to `first`, and then to what it gave, 20,000 times. Gives the last. */
  const chain = (first, extend) =>
    Array.from({length: 20_000}).reduce((last) => extend(last), first);
  const waiterFor = (blocker) => succeed().addCallback(() => blocker);

  difference(
    'large-input',
    'A result passes through any number of `Deferred`s that wait for, or branch from, one another.',
    () => {
      // The original catches its own overflow, and would report it from a timer.
      spyOn(globalThis, 'setTimeout');
      goog.async.Deferred.setUnhandledErrorHandler(() => {});
      const arrived = [
        waiterFor,
        (last) => last.branch(),
        (last) => succeed().awaitDeferred(last),
        (last) => last.addCallback(succeed),
      ].map((extend) => {
        const first = waiting();
        const last = chain(first, extend);
        let result;
        last.addCallback((value) => void (result = value));
        first.callback('sent');
        return result === 'sent';
      });
      goog.async.Deferred.assertNoErrors();
      goog.async.Deferred.setUnhandledErrorHandler(raise);
      return arrived;
    },
    {original: [false, false, false, false], ours: [true, true, true, true]},
  );

  difference(
    'large-input',
    'Cancelling reaches the far end of a `Deferred` chain of any length.',
    () =>
      [waiterFor, (last) => last.branch(true)].map((extend) => {
        const first = waiting();
        chain(first, extend).cancel();
        return first.hasFired();
      }),
    {original: throws(RangeError), ours: [true, true]},
  );

  difference(
    'plain-fault',
    'Cancelling a `Deferred` that waits for itself does nothing.',
    () => {
      const deferred = waiting();
      deferred.addCallback(() => deferred).callback();
      deferred.cancel();
      return deferred.hasFired();
    },
    {original: throws(RangeError), ours: true},
  );

  itWithAsserts('cannot be used once another has waited for it', () => {
    const blocker = succeed();
    succeed().addCallback(() => blocker);
    expect(() => blocker.addCallback(fail)).toThrowError(/can not be re-used/);
  });

  if (isUncompiled) {
    difference(
      'plain-fault',
      'A `Deferred` that waits for a used one is reported, but does not fail the `Deferred` that fired it.',
      () => {
        const used = succeed();
        succeed().addCallback(() => used);
        const source = succeed(1).chainDeferred(waiting().addCallback(() => used));
        let isReported = false;
        try {
          goog.async.Deferred.assertNoErrors();
        } catch (error) {
          isReported = /can not be re-used/.test(error.message);
        }
        return [isReported, outcomeOf(source)];
      },
      {original: [true, {error: 'AssertionError'}], ours: [true, {value: 1}]},
    );
  }
});
