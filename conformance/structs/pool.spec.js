import {expectCalls} from '../support/calls.js';
import {difference} from '../support/spec.js';
import {withClock} from './helpers.js';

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
