import {cases} from './cases.js';
import {roundings, size} from './shapes.js';

describe('goog.math.Size', () => {
  cases([
    ['clones and prints', () => `${size(1, 2).clone()}`, '(1 x 2)'],
    [
      'compares',
      () => [size(1, 2), size(2, 1), null].map((s) => goog.math.Size.equals(size(1, 2), s)),
      [true, false, false],
    ],
    [
      'measures itself',
      () =>
        ['getLongest', 'getShortest', 'area', 'perimeter', 'aspectRatio'].map((name) =>
          size(6, 4)[name](),
        ),
      [6, 4, 24, 20, 1.5],
    ],
    ['is empty with no area', () => [size(0, 4).isEmpty(), size(1, 1).isEmpty()], [true, false]],
    [
      'fits in an equal size',
      () => [size(2, 3), size(9, 2)].map((s) => size(2, 3).fitsInside(s)),
      [true, false],
    ],
    ['rounds', () => roundings(() => size(1.2, 2.7)), [size(2, 3), size(1, 2), size(1, 3)]],
    ['scales', () => size(1, 1).scale(2).scale(3, 4), size(6, 8)],
    [
      'scales to a frame',
      () => [size(2, 1).scaleToCover(size(8, 8)), size(2, 1).scaleToFit(size(8, 8))],
      [size(16, 8), size(8, 4)],
    ],
  ]);
});
