import {expectCalls} from '../support/calls.js';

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
    const whole = numbers().copy();
    expect([whole.getValues(), whole.getMinimum(), treeOf([]).copy().getCount()]).toEqual([
      numbers().getValues(),
      10,
      0,
    ]);
  });
});
