goog.module('app');

const DateTime = goog.require('goog.date.DateTime');
const DateTimeFormat = goog.require('goog.i18n.DateTimeFormat');
const Interval = goog.require('goog.date.Interval');
const MessageFormat = goog.require('goog.i18n.MessageFormat');
const NumberFormat = goog.require('goog.i18n.NumberFormat');

window['reminder'] = (/** string */ issued, /** number */ items, /** number */ total) => {
  const due = DateTime.fromIsoString(issued);
  due.add(new Interval(0, 1));
  const message = '{N, plural, one {# item} other {# items}} for {TOTAL}, due on {DUE}';
  return new MessageFormat(message).format({
    'N': items,
    'TOTAL': new NumberFormat(NumberFormat.Format.CURRENCY).format(total),
    'DUE': new DateTimeFormat(DateTimeFormat.Format.LONG_DATE).format(due),
  });
};
