import {expectCalls} from '../support/calls.js';
import {difference, throws} from '../support/spec.js';

function withClock(body) {
  jasmine.clock().withMock(() => {
    jasmine.clock().mockDate();
    body(jasmine.clock());
  });
}

describe('goog.structs.Pool', () => {
  const {Pool} = goog.structs;

  it('lends up to its maximum, and then what comes back', () => {
    const pool = new Pool(1, 2);
    expect([pool.getFreeCount(), pool.isEmpty()]).toEqual([1, false]);
    const [first] = [pool.getObject(), pool.getObject()];
    expectCalls(pool, [
      ['getObject', undefined],
      ['releaseObject', first, true],
      ['releaseObject', first, false],
      ['contains', first, true],
      ['getInUseCount', 1],
    ]);
    expect(pool.getObject()).toBe(first);
  });

  it('follows its bounds, and disposes of what it cannot keep', () => {
    const [pool, spare, unfit] = [
      new Pool(),
      {data: 1},
      {canBeReused: () => false, dispose: jasmine.createSpy()},
    ];
    pool.addFreeObject(spare);
    pool.addFreeObject(unfit);
    pool.setMinimumCount(3);
    expect(() => pool.setMaximumCount(2)).toThrowError(
      '[goog.structs.Pool] Min can not be greater than max',
    );
    pool.setMinimumCount(0);
    pool.setMaximumCount(2);
    expect([pool.getCount(), spare.data, unfit.dispose.calls.count()]).toEqual([2, null, 1]);
  });

  it('spaces out its loans', () => {
    withClock((clock) => {
      const pool = new Pool();
      pool.setDelay(10);
      expect([0, 9, 1].map((wait) => (clock.tick(wait), !!pool.getObject()))).toEqual([
        true,
        false,
        true,
      ]);
    });
  });

  it('disposes of idle objects with itself, and objects to open loans', () => {
    const [idle, busy, object] = [new Pool(), new Pool(), {data: 1}];
    idle.addFreeObject(object);
    idle.dispose();
    expect(object.data).toBeNull();
    busy.getObject();
    expect(() => busy.dispose()).toThrowError('[goog.structs.Pool] Objects not released');
  });

  difference(
    'plain-fault',
    '`Pool` never lends an object that says it cannot be reused.',
    () => {
      const [pool, object] = [new Pool(), {}];
      pool.addFreeObject(object);
      object.canBeReused = () => false;
      return pool.getObject() === object;
    },
    {original: true, ours: false},
  );
});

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

describe('goog.structs.SimplePool', () => {
  const {SimplePool} = goog.structs;

  it('keeps what fits, and empties the rest', () => {
    const [pool, kept, extra] = [new SimplePool(1, 2), {data: 1}, {data: 2}];
    [kept, extra].forEach((object) => pool.releaseObject(object));
    expect([pool.getObject(), pool.getObject(), extra]).toEqual([{data: 1}, {}, {}]);
    expect(() => new SimplePool(2, 1)).toThrowError(/Initial cannot be greater than max/);
  });

  it('creates and disposes with the given functions', () => {
    const [pool, disposer] = [new SimplePool(0, 1), jasmine.createSpy()];
    pool.setCreateObjectFn(() => 'new');
    pool.setDisposeObjectFn(disposer);
    pool.releaseObject(pool.getObject());
    pool.dispose();
    expect(disposer).toHaveBeenCalledOnceWith('new');
  });
});
