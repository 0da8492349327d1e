goog.module('app');

const Component = goog.require('goog.ui.Component');
const DatePicker = goog.require('goog.ui.DatePicker');
const Slider = goog.require('goog.ui.Slider');
const ac = goog.require('goog.ui.ac');

window['booking'] = (/** !Element */ form, /** !Element */ city, /** !Array<string> */ cities) => {
  const booking = {};
  const picker = new DatePicker();
  picker.render(form);
  picker.listen(DatePicker.Events.CHANGE, () => (booking['day'] = String(picker.getDate())));

  const slider = new Slider();
  slider.setMaximum(8);
  slider.render(form);
  slider.listen(Component.EventType.CHANGE, () => (booking['guests'] = slider.getValue()));

  ac.createSimpleAutoComplete(cities, city);
  return booking;
};
