goog.module('gallery.pages.dates');

const DatePicker = goog.require('goog.ui.DatePicker');
const DateTimeFormat = goog.require('goog.i18n.DateTimeFormat');
const DateTimeParse = goog.require('goog.i18n.DateTimeParse');
const InputDatePicker = goog.require('goog.ui.InputDatePicker');
const PopupDatePicker = goog.require('goog.ui.PopupDatePicker');
const dom = goog.require('goog.dom');
const {button, say, section} = goog.require('gallery.page');

const {FULL_DATE, SHORT_DATE} = DateTimeFormat.Format;
const sayDate = ({date}) =>
  say(date ? new DateTimeFormat(FULL_DATE).format(date) : 'No date');

exports.show = () => {
  const picker = new DatePicker();
  picker.render(section('Date picker'));
  picker.listen(DatePicker.Events.CHANGE, sayDate);

  const input = dom.createDom('input', {'aria-label': 'Arrival'});
  section('In a field', input);
  const field = new InputDatePicker(
    new DateTimeFormat(SHORT_DATE),
    new DateTimeParse(SHORT_DATE),
  );
  field.decorate(input);
  field.listen(DatePicker.Events.CHANGE, sayDate);

  const opener = button('Departure');
  section('In a popup', opener);
  const popup = new PopupDatePicker();
  popup.render();
  popup.attach(opener);
  popup.listen(DatePicker.Events.CHANGE, sayDate);
};
