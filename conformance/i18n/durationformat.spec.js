import {itWithAsserts} from '../support/spec.js';

const print = (duration, options) =>
  new goog.i18n.DurationFormat.DurationFormat(options).format(duration);

describe('goog.i18n.DurationFormat', () => {
  it('lists the units that are given, largest first', () => {
    const {DurationFormatStyle} = goog.i18n.DurationFormat;
    const duration = {'minutes': 0, 'years': 1};
    expect([
      print(duration),
      print(duration, {style: DurationFormatStyle.LONG}),
      print(duration, {style: DurationFormatStyle.NARROW}),
    ]).toEqual(['1 yr 0 min', '1 year 0 minutes', '1y 0m']);
  });

  it('takes its phrases from the current table', () => {
    const {DurationSymbols: tables} = goog.i18n;
    const english = tables.getDurationSymbols();
    tables.setDurationSymbols({...english, DAY: {SHORT: 'other{#T}'}});
    const text = print({'days': 2}, {style: 1});
    tables.setDurationSymbols(english);
    expect(text).toBe('2T');
  });

  itWithAsserts('refuses a negative amount', () => {
    expect(() => print({'days': -1})).toThrow();
  });
});
