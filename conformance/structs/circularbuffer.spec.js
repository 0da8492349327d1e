import {expectCalls} from '../support/calls.js';
import {difference} from '../support/spec.js';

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
