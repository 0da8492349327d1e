import {after, cases, rounded} from './cases.js';

const point = (x, y) => new goog.math.Coordinate(x, y);
const size = (width, height) => new goog.math.Size(width, height);
const box = (...edges) => new goog.math.Box(...edges);
const rect = (...parts) => new goog.math.Rect(...parts);
const roundings = (make) => ['ceil', 'floor', 'round'].map((name) => make()[name]());

describe('goog.math.Coordinate', () => {
  const Coordinate = goog.math.Coordinate;
  cases([
    ['is at the origin by default', () => ({...point()}), {x: 0, y: 0}],
    ['clones and prints', () => `${point(1, 2).clone()}`, '(1, 2)'],
    [
      'equals only a Coordinate',
      () => [point(1, 2), point(1, 3), {x: 1, y: 2}].map((p) => point(1, 2).equals(p)),
      [true, false, false],
    ],
    [
      'compares with null',
      () => [Coordinate.equals(null, null), Coordinate.equals(point(), null)],
      [true, false],
    ],
    [
      'measures distances',
      () =>
        [Coordinate.distance, Coordinate.squaredDistance].map((f) => f(point(1, 1), point(4, 5))),
      [5, 25],
    ],
    [
      'has polar parts',
      () => [Coordinate.magnitude(point(3, 4)), Coordinate.azimuth(point(0, -1))],
      [5, 270],
    ],
    [
      'adds and subtracts',
      () => [Coordinate.sum, Coordinate.difference].map((f) => f(point(5, 7), point(1, 2))),
      [point(6, 9), point(4, 5)],
    ],
    ['rounds', () => roundings(() => point(1.2, 2.7)), [point(2, 3), point(1, 2), point(1, 3)]],
    [
      'moves',
      () => point().translate(1).translate(10, 20).translate(point(100, 100)),
      point(111, 120),
    ],
    ['scales', () => point(1, 1).scale(2).scale(3, 0), point(6, 0)],
    [
      'turns about a pivot',
      () => rounded(Object.values(after(point(2, 1), (p) => p.rotateDegrees(90, point(1, 1))))),
      [1, 2],
    ],
    [
      'turns about the origin',
      () => rounded(Object.values(after(point(2, 1), (p) => p.rotateRadians(Math.PI)))),
      [-2, -1],
    ],
  ]);
});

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
