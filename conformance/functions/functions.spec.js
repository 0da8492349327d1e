import {itUncompiled} from '../support/spec.js';

const {functions} = goog;
const list = (...args) => args;

describe('goog.functions', () => {
  it('has constant functions', () => {
    const {FALSE, TRUE, NULL, UNDEFINED, EMPTY} = functions;
    expect([FALSE, TRUE, NULL, UNDEFINED, EMPTY, functions.constant(5)].map((fn) => fn(1))).toEqual(
      [false, true, null, undefined, undefined, 5],
    );
  });

  it('makes functions that throw', () => {
    expect(functions.error('no')).toThrowError('no');
    expect(functions.fail(7)).toThrow(7);
  });

  it('has constant and throwing functions that can stand in for a constructor', () => {
    const stand = {};
    expect(new (functions.constant(stand))()).toBe(stand);
    expect(() => new (functions.error('no'))()).toThrowError('no');
    expect(() => new (functions.fail(7))()).toThrow(7);
    for (const Type of [functions.FALSE, functions.TRUE, functions.NULL, functions.EMPTY])
      expect(new Type()).toBeInstanceOf(Type);
  });

  it('picks, drops and adds arguments', () => {
    expect([functions.identity(1, 2), functions.nth(1)(1, 2)]).toEqual([1, 2]);
    expect([functions.lock(list)(1, 2), functions.lock(list, 1)(1, 2)]).toEqual([[], [1]]);
    expect(functions.partialRight(list, [3])(1, 2)).toEqual([1, 2, [3]]);
  });

  it('tests for equality and for functions', () => {
    expect([functions.equalTo(1)('1'), functions.equalTo(1, true)('1')]).toEqual([false, true]);
    expect([list, {}].map(functions.isFunction)).toEqual([true, false]);
  });

  it('composes from the right, and runs a sequence from the left', () => {
    expect(functions.compose(list, String, Math.max)(1, 2)).toEqual(['2']);
    expect(functions.sequence(Math.max, list)(1, 2)).toEqual([1, 2]);
    expect([functions.compose()(1), functions.sequence()(1)]).toEqual([undefined, undefined]);
    expect(functions.withReturnValue(list, 3)()).toBe(3);
  });

  it('combines tests, and stops when the answer is known', () => {
    const {and, or, not} = functions;
    expect([
      and(Number, fail)('0'),
      or(Number, fail)('2'),
      not(Number)('0'),
      and()(),
      or()(),
    ]).toEqual([false, true, true, true, false]);
  });

  it('passes this on', () => {
    const self = {};
    for (const name of [
      'lock',
      'partialRight',
      'withReturnValue',
      'compose',
      'sequence',
      'and',
      'or',
      'not',
    ]) {
      const spy = jasmine.createSpy(name);
      functions[name](spy).call(self);
      expect(spy.calls.thisFor(0)).toBe(self);
    }
  });

  it('creates an instance with a constructor function', () => {
    function Point(x) {
      this.x = x;
    }
    expect(functions.create(Point, 1)).toEqual(new Point(1));
  });

  it('calls once, and caches even undefined', () => {
    for (const wrap of [functions.once, functions.cacheReturnValue]) {
      const spy = jasmine.createSpy();
      [1, 2].forEach(wrap(spy));
      expect(spy).toHaveBeenCalledOnceWith();
    }
  });

  itUncompiled('does not cache while CACHE_RETURN_VALUE is off', () => {
    const cached = functions.cacheReturnValue(list);
    functions.CACHE_RETURN_VALUE = false;
    expect(cached()).not.toBe(cached());
    functions.CACHE_RETURN_VALUE = true;
    expect(cached()).toBe(cached());
  });

  for (const [name, expected] of Object.entries({
    debounce: ['6 at 16', '30 at 40'],
    throttle: ['0 at 0', '6 at 10', '30 at 30'],
    rateLimit: ['0 at 0', '30 at 30'],
  })) {
    it(`${name} limits calls at 0, 3, 6 and 30 ms with an interval of 10`, () => {
      jasmine.clock().withMock(() => {
        const runs = [];
        let time = 0;
        const limited = functions[name](
          function (sent) {
            this.push(`${sent} at ${time}`);
          },
          10,
          runs,
        );
        while (time < 60) {
          if ([0, 3, 6, 30].includes(time)) limited(time);
          time++;
          jasmine.clock().tick(1);
        }
        expect(runs).toEqual(expected);
      });
    });
  }
});
