import {difference} from '../support/spec.js';
import {after, cases, rounded} from './cases.js';

describe('goog.math.AffineTransform', () => {
  const Transform = goog.math.AffineTransform;
  const sample = () => new Transform(1, 2, 3, 4, 5, 6);
  const entriesOf = (map) =>
    rounded(
      ['getScaleX', 'getShearY', 'getShearX', 'getScaleY', 'getTranslateX', 'getTranslateY'].map(
        (name) => map[name](),
      ),
    );

  for (const [name, args, alone, first, last] of [
    ['Scale', [2, 3], [2, 0, 0, 3, 0, 0], [2, 4, 9, 12, 5, 6], [2, 6, 6, 12, 10, 18]],
    ['Translate', [2, 3], [1, 0, 0, 1, 2, 3], [1, 2, 3, 4, 16, 22], [1, 2, 3, 4, 7, 9]],
    ['Shear', [2, 3], [1, 3, 2, 1, 0, 0], [10, 14, 5, 8, 5, 6], [5, 5, 11, 13, 17, 21]],
    [
      'Rotate',
      [Math.PI / 2, 1, 0],
      [0, 1, -1, 0, 1, -1],
      [3, 4, -1, -2, 3, 4],
      [-2, 1, -4, 3, -5, 4],
    ],
  ]) {
    it(`${name} works alone, first and last`, () => {
      const step = Transform[`get${name}Instance`](...args);
      const maps = [
        step,
        sample()[name.toLowerCase()](...args),
        sample().concatenate(step),
        sample()[`pre${name}`](...args),
        sample().preConcatenate(step),
      ];
      expect(maps.map(entriesOf)).toEqual([alone, first, first, last, last]);
    });
  }

  cases([
    [
      'copies and prints',
      () => `${new Transform().copyFrom(sample()).clone()}`,
      'matrix(1,2,3,4,5,6)',
    ],
    [
      'compares',
      () => [sample(), new Transform(), null].map((other) => sample().equals(other)),
      [true, false, false],
    ],
    [
      'maps points between offsets',
      () => after([9], (target) => sample().transform([9, 9, 1, 0, 0, 1], 2, target, 1, 2)),
      [9, 6, 8, 8, 10],
    ],
    [
      'is undone by its inverse',
      () => [
        sample().getDeterminant(),
        sample().isIdentity(),
        sample().createInverse().concatenate(sample()).isIdentity(),
      ],
      [-2, false, true],
    ],
    [
      'has no inverse if flat or infinite',
      () =>
        [sample(), sample().scale(0, 1), sample().preTranslate(Infinity, 0)].map((map) =>
          map.isInvertible(),
        ),
      [true, false, false],
    ],
  ]);

  it('needs six numbers', () => {
    expect(() => new Transform(1, 2)).toThrowError('Insufficient matrix parameters');
    expect(() => sample().setTransform(1, 2, 3, 4, 5, '6')).toThrowError(
      'Invalid transform parameters',
    );
  });

  difference(
    'shared-state',
    'A `goog.math.AffineTransform` can be concatenated with itself',
    () => entriesOf(after(sample(), (map) => map.concatenate(map))),
    {
      original: [7, 22, 15, 46, 28, 86],
      ours: [7, 10, 15, 22, 28, 40],
    },
  );
});
