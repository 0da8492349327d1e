import fc from 'fast-check';
import {agree} from '../support/spec.js';

const number = fc.noBias(fc.integer({min: -4e6, max: 4e6})).map((whole) => whole / 9973);
const numbers = (length) => fc.array(number, {minLength: length, maxLength: length});
const calls = (counts) =>
  fc.array(
    fc.oneof(
      ...Object.entries(counts).map(([name, count]) => fc.tuple(fc.constant(name), numbers(count))),
    ),
  );

function stateOf(path) {
  const steps = [];
  path.forEachSegment((...step) => steps.push(step));
  return [steps, path.getCurrentPoint(), path.isSimple()];
}

describe('goog.graphics', () => {
  agree(
    'transforms to the same bits',
    [
      calls({
        scale: 2,
        preScale: 2,
        translate: 2,
        preTranslate: 2,
        shear: 2,
        preShear: 2,
        rotate: 3,
        preRotate: 3,
      }),
      numbers(6),
    ],
    (lib, steps, points) => {
      const transform = new lib.graphics.AffineTransform();
      for (const [name, args] of steps) transform[name](...args);
      const moved = [];
      transform.transform(points, 2, moved, 0, 2);
      return [
        String(transform),
        String(transform.createInverse()),
        transform.isInvertible(),
        moved,
      ];
    },
  );

  agree(
    'builds, simplifies and writes paths to the same bits',
    [
      calls({
        moveTo: 2,
        lineTo: 4,
        curveTo: 6,
        close: 0,
        arcTo: 4,
        arcToAsCurves: 4,
        arc: 7,
        appendPath: 0,
      }),
      numbers(4),
    ],
    (lib, steps, change) => {
      const path = new lib.graphics.ext.Path().moveTo(1, 2);
      for (const [name, args] of steps) path[name](...(name === 'appendPath' ? [path] : args));
      const before = [
        stateOf(path),
        lib.graphics.SvgGraphics.getSvgPath(path),
        {...path.getBoundingBox()},
      ];
      return [
        before,
        stateOf(
          path
            .clone()
            .modifyBounds(...change)
            .close(),
        ),
      ];
    },
  );

  agree(
    'makes the same polygons and arrows',
    [numbers(6), fc.nat(9)],
    (lib, [x1, y1, x2, y2, ...heads], sides) => {
      const ends = [new lib.math.Coordinate(x1, y1), new lib.math.Coordinate(x2, y2)];
      const {paths} = lib.graphics;
      return [paths.createRegularNGon(...ends, sides), paths.createArrow(...ends, ...heads)].map(
        stateOf,
      );
    },
  );
});
