goog.module('app');

const EventTarget = goog.require('goog.events.EventTarget');
const EventType = goog.require('goog.events.EventType');
const TagName = goog.require('goog.dom.TagName');
const classlist = goog.require('goog.dom.classlist');
const dom = goog.require('goog.dom');
const events = goog.require('goog.events');

const model = new EventTarget();
model.listen('liked', () => dom.removeNode(dom.getElementByClass('hint')));

const button = dom.createDom(TagName.BUTTON, {'class': 'like'}, 'Like');
dom.appendChild(dom.getElement('app'), button);
const key = events.listen(button, EventType.CLICK, (event) => {
  event.preventDefault();
  dom.setTextContent(button, 'Liked');
  classlist.add(button, 'done');
  events.unlistenByKey(key);
  model.dispatchEvent('liked');
  model.dispose();
});
