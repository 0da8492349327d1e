import {expectCalls} from '../support/calls.js';
import {difference, itWithAsserts, throws} from '../support/spec.js';

describe('goog.structs.AvlTree', () => {
  function treeOf(values, compare) {
    const tree = new goog.structs.AvlTree(compare);
    values.forEach((value) => tree.add(value));
    return tree;
  }
  const numbers = () => treeOf([10, 20, 30, 40, 50, 60, 70], (a, b) => a - b);

  it('orders by string form by default', () => {
    expect(treeOf([9, 10, '9']).getValues()).toEqual([10, 9]);
  });

  it('stays balanced, and finds by value and by rank', () => {
    expectCalls(numbers(), [
      ['getHeight', 3],
      ['add', 20, false],
      ['remove', '40', 40],
      ['remove', 40, null],
      ['contains', 40, false],
      ['indexOf', 50, 3],
      ['getKthValue', 3, 50],
      ['getKthValue', 6, null],
      ['getMinimum', 10],
      ['getMaximum', 70],
      ['clear', undefined],
      ['getCount', 0],
    ]);
  });

  it('walks either way from a value until it is told to stop', () => {
    const seen = [];
    numbers().inOrderTraverse((value) => seen.push(value) === 2, 35);
    numbers().reverseOrderTraverse((value) => void seen.push(value), 20);
    expect(seen).toEqual([40, 50, 20, 10]);
  });

  it('copies itself', () => {
    const tree = treeOf([1, 2]);
    const copy = tree.copy(String);
    tree.remove(1);
    expect(copy.getValues()).toEqual(['1', '2']);
  });
});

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

