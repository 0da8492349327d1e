import {expectCalls} from '../support/calls.js';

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
