import {difference, itWithAsserts, throws} from '../../support/spec.js';

describe('goog.labs.format.csv', () => {
  const {parse} = goog.labs.format.csv;

  it('reads quoted fields, empty ones, and each kind of line end', () => {
    expect(parse('a,"b,""c""\nd",\r\n\r1;2\n')).toEqual([['a', 'b,"c"\nd', ''], [], ['1;2']]);
    expect(parse('1;2', false, ';')).toEqual([['1', '2']]);
  });

  it('throws at a misplaced quote, or on request takes it as text', () => {
    for (const text of ['a"b', '"a"b', '"a'])
      expect(() => parse(text)).toThrowMatching(
        (error) => error instanceof goog.labs.format.csv.ParseError,
      );
    expect(parse('a"b,"a"b,"a', true)).toEqual([['a"b', '"a"b', 'a']]);
  });

  itWithAsserts('shows where the fault is, and refuses a delimiter that cannot work', () => {
    expect(() => parse('a\nb,c"d')).toThrowError(
      'Unexpected quote mark at line 2 column 4\nb,c"d\n   ^',
    );
    for (const delimiter of ['\n', ';;']) expect(() => parse('a', false, delimiter)).toThrow();
  });

  difference('plain-fault', '`csv.parse` skips a byte order mark.', () => parse('\ufeff"a"'), {
    original: throws(Error),
    ours: [['a']],
  });

  difference(
    'large-input',
    '`csv.parse` takes any number of misplaced quotes in one field.',
    () => parse('""x'.repeat(1e5), true)[0][0].length,
    {original: throws(RangeError), ours: 3e5},
  );
});
