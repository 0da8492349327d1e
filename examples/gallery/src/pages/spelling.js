goog.module('gallery.pages.spelling');

const PlainTextSpellChecker = goog.require('goog.ui.PlainTextSpellChecker');
const SpellCheck = goog.require('goog.spell.SpellCheck');
const dom = goog.require('goog.dom');
const {button, section} = goog.require('gallery.page');

const CORRECTIONS = new Map([
  ['teh', ['the', 'ten']],
  ['harbor', ['harbour']],
]);

/** A real program would ask its server. */
function lookUp(words, spellCheck, callback) {
  const {INVALID, VALID} = SpellCheck.WordStatus;
  const results = words.map((word) => [
    word,
    CORRECTIONS.has(word) ? INVALID : VALID,
    CORRECTIONS.get(word),
  ]);
  callback.call(spellCheck, results);
}

exports.show = () => {
  const text = dom.createDom(
    'textarea',
    {'aria-label': 'Text', cols: 40, rows: 4},
    'We left teh harbor at dawn.',
  );
  const checker = new PlainTextSpellChecker(new SpellCheck(lookUp));
  section(
    'Check, and then click a marked word',
    dom.createDom('div', 'row', text),
    button('Check', () => checker.check()),
    button('Edit', () => checker.resume()),
  );
  checker.decorate(text);
};
