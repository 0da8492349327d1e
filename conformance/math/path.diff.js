import fc from 'fast-check';
import {agree} from '../support/spec.js';
import {point, transform} from './arbitraries.js';
import {build, number, numbers, plain} from './calls.js';

describe('goog.math.Path', () => {
  const angle = fc.integer({min: -12, max: 12}).map((n) => n * 45);
  const step = (name, ...args) => fc.tuple(fc.constant(name), ...args);
  const steps = fc.array(
    fc.oneof(
      step('moveTo', ...numbers(2)),
      step('lineTo', ...numbers(4)),
      step('curveTo', ...numbers(6)),
      step('close'),
      step('arcTo', number, number, angle, angle),
      step('arcToAsCurves', number, number, angle, angle),
      step('arc', ...numbers(4), angle, angle, fc.boolean()),
    ),
  );
  const contentOf = (path) =>
    plain([
      path.getSegmentTypes(),
      path.getSegmentCounts(),
      path.getSegmentArgs(),
      path.getCurrentPoint(),
      path.isSimple(),
    ]);

  agree('drawing and transforming agree', [steps, transform], (lib, script, map) => {
    const path = new lib.math.Path().moveTo(0, 0);
    for (const [name, ...args] of script) path[name](...args);
    return [
      path,
      path.createTransformedPath(build(lib, map)).close(),
      path.clone().appendPath(path),
    ].map(contentOf);
  });

  agree('arrows agree', [point, point, number, number], (lib, from, to, ...sizes) =>
    contentOf(lib.math.paths.createArrow(build(lib, from), build(lib, to), ...sizes)),
  );
});
