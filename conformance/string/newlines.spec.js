import {expectCalls} from '../support/calls.js';

describe('goog.string.newlines', () => {
  it('splits at each kind of line end', () => {
    expectCalls(goog.string.newlines, [
      ['splitLines', 'a\r\n\nb\rc\n', ['a', '', 'b', 'c']],
      ['splitLines', 'a\r\nb', true, ['a\r\n', 'b']],
      ['splitLines', '', []],
    ]);
  });

  it('locates each line', () => {
    const line = goog.string.newlines.getLines('a\nbc\r\n')[1];
    expect(line).toEqual(new goog.string.newlines.Line('a\nbc\r\n', 2, 4, 6));
    expectCalls(line, [
      ['getContent', 'bc'],
      ['getNewline', '\r\n'],
      ['getFullLine', 'bc\r\n'],
    ]);
  });
});
