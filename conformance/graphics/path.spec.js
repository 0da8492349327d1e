import fc from 'fast-check';
import {difference, forAll, throws} from '../support/spec.js';

const {AffineTransform, Path, paths} = goog.graphics;
const {Coordinate} = goog.math;

const tidy = (numbers) => numbers.map((number) => Math.round(number * 100) / 100 + 0);
function stepsOf(path) {
  const steps = [];
  path.forEachSegment((kind, numbers) => steps.push('MLCAZ'[kind] + tidy(numbers)));
  return steps.join(' ');
}
function apply(transform, ...point) {
  transform.transform(point, 0, point, 0, 1);
  return tidy(point);
}

describe('goog.graphics.AffineTransform', () => {
  it('has six numbers, in the order of SVG', () => {
    const one = new AffineTransform(1, 2, 3, 4, 5, 6);
    expect([
      one.getScaleX(),
      one.getShearY(),
      one.getShearX(),
      one.getScaleY(),
      one.getTranslateX(),
      one.getTranslateY(),
    ]).toEqual([1, 2, 3, 4, 5, 6]);
    expect([String(one), one.getDeterminant(), apply(one, 1, 10)]).toEqual([
      'matrix(1,2,3,4,5,6)',
      -2,
      [36, 48],
    ]);
    expect(
      [one.clone(), new AffineTransform().copyFrom(one), new AffineTransform(), null].map((other) =>
        one.equals(other),
      ),
    ).toEqual([true, true, false, false]);
    expect([one.isIdentity(), new AffineTransform().isIdentity()]).toEqual([false, true]);
  });

  it('refuses too few numbers, and anything else', () => {
    expect(() => new AffineTransform(1, 2)).toThrowError('Insufficient matrix parameters');
    expect(() => new AffineTransform().setTransform(1, 0, 0, 1, 0, '0')).toThrowError(
      'Invalid transform parameters',
    );
  });

  it('adds each kind of step first or last', () => {
    const start = () => new AffineTransform(1, 2, 3, 4, 5, 6);
    for (const [kind, args, moved] of [
      ['Scale', [2, 3], [2, 30]],
      ['Translate', [2, 3], [3, 13]],
      ['Shear', [2, 3], [21, 13]],
      ['Rotate', [Math.PI / 2, 1, 1], [-8, 1]],
    ]) {
      const step = AffineTransform[`get${kind}Instance`](...args);
      expect(apply(step, 1, 10)).toEqual(moved);
      for (const first of [start()[kind.toLowerCase()](...args), start().concatenate(step)])
        expect(apply(first, 1, 10)).toEqual(apply(start(), ...moved));
      for (const last of [start()[`pre${kind}`](...args), start().preConcatenate(step)])
        expect(apply(last, 1, 10)).toEqual(apply(step, 36, 48));
    }
  });

  it('is undone by its inverse', () => {
    forAll([fc.array(fc.integer({min: -9, max: 9}), {minLength: 6, maxLength: 6})], (numbers) => {
      const one = new AffineTransform(...numbers);
      if (!one.isInvertible()) return one.getDeterminant() === 0;
      return apply(one.createInverse(), ...apply(one, 3, 7)).join() === '3,7';
    });
  });

  difference(
    'shared-state',
    'An `AffineTransform` can be concatenated with itself.',
    () => {
      const one = new AffineTransform(1, 2, 3, 4, 5, 6);
      return String(one.concatenate(one)) === 'matrix(7,10,15,22,28,40)';
    },
    {original: false, ours: true},
  );
});

