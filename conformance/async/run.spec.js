import {tick} from './helpers.js';

describe('goog.async.run', () => {
  it('runs callbacks in order, and those that they add before other microtasks', async () => {
    const seen = [];
    goog.async.run(function () {
      this.push('first');
      goog.async.run(() => seen.push('nested'));
    }, seen);
    Promise.resolve().then(() => seen.push('native'));
    goog.async.run(() => seen.push('second'));
    expect(seen).toEqual([]);
    await tick();
    expect(seen).toEqual(['first', 'second', 'nested', 'native']);
  });

  it('keeps working after the page replaces Promise with goog.Promise', async () => {
    const Native = Promise;
    await new Native((resolve) => goog.async.run(resolve));
    await tick();
    goog.global.Promise = goog.Promise;
    const ran = new Native((resolve) => goog.async.run(() => resolve('ran')));
    goog.global.Promise = Native;
    expect(await ran).toBe('ran');
  });

  it('throws an error from a timer and carries on', () => {
    const timer = spyOn(goog.global, 'setTimeout');
    const later = jasmine.createSpy();
    goog.async.run(() => JSON.parse('{'));
    goog.async.run(later);
    goog.async.run.processWorkQueue();
    goog.async.throwException('plain');
    expect(later).toHaveBeenCalledTimes(1);
    expect(timer.calls.argsFor(0)[0]).toThrowError(SyntaxError);
    expect(timer.calls.argsFor(1)[0]).toThrow('plain');
  });

  it('can drop its queue, and wait for a task in place of a microtask', async () => {
    const seen = [];
    const realSetTimeout = jasmine.createSpy();
    goog.async.run.resetQueue();
    goog.async.run.forceNextTick(realSetTimeout);
    goog.async.run(() => seen.push('dropped'));
    goog.async.run.resetQueue();
    goog.async.run(() => seen.push('task'));
    goog.async.run.resetSchedulerForTest();
    await Promise.resolve().then(() => seen.push('microtask'));
    await tick();
    expect(seen).toEqual(['microtask', 'task']);
    expect(realSetTimeout).toHaveBeenCalledTimes(2);
  });
});
