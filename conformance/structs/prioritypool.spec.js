import {difference, throws} from '../support/spec.js';
import {withClock} from './helpers.js';

describe('goog.structs.PriorityPool', () => {
  it('serves the lowest priority number first, as objects come free', () => {
    const [pool, served] = [new goog.structs.PriorityPool(0, 1), []];
    const object = pool.getObject();
    for (const priority of [101, undefined, 0])
      pool.getObject(() => served.push(priority), priority);
    pool.releaseObject(object);
    expect(served).toEqual([0]);
    pool.setMaximumCount(3);
    expect(served).toEqual([0, undefined, 101]);
  });

  difference(
    'large-input',
    '`PriorityPool` serves any number of callbacks that release their object at once.',
    () => {
      const pool = new goog.structs.PriorityPool(0, 1);
      const first = pool.getObject();
      const served = [];
      for (let priority = 0; priority < 20_000; priority++)
        pool.getObject((object) => served.push(priority) && pool.releaseObject(object), priority);
      pool.releaseObject(first);
      return served.filter((priority, at) => priority === at).length;
    },
    {original: throws(RangeError), ours: 20_000},
  );

  difference(
    'plain-fault',
    '`PriorityPool` serves a callback when an idle object has become unfit.',
    () => {
      const [pool, stale, served] = [new goog.structs.PriorityPool(), {}, []];
      pool.addFreeObject(stale);
      stale.canBeReused = () => false;
      pool.getObject((object) => served.push(object));
      return [served, pool.getInUseCount()];
    },
    {original: throws(TypeError), ours: [[{}], 1]},
  );

  it('serves whoever waits when the delay is over, until it is disposed of', () => {
    withClock((clock) => {
      const pool = new goog.structs.PriorityPool();
      let served = 0;
      pool.setDelay(10);
      for (let request = 0; request < 4; request++)
        pool.getObject((object) => ++served && pool.releaseObject(object));
      expect([9, 1].map((wait) => (clock.tick(wait), served))).toEqual([1, 2]);
      pool.setDelay(3);
      clock.tick(3);
      pool.dispose();
      clock.tick(3);
      expect(served).toBe(3);
    });
  });

  difference(
    'plain-fault',
    '`PriorityPool` still serves whoever waits when its timer ends before its delay does.',
    () => {
      let served = 0;
      withClock((clock) => {
        const pool = new goog.structs.PriorityPool();
        pool.setDelay(10);
        pool.getObject(() => served++);
        pool.getObject(() => served++);
        clock.mockDate(new Date(Date.now() - 1));
        clock.tick(100);
      });
      return served;
    },
    {original: 1, ours: 2},
  );
});
