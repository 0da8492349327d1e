/** @fileoverview The little that the pages need from the gallery. */
goog.module('gallery.page');

const dom = goog.require('goog.dom');
const events = goog.require('goog.events');

/**
 * Adds a titled section to the page.
 * @param {string} title
 * @param {...(!Node|string)} contents
 * @return {!Element}
 */
exports.section = (title, ...contents) => {
  const section = dom.createDom('section', null, dom.createDom('h2', null, title), contents);
  dom.getElement('stages').lastElementChild.append(section);
  return section;
};

/** @return {!Element} */
exports.button = (/** string */ caption, /** function()= */ onClick = undefined) => {
  const button = dom.createDom('button', {'type': 'button'}, caption);
  if (onClick) events.listen(button, 'click', onClick);
  return button;
};

/** Tells what has just happened. */
exports.say = (/** string */ text) => {
  document.querySelector('output').textContent = text;
};
