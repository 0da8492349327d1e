import {itWithAsserts} from '../support/spec.js';
import {after} from './cases.js';

describe('goog.math.ExponentialBackoff', () => {
  const make = (...args) => new goog.math.ExponentialBackoff(...args);
  const valuesAfter = (delay, steps) =>
    steps.split(' ').map((step) => after(delay, () => delay[step]()).getValue());
  const countsOf = (delay) => [delay.getBackoffCount(), delay.getDecayCount()];

  it('doubles and halves between its limits, and counts until it is reset', () => {
    const delay = make(10, 30);
    expect(valuesAfter(delay, 'backoff backoff decay decay backoff')).toEqual([20, 30, 15, 10, 20]);
    expect(countsOf(delay)).toEqual([3, 2]);
    expect([valuesAfter(delay, 'reset'), countsOf(delay)]).toEqual([[10], [0, 0]]);
  });

  it('takes other factors, and adds jitter that does not build up', () => {
    spyOn(Math, 'random').and.returnValue(0.75);
    expect(valuesAfter(make(100, 1000, 0.2, 3, 9), 'backoff backoff decay')).toEqual([
      330, 990, 110,
    ]);
  });

  itWithAsserts('checks its arguments', () => {
    for (const args of [
      [0, 1],
      [2, 1],
      [1, 2, 2],
      [1, 2, 0, 1],
      [1, 2, 0, 2, 0.5],
    ])
      expect(() => make(...args)).toThrowError(/Assertion failed/);
  });
});
