goog.module('app');

const EventType = goog.require('goog.events.EventType');
const TagName = goog.require('goog.dom.TagName');
const classlist = goog.require('goog.dom.classlist');
const dom = goog.require('goog.dom');
const events = goog.require('goog.events');

const button = dom.createDom(TagName.BUTTON, {'class': 'like'}, 'Like');
dom.appendChild(dom.getElement('app'), button);
const key = events.listen(button, EventType.CLICK, (event) => {
  event.preventDefault();
  dom.setTextContent(button, 'Liked');
  classlist.add(button, 'done');
  events.unlistenByKey(key);
});
