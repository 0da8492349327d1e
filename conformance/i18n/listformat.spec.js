import {difference} from '../support/spec.js';

const join = (items, options) => new goog.i18n.listFormat.ListFormat(options).format(items);

describe('goog.i18n.listFormat', () => {
  it('joins any number of items, in each type and style', () => {
    const {ListFormatType, ListFormatStyle} = goog.i18n.listFormat;
    expect([[], [1], [1, 2], [1, 2, 3, 4]].map((items) => join(items))).toEqual([
      '',
      '1',
      '1 and 2',
      '1, 2, 3, and 4',
    ]);
    expect([
      join([1, 2, 3], {type: ListFormatType.OR}),
      join([1, 2], {style: ListFormatStyle.SHORT}),
    ]).toEqual(['1, 2, or 3', '1 & 2']);
  });

  it('takes its patterns from the current table', () => {
    const {ListFormatSymbols: tables} = goog.i18n;
    const english = tables.getListFormatSymbols();
    tables.setListFormatSymbols({AND_START: ['{0};{1}'], AND_END: ['{1}<{0}']});
    const text = join([1, 2, 3]);
    tables.setListFormatSymbols(english);
    expect(text).toBe('3<1;2');
  });

  difference('locales', "A list's items stay text.", () => join(['{1}', '$$']), {
    original: '$ and {1}',
    ours: '{1} and $$',
  });
});