describe('goog.graphics.Path', () => {
  difference(
    'modern-platform',
    "`goog.graphics.Path` and `AffineTransform` are `goog.math`'s classes, so each takes the other's objects.",
    () => [
      goog.graphics.Path === goog.math.Path,
      goog.graphics.AffineTransform === goog.math.AffineTransform,
    ],
    {original: [false, false], ours: [true, true]},
  );

  const corner = () => new Path().moveTo(10, 0).arcTo(10, 10, 0, 90);

  it('joins lines, joins curves, and keeps the last of several moves', () => {
    const path = new Path().moveTo(9, 9).moveTo(0, 1).lineTo(2, 3).lineTo(4, 5, 6, 7);
    path.curveTo(1, 1, 2, 2, 3, 3).curveTo(4, 4, 5, 5, 6, 6).close().close();
    expect(stepsOf(path)).toBe('M0,1 L2,3,4,5,6,7 C1,1,2,2,3,3,4,4,5,5,6,6 Z');
    expect([path.getCurrentPoint(), path.isEmpty()]).toEqual([[0, 1], false]);
    expect([path.clear().getCurrentPoint(), path.isEmpty()]).toEqual([null, true]);
    expect(Object.values(Path.Segment).map(Path.getSegmentCount)).toEqual([2, 2, 6, 6, 0]);
  });

  it('must start with a move', () => {
    expect(() => new Path().lineTo(1, 1)).toThrowError('Path cannot start with lineTo');
    expect(() => new Path().curveTo(1, 1, 1, 1, 1, 1)).toThrowError('Path cannot start with curve');
    expect(() => new Path().close()).toThrowError('Path cannot start with close');
  });

  it('has arcs, which become curves to be transformed', () => {
    const curve = 'M10,0 C10,5.52,5.52,10,0,10';
    expect([stepsOf(corner()), corner().isSimple()]).toEqual(['M10,0 A10,10,0,90,0,10', false]);
    expect(stepsOf(new Path().arc(0, 0, 10, 10, 0, 90, false))).toBe(stepsOf(corner()));
    expect(stepsOf(Path.createSimplifiedPath(corner()))).toBe(curve);
    expect(stepsOf(new Path().moveTo(10, 0).arcToAsCurves(10, 10, 0, 90))).toBe(curve);
    const move = AffineTransform.getTranslateInstance(1, 0);
    expect(() => corner().transform(move)).toThrowError('Non-simple path');
    expect(stepsOf(corner().createTransformedPath(move))).toBe('M11,0 C11,5.52,6.52,10,1,10');
  });

  it('shares nothing with a clone, or with what it has appended', () => {
    const line = new Path().moveTo(0, 0).lineTo(1, 1);
    const copies = [line.clone(), new Path().appendPath(line)];
    line.lineTo(2, 2).transform(AffineTransform.getScaleInstance(2, 2));
    expect([line, ...copies].map(stepsOf)).toEqual(['M0,0 L2,2,4,4', 'M0,0 L1,1', 'M0,0 L1,1']);
  });

  difference(
    'large-input',
    'A `goog.graphics.Path` of 200,000 points can be appended, simplified and written for SVG.',
    () => {
      const long = corner();
      for (let at = 0; at < 200_000; at++) long.lineTo(1, 2);
      const copy = Path.createSimplifiedPath(new Path().appendPath(long));
      return goog.graphics.SvgGraphics.getSvgPath(copy).split(' 1 2').length - 1;
    },
    {original: throws(RangeError), ours: 200_000},
  );

  it('comes ready made as a polygon or an arrow', () => {
    const [origin, tip] = [new Coordinate(0, 0), new Coordinate(10, 0)];
    expect(stepsOf(paths.createRegularNGon(origin, tip, 4))).toBe('M10,0 L0,10,-10,0,0,-10 Z');
    expect(stepsOf(paths.createArrow(origin, tip, null, 2))).toBe(
      'M0,0 L10,0 M10,0 L7,1.73,7,-1.73 Z',
    );
  });
});

describe('goog.graphics.ext.Path', () => {
  const line = () => new goog.graphics.ext.Path().moveTo(1, 2).lineTo(4, 8);
  const boxOf = (path) =>
    ['left', 'top', 'width', 'height'].map((key) => path.getBoundingBox()[key]);

  it('knows its bounds, or is told them until it is transformed', () => {
    expect([boxOf(line()), line().clear().getBoundingBox()]).toEqual([[1, 2, 3, 6], null]);
    const path = line();
    path.useBoundingBox(new goog.math.Rect(0, 0, 9, 9));
    expect(boxOf(path.clone())).toEqual([0, 0, 9, 9]);
    expect(boxOf(path.modifyBounds(-1, 0, 2, 3))).toEqual([0, 6, 6, 18]);
  });

  difference(
    'plain-fault',
    "An `ext.Path`'s bounding box takes in the steps that were added after it was first asked for.",
    () => {
      const path = line();
      path.getBoundingBox();
      return boxOf(path.lineTo(11, 2));
    },
    {original: [1, 2, 3, 6], ours: [1, 2, 10, 6]},
  );
});

describe('goog.graphics.ext.coordinates', () => {
  const {coordinates} = goog.graphics.ext;

  it('converts shares and pixels to units', () => {
    const lengths = [5, '5', '5%', '5px'];
    expect(lengths.map((one) => coordinates.isSpecial(one))).toEqual([false, false, true, true]);
    expect(lengths.map((one) => coordinates.computeValue(one, 200, 2))).toEqual([5, 5, 10, 2.5]);
    const cache = {};
    const values = [
      [false, 200],
      [false, 400],
      [true, 400],
    ].map(([forMaximum, whole]) => coordinates.getValue('5%', forMaximum, whole, 1, cache));
    expect(values).toEqual([10, 10, 20]);
  });

  difference(
    'user-keys',
    "`goog.graphics.ext.coordinates.isSpecial('valueOf')` is false.",
    () => coordinates.isSpecial('valueOf'),
    {original: jasmine.any(Function), ours: false},
  );
});
