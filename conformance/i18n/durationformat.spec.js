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

  it('has every unit', () => {
    expect(print({'seconds': 5, 'hours': 4, 'days': 3, 'weeks': 2, 'months': 1}, {style: 1})).toBe(
      '1 month 2 weeks 3 days 4 hours 5 seconds',
    );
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
    expect(() => print({'days': -1})).toThrowError(/should not be less than zero/);
  });
});
