import {after, cases} from './cases.js';
import {box, point, roundings, size} from './shapes.js';

const rect = (...parts) => new goog.math.Rect(...parts);

describe('goog.math.Rect', () => {
  const Rect = goog.math.Rect;
  const sample = () => rect(2, 1, 6, 4);
  cases([
    ['clones and prints', () => `${sample().clone()}`, '(2, 1 - 6w x 4h)'],
    [
      'converts to and from a box',
      () => [sample().toBox(), Rect.createFromBox(box(1, 8, 5, 2))],
      [box(1, 8, 5, 2), sample()],
    ],
    [
      'is made from a corner and a size',
      () => Rect.createFromPositionAndSize(point(2, 1), size(6, 4)),
      sample(),
    ],
    [
      'has corners, a middle and a size',
      () =>
        ['getTopLeft', 'getCenter', 'getBottomRight', 'getSize'].map((name) => sample()[name]()),
      [point(2, 1), point(5, 3), point(8, 5), size(6, 4)],
    ],
    [
      'equals any rectangle of the same shape',
      () => [{...sample()}, rect(2, 1, 6, 5), null].map((r) => Rect.equals(sample(), r)),
      [true, false, false],
    ],
    [
      'intersects what it touches',
      () => [8, 9].map((left) => sample().intersects(rect(left, 0, 9, 9))),
      [true, false],
    ],
    [
      'gives the shared part or null',
      () => [7, 9].map((left) => Rect.intersection(sample(), rect(left, 0, 9, 9))),
      [rect(7, 1, 1, 4), null],
    ],
    [
      'shrinks only if there is a shared part',
      () => [7, 9].map((left) => after(sample(), (r) => r.intersection(rect(left, 0, 9, 9)))),
      [rect(7, 1, 1, 4), sample()],
    ],
    [
      'leaves four strips round a hole',
      () => sample().difference(rect(3, 2, 1, 1)),
      [rect(2, 1, 6, 1), rect(2, 3, 6, 2), rect(2, 2, 1, 1), rect(4, 2, 4, 1)],
    ],
    [
      'loses nothing to a hole that only touches',
      () => Rect.difference(sample(), rect(8, 1, 1, 1)),
      [sample()],
    ],
    [
      'grows round another',
      () => after(sample(), (r) => r.boundingRect(rect(0, 9, 1, 1))),
      rect(0, 1, 8, 9),
    ],
    ['has no bounds with null', () => Rect.boundingRect(sample(), null), null],
    [
      'contains its edges',
      () =>
        [point(8, 5), point(9, 5), sample(), rect(2, 1, 7, 1)].map((inner) =>
          sample().contains(inner),
        ),
      [true, false, true, false],
    ],
    [
      'measures the distance to a point',
      () => [sample().distance(point(-1, 9)), sample().squaredDistance(point(3, 3))],
      [5, 0],
    ],
    [
      'rounds',
      () => roundings(() => rect(0.2, 1.7, 2.2, 0.7)),
      [rect(1, 2, 3, 1), rect(0, 1, 2, 0), rect(0, 2, 2, 1)],
    ],
    [
      'moves',
      () => sample().translate(1).translate(1, 1).translate(point(10, 10)),
      rect(14, 12, 6, 4),
    ],
    ['scales', () => sample().scale(2).scale(1, 10), rect(4, 20, 12, 80)],
  ]);
});
