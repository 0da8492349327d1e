import {expectCalls} from '../support/calls.js';
import {difference, itWithAsserts, throws} from '../support/spec.js';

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
