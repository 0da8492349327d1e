import {after, cases} from './cases.js';
import {box, point, roundings} from './shapes.js';

describe('goog.math.Box', () => {
  const Box = goog.math.Box;
  const sample = () => box(1, 8, 5, 2);
  cases([
    ['clones and prints', () => `${sample().clone()}`, '(1t, 8r, 5b, 2l)'],
    ['has a width and a height', () => [sample().getWidth(), sample().getHeight()], [6, 4]],
    ['surrounds points', () => Box.boundingBox(point(8, 1), point(2, 3), point(4, 5)), sample()],
    [
      'compares',
      () => [sample(), box(1, 8, 5, 3), null].map((b) => Box.equals(sample(), b)),
      [true, false, false],
    ],
    [
      'contains its edges',
      () =>
        [point(8, 5), point(9, 5), sample(), box(0, 8, 5, 2), null].map((inner) =>
          sample().contains(inner),
        ),
      [true, false, true, false, false],
    ],
    [
      'locates a point',
      () =>
        [Box.relativePositionX, Box.relativePositionY, Box.distance].map((f) =>
          f(sample(), point(-1, 9)),
        ),
      [-3, 4, 5],
    ],
    [
      'intersects what it touches',
      () => [8, 9].map((left) => Box.intersects(sample(), box(0, 20, 9, left))),
      [true, false],
    ],
    [
      'intersects across padding',
      () => Box.intersectsWithPadding(sample(), box(0, 20, 9, 9), 1),
      true,
    ],
    [
      'grows by margins',
      () =>
        sample()
          .expand(1, 2, 3, 4)
          .expand(box(1, 1, 1, 1)),
      box(-1, 11, 9, -3),
    ],
    [
      'grows round a box',
      () => after(sample(), (b) => b.expandToInclude(box(0, 3, 9, 3))),
      box(0, 8, 9, 2),
    ],
    [
      'rounds',
      () => roundings(() => box(0.2, 1.7, 2.2, 0.7)),
      [box(1, 2, 3, 1), box(0, 1, 2, 0), box(0, 2, 2, 1)],
    ],
    [
      'moves',
      () => sample().translate(1).translate(1, 1).translate(point(10, 10)),
      box(12, 20, 16, 14),
    ],
    ['scales', () => sample().scale(2).scale(1, 10), box(20, 16, 100, 4)],
  ]);
});
