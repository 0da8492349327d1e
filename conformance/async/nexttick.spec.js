import {tick} from './helpers.js';

describe('goog.async.nextTick', () => {
  it('runs callbacks in order on their contexts, after microtasks', async () => {
    const seen = [];
    goog.async.nextTick(function () {
      this.push(1);
    }, seen);
    goog.async.nextTick(() => seen.push(2));
    Promise.resolve().then(() => seen.push(0));
    await tick();
    expect(seen).toEqual([0, 1, 2]);
  });

  it('uses a replaced nextTickImpl where there is no setImmediate', () => {
    const {setImmediate} = goog.global;
    const {nextTickImpl} = goog.async.nextTick;
    const tasks = [];
    goog.global.setImmediate = undefined;
    goog.async.nextTick.nextTickImpl = (task) => tasks.push(task);
    goog.async.nextTick(tick);
    goog.global.setImmediate = setImmediate;
    goog.async.nextTick.nextTickImpl = nextTickImpl;
    expect(tasks).toEqual([tick]);
  });
});
