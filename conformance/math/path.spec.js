import {difference, throws} from '../support/spec.js';
import {after, cases, rounded} from './cases.js';

const {MOVETO, LINETO, CURVETO, ARCTO, CLOSE} = goog.math.Path.Segment;
const runsOf = (path) =>
  after([], (runs) => path.forEachSegment((kind, args) => runs.push([kind, ...rounded(args)])));

describe('goog.math.Path', () => {
  const Path = goog.math.Path;
  const from = (x, y) => new Path().moveTo(x, y);
  const shift = goog.math.AffineTransform.getTranslateInstance(10, 0);
  const KAPPA = rounded(goog.math.Bezier.KAPPA);

  it('gathers steps into runs, and drops a repeated move or close', () => {
    const path = from(9, 9)
      .moveTo(0, 0)
      .lineTo(1, 2)
      .lineToFromArray([3, 4])
      .curveTo(1, 1, 2, 2, 3, 3)
      .close()
      .close();
    expect([
      path.getSegmentTypes(),
      path.getSegmentCounts(),
      path.getSegmentArgs(),
      path.getCurrentPoint(),
    ]).toEqual([
      [MOVETO, LINETO, CURVETO, CLOSE],
      [1, 2, 1, 1],
      [0, 0, 1, 2, 3, 4, 1, 1, 2, 2, 3, 3],
      [0, 0],
    ]);
  });

  cases([
    [
      'knows the arguments of each kind',
      () => [MOVETO, LINETO, CURVETO, ARCTO, CLOSE].map(Path.getSegmentCount),
      [2, 2, 6, 6, 0],
    ],
    [
      'draws an arc from the current point',
      () => runsOf(from(1, 0).arcTo(1, 2, 0, 90)),
      [
        [MOVETO, 1, 0],
        [ARCTO, 1, 2, 0, 90, 0, 2],
      ],
    ],
    [
      'joins an arc about a centre only if it is elsewhere',
      () =>
        [from(1, 0), from(5, 5)].map((path) => path.arc(0, 0, 1, 1, 0, 90, true).getSegmentTypes()),
      [
        [MOVETO, ARCTO],
        [MOVETO, LINETO, ARCTO],
      ],
    ],
    [
      'draws a quarter circle as one curve',
      () => runsOf(from(1, 0).arcToAsCurves(1, 1, 0, 90))[1],
      [CURVETO, 1, KAPPA, KAPPA, 1, 0, 1],
    ],
    [
      'simplifies arcs in a copy',
      () =>
        [from(1, 0).arcTo(1, 1, 0, 180)].flatMap((path) => [
          Path.createSimplifiedPath(path).getSegmentCounts(),
          path.isSimple(),
        ]),
      [[1, 2], false],
    ],
    [
      'appends',
      () => runsOf(from(0, 0).appendPath(from(1, 1).curveToFromArray([1, 2, 3, 4, 5, 6]))),
      [
        [MOVETO, 0, 0],
        [MOVETO, 1, 1],
        [CURVETO, 1, 2, 3, 4, 5, 6],
      ],
    ],
    [
      'transforms where it closes too',
      () => from(0, 0).lineTo(1, 1).transform(shift).close().getCurrentPoint(),
      [10, 0],
    ],
    [
      'is independent of its copies',
      () =>
        after(from(0, 0), (path) => [
          path.clone().transform(shift),
          path.createTransformedPath(shift),
        ]).getCurrentPoint(),
      [0, 0],
    ],
    [
      'clears',
      () => [
        from(0, 0).isEmpty(),
        from(0, 0).clear().isEmpty(),
        from(0, 0).clear().getCurrentPoint(),
      ],
      [false, true, null],
    ],
  ]);

  it('must start with a move, and be simple to be transformed', () => {
    for (const name of ['lineTo', 'curveTo', 'close'])
      expect(() => new Path()[name]()).toThrowError(/Path cannot start with/);
    expect(() => from(0, 0).arcTo(1, 1, 0, 90).transform(shift)).toThrowError('Non-simple path');
  });

  difference(
    'large-input',
    '`goog.math.Path` appends and simplifies paths of any length',
    () => {
      const long = from(0, 0).lineToFromArray(Array(600000).fill(1)).arcTo(1, 1, 0, 90);
      return Path.createSimplifiedPath(new Path().appendPath(long)).getSegmentCounts();
    },
    {original: throws(RangeError), ours: [1, 300000, 1]},
  );

  difference(
    'plain-fault',
    '`goog.math.Path` keeps its current point when given no points',
    () => from(1, 2).lineToFromArray([]).getCurrentPoint(),
    {
      original: [undefined, undefined],
      ours: [1, 2],
    },
  );
});

describe('goog.math.paths', () => {
  const point = (x, y) => new goog.math.Coordinate(x, y);
  cases([
    [
      'makes a regular polygon',
      () => runsOf(goog.math.paths.createRegularNGon(point(0, 0), point(1, 0), 4)),
      [[MOVETO, 1, 0], [LINETO, 0, 1, -1, 0, 0, -1], [CLOSE]],
    ],
    [
      'puts a head on an end of an arrow',
      () => runsOf(goog.math.paths.createArrow(point(0, 0), point(9, 0), null, 2)),
      [
        [MOVETO, 0, 0],
        [LINETO, 9, 0],
        [MOVETO, 9, 0],
        [LINETO, 6, 1.732050808, 6, -1.732050808],
        [CLOSE],
      ],
    ],
  ]);
});
