import {cases} from './cases.js';

describe('goog.math.Coordinate3', () => {
  const Coordinate3 = goog.math.Coordinate3;
  const point = (...parts) => new Coordinate3(...parts);
  cases([
    ['clones and prints', () => `${point(1, 2).clone()}`, '(1, 2, 0)'],
    ['converts to and from an array', () => Coordinate3.fromArray([1, 2]).toArray(), [1, 2, 0]],
    [
      'compares',
      () => [point(), point(0, 0, 1), null].map((p) => Coordinate3.equals(point(), p)),
      [true, false, false],
    ],
    [
      'subtracts and measures',
      () =>
        [Coordinate3.difference, Coordinate3.distance, Coordinate3.squaredDistance].map((f) =>
          f(point(3, 4, 7), point(1, 1, 1)),
        ),
      [point(2, 3, 6), 7, 49],
    ],
  ]);

  it('refuses four parts', () => {
    expect(() => Coordinate3.fromArray([1, 2, 3, 4])).toThrowError(/length 3/);
  });
});
