goog.module('gallery.pages.pickers');

const CharPicker = goog.require('goog.ui.CharPicker');
const CharPickerData = goog.require('goog.i18n.CharPickerData');
const DimensionPicker = goog.require('goog.ui.DimensionPicker');
const EmojiPicker = goog.require('goog.ui.emoji.EmojiPicker');
const LocalNameFetcher = goog.require('goog.i18n.uChar.LocalNameFetcher');
const {say, section} = goog.require('gallery.page');

exports.show = () => {
  const table = new DimensionPicker();
  table.setAriaLabel('Size of the table');
  table.render(section('Dimension picker'));
  table.listen('action', () =>
    say(`${table.getValue().width} by ${table.getValue().height}`),
  );

  const image = (name) => `closure/goog/images/${name}.gif`;
  const badges = ['online', 'paused', 'syncing'].map((name) => [
    image(`gears_${name}`),
    name,
  ]);
  const emoji = new EmojiPicker(image('blank'));
  emoji.setNumRows(1);
  emoji.setNumColumns(badges.length);
  emoji.addEmojiGroup('Status', badges);
  emoji.render(section('Emoji picker'));
  emoji.listen('action', () => say(emoji.getSelectedEmoji().getId()));

  const characters = new CharPicker(
    new CharPickerData(),
    new LocalNameFetcher(),
    ['€', '→'],
  );
  characters.render(section('Character picker'));
  characters.listen('action', () => say(characters.getSelectedChar()));
};
