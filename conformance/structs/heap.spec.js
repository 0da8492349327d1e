import {expectCalls} from '../support/calls.js';

describe('goog.structs.Heap', () => {
  it('serves the least key first', () => {
    const heap = new goog.structs.Heap({c: 3, a: 1});
    heap.insert('b', 2);
    const copy = heap.clone();
    expectCalls(heap, [
      ['peekKey', 'a'],
      ['remove', 1],
      ['peek', 2],
      ['getKeys', ['b', 'c']],
      ['getValues', [2, 3]],
      ['containsKey', 'a', false],
      ['containsValue', '3', true],
      ['insertAll', copy, undefined],
      ['getCount', 5],
      ['clear', undefined],
      ['remove', undefined],
      ['isEmpty', true],
    ]);
  });

  it('is also a priority queue', () => {
    const queue = new goog.structs.PriorityQueue();
    [10, 9, 11].forEach((priority) => queue.enqueue(priority, `p${priority}`));
    expect([queue.dequeue(), queue.dequeue()]).toEqual(['p9', 'p10']);
  });
});
