import {expectCalls} from '../support/calls.js';
import {difference} from '../support/spec.js';

describe('goog.structs.Queue', () => {
  it('serves the oldest first', () => {
    const queue = new goog.structs.Queue();
    [1, 2, 3, 2].forEach((value) => queue.enqueue(value));
    expectCalls(queue, [
      ['dequeue', 1],
      ['contains', 1, false],
      ['remove', 2, true],
      ['getValues', [3, 2]],
      ['peek', 3],
      ['getCount', 2],
      ['clear', undefined],
      ['dequeue', undefined],
      ['isEmpty', true],
    ]);
  });

  it('keeps its order over a long run', () => {
    const [queue, values] = [new goog.structs.Queue(), [...Array(200).keys()]];
    values.forEach((value) => queue.enqueue(value));
    expect(values.map(() => queue.dequeue())).toEqual(values);
  });
});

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

describe('goog.structs.CircularBuffer', () => {
  it('drops the oldest value when it is full', () => {
    const buffer = new goog.structs.CircularBuffer(2);
    expect([1, 2, 3].map((value) => buffer.add(value))).toEqual([undefined, undefined, 1]);
    expect(() => buffer.get(2)).toThrowError('Out of bounds exception');
    expectCalls(buffer, [
      ['set', 0, 9, undefined],
      ['getValues', [9, 3]],
      ['getNewestValues', 1, [3]],
      ['getKeys', [0, 1]],
      ['containsKey', 2, false],
      ['containsValue', '9', true],
      ['getLast', 3],
      ['getCount', 2],
      ['clear', undefined],
      ['getLast', null],
      ['isEmpty', true],
    ]);
  });

  difference(
    'plain-fault',
    '`CircularBuffer.getNewestValues` gives no more values than there are.',
    () => {
      const buffer = new goog.structs.CircularBuffer();
      buffer.add(1);
      return buffer.getNewestValues(2);
    },
    {original: [undefined, 1], ours: [1]},
  );
});
