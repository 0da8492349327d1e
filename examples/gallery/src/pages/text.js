goog.module('gallery.pages.text');

const BidiInput = goog.require('goog.ui.BidiInput');
const CharCounter = goog.require('goog.ui.CharCounter');
const LabelInput = goog.require('goog.ui.LabelInput');
const Textarea = goog.require('goog.ui.Textarea');
const ac = goog.require('goog.ui.ac');
const dom = goog.require('goog.dom');
const {section} = goog.require('gallery.page');

const BIRDS = [
  'Avocet',
  'Bittern',
  'Curlew',
  'Dunlin',
  'Egret',
  'Gannet',
  'Godwit',
  'Grebe',
];

function field(title, ...more) {
  const input = dom.createDom('input', {'aria-label': title});
  section(title, input, ' ', ...more);
  return input;
}

exports.show = () => {
  const input = field('Suggests birds: try “g”');
  const suggestions = ac.createSimpleAutoComplete(BIRDS, input, true);
  suggestions.getRenderer().setRightAlign(document.dir === 'rtl');

  new LabelInput('Where did you see it?').render(section('With a hint'));

  const count = dom.createDom('span');
  new CharCounter(field('Counts what is left', count), count, 20);

  new BidiInput().decorate(field('Follows the direction of its text'));

  const notes = new Textarea('Add lines, and it grows.');
  notes.setAriaLabel('Notes');
  notes.render(section('Text area'));
};