describe('goog.structs.TreeNode', () => {
  const {TreeNode} = goog.structs;

  /** a has the children b and d, and b has c. */
  function family() {
    const [a, b, c, d] = [...'abcd'].map((key) => new TreeNode(key, key.toUpperCase()));
    a.addChild(d);
    a.addChildAt(b, 0);
    b.addChild(c);
    return {a, b, c, d};
  }

  it('is a node with a key and a value', () => {
    for (const node of [new goog.structs.Node('b', 'B'), family().b])
      expectCalls(node.clone(), [
        ['getKey', 'b'],
        ['getValue', 'B'],
      ]);
  });

  it('knows its relatives', () => {
    const {a, b, c, d} = family();
    expectCalls(c, [
      ['getParent', b],
      ['getAncestors', [b, a]],
      ['getRoot', a],
      ['getDepth', 2],
      ['isLeaf', true],
      ['isLastChild', true],
    ]);
    expectCalls(a, [
      ['getChildren', [b, d]],
      ['getChildAt', 2, null],
      ['getChildCount', 2],
      ['isLastChild', false],
      ['contains', c, true],
      ['contains', a, false],
      ['getNodeByKey', 'c', c],
      ['getNodeByKey', 'z', null],
    ]);
    expectCalls(TreeNode, [
      ['findCommonAncestor', c, d, a],
      ['findCommonAncestor', c, b, b],
      ['findCommonAncestor', c, b.clone(), null],
      ['findCommonAncestor', null],
    ]);
  });

  it('walks depth first, and can skip children', () => {
    const walks = ['forEachChild', 'forEachDescendant', 'traverse'].map((name) => {
      const keys = [];
      family().a[name](function (node) {
        return this.push(node.getKey()) && node.getKey() !== 'b';
      }, keys);
      return keys.join('');
    });
    expect(walks).toEqual(['bd', 'bcd', 'abd']);
  });

  it('is edited apart from its deep clone', () => {
    const {a, b, c, d} = family();
    const copy = a.deepClone();
    expectCalls(b, [
      ['removeChild', d, null],
      ['removeChildAt', 0, c],
    ]);
    expectCalls(a, [
      ['replaceChild', c, d, d],
      ['replaceChildAt', d, 0, b],
      ['getSubtreeKeys', ['d', 'c']],
      ['removeChildren', undefined],
    ]);
    expect([b, c, d].map((node) => node.getParent())).toEqual([null, null, null]);
    expect(copy.getSubtreeKeys()).toEqual(['b', ['c'], 'd']);
  });

  itWithAsserts('refuses a child that has a parent', () => {
    const {a, c} = family();
    expect(() => a.addChild(c)).toThrowError('Assertion failed');
  });

  it('leaves a subtree to the descendant that overrides a walk', () => {
    const {a, b, d} = family();
    b.deepClone = () => new TreeNode('copy');
    b.getSubtreeKeys = () => ['hidden'];
    b.getNodeByKey = (key) => (key === 'alias' ? d : null);
    b.traverse = b.forEachDescendant = (visit, self) => visit.call(self, new TreeNode('own'));
    const keysVisitedBy = (method) => {
      const keys = [];
      a[method](function (node) {
        this.push(node.getKey());
      }, keys);
      return keys;
    };
    expect(a.deepClone().getSubtreeKeys()).toEqual(['copy', 'd']);
    expect(a.getSubtreeKeys()).toEqual(['b', ['hidden'], 'd']);
    expect(['alias', 'c', 'd'].map((key) => a.getNodeByKey(key))).toEqual([d, null, d]);
    expect(keysVisitedBy('traverse')).toEqual(['a', 'own', 'd']);
    expect(keysVisitedBy('forEachDescendant')).toEqual(['b', 'own', 'd']);
  });

  it('copies through forEachChild, and adds each copy once it is whole', () => {
    const {a, b} = family();
    const added = [];
    a.forEachChild = (visit) => visit(b);
    a.clone = () => ({addChild: (child) => added.push(child.getSubtreeKeys())});
    a.deepClone();
    expect(added).toEqual([['c']]);
  });

  it('refuses to walk a cycle', () => {
    const {a, c} = family();
    c.addChild(a);
    expect(() => a.getNodeByKey('none')).toThrowError(RangeError);
  });

  difference(
    'large-input',
    '`TreeNode` copies and walks a tree that is 30,000 deep.',
    () => {
      const root = new TreeNode(0);
      for (let node = root, depth = 1; depth <= 30_000; depth++)
        node.addChild((node = new TreeNode(depth)));
      return root.deepClone().getNodeByKey(30_000).getDepth();
    },
    {original: throws(RangeError), ours: 30_000},
  );
});

describe('goog.structs.Trie', () => {
  const sample = () => new goog.structs.Trie({tea: 1, to: 2, t: 3});

  it('finds keys by prefix, and prefixes of a text', () => {
    expectCalls(sample().clone(), [
      ['getKeys', ['t', 'tea', 'to']],
      ['getKeys', 'te', ['tea']],
      ['getValues', [3, 1, 2]],
      ['get', 'te', undefined],
      ['containsKey', 'te', false],
      ['containsPrefix', 'te', true],
      ['containsValue', 2, true],
      ['getKeyAndPrefixes', 'a team', 2, {2: 3, 4: 1}],
    ]);
  });

  it('adds and removes keys', () => {
    expect(() => sample().add('to', 0)).toThrowError(
      'The collection already contains the key "to"',
    );
    expect(() => sample().remove('x')).toThrowError('The collection does not have the key "x"');
    expectCalls(sample(), [
      ['remove', 'tea', 1],
      ['containsPrefix', 'te', false],
      ['setAll', {'': 0}, undefined],
      ['getCount', 3],
      ['clear', undefined],
      ['isEmpty', true],
    ]);
  });

  difference(
    'large-input',
    '`Trie` lists a key of 30,000 characters.',
    () => new goog.structs.Trie({['a'.repeat(30_000)]: 1}).getKeys()[0].length,
    {original: throws(RangeError), ours: 30_000},
  );

  difference(
    'plain-fault',
    '`Trie.containsValue(undefined)` is false, since undefined is no entry.',
    () => sample().containsValue(undefined),
    {original: true, ours: false},
  );
});
