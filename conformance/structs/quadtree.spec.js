import {expectCalls} from '../support/calls.js';
import {difference, throws} from '../support/spec.js';

describe('goog.structs.QuadTree', () => {
  const {QuadTree} = goog.structs;
  function sample() {
    const tree = new QuadTree(0, 0, 8, 8);
    tree.set(1, 1, 'nw');
    tree.set(8, 8, 'se');
    return tree;
  }

  it('maps points within its bounds', () => {
    expect(() => sample().set(9, 0)).toThrowError('Out of bounds : (9, 0)');
    expectCalls(sample().clone(), [
      ['set', 1, 1, 'again', undefined],
      ['getValues', ['se', 'again']],
      ['get', 1, 2, 'none', 'none'],
      ['contains', 8, 8, true],
      ['remove', 8, 8, 'se'],
      ['remove', 8, 8, null],
      ['getCount', 1],
      ['getKeys', [new goog.math.Coordinate(1, 1)]],
      ['clear', undefined],
      ['isEmpty', true],
    ]);
  });

  it('visits each point', () => {
    const seen = [];
    sample().forEach(function (value, {x}) {
      this.push(value + x);
    }, seen);
    expect(seen).toEqual(['se8', 'nw1']);
  });

  it('divides and merges its nodes', () => {
    const tree = sample();
    const root = tree.getRootNode();
    expect([root.nodeType, root.ne.nodeType]).toEqual([
      QuadTree.NodeType.POINTER,
      QuadTree.NodeType.EMPTY,
    ]);
    expect(root.se).toBeInstanceOf(goog.structs.QuadTree.Node);
    expect(root.se).toEqual(jasmine.objectContaining({x: 4, y: 4, w: 4, h: 4, parent: root}));
    tree.remove(1, 1);
    expect([root.nodeType, root.se, root.point]).toEqual([
      QuadTree.NodeType.LEAF,
      null,
      new goog.structs.QuadTree.Point(8, 8, 'se'),
    ]);
  });

  difference(
    'numbers',
    '`QuadTree` takes a point on its far edge, however its width is rounded.',
    () => {
      const tree = new QuadTree(0.2, 0.2, 0.9, 0.9);
      tree.set(0.9, 0.9, 'corner');
      return tree.clone().get(0.9, 0.9);
    },
    {original: throws(Error), ours: 'corner'},
  );

  difference(
    'stricter',
    '`QuadTree.set` refuses NaN as out of bounds.',
    () => new QuadTree(0, 0, 1, 1).set(NaN, 0, 'lost'),
    {
      original: undefined,
      ours: throws(Error),
    },
  );
});
