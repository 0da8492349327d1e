/** @fileoverview The chunk `stats`. It and what only it requires load on the first click. */
goog.module('notes.stats');

const dom = goog.require('goog.dom');
const format = goog.require('goog.format');

const SHOWN = 3;

/**
 * Fills `place` with the size of `text` and its most frequent words.
 * @param {string} text
 * @param {!Element} place
 */
exports.show = (text, place) => {
  const words = text
    .toLowerCase()
    .split(/[\s.,;:!?]+/)
    .filter(Boolean);
  const counts = new Map();
  for (const word of words) counts.set(word, (counts.get(word) || 0) + 1);
  const items = Array.from(counts)
    .sort((a, b) => b[1] - a[1])
    .slice(0, SHOWN)
    .map(([word, count]) => dom.createDom('li', null, `${word} × ${count}`));

  const size = format.numBytesToString(new Blob([text]).size, 1, true, true);
  dom.removeChildren(place);
  dom.append(
    place,
    dom.createDom('p', null, `Words: ${words.length}. Size: ${size}.`),
    dom.createDom('ol', null, items),
  );
};
