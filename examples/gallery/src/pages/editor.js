goog.module('gallery.pages.editor');

const BasicTextFormatter = goog.require(
  'goog.editor.plugins.BasicTextFormatter',
);
const Command = goog.require('goog.editor.Command');
const ContentEditableField = goog.require('goog.editor.ContentEditableField');
const DefaultToolbar = goog.require('goog.ui.editor.DefaultToolbar');
const EnterHandler = goog.require('goog.editor.plugins.EnterHandler');
const Field = goog.require('goog.editor.Field');
const LinkBubble = goog.require('goog.editor.plugins.LinkBubble');
const LinkDialogPlugin = goog.require('goog.editor.plugins.LinkDialogPlugin');
const LinkShortcutPlugin = goog.require(
  'goog.editor.plugins.LinkShortcutPlugin',
);
const ListTabHandler = goog.require('goog.editor.plugins.ListTabHandler');
const RemoveFormatting = goog.require('goog.editor.plugins.RemoveFormatting');
const ToolbarController = goog.require('goog.ui.editor.ToolbarController');
const UndoRedo = goog.require('goog.editor.plugins.UndoRedo');
const dom = goog.require('goog.dom');
const {section} = goog.require('gallery.page');

const PLUGINS = [
  BasicTextFormatter,
  RemoveFormatting,
  UndoRedo,
  EnterHandler,
  ListTabHandler,
  LinkDialogPlugin,
  LinkBubble,
  LinkShortcutPlugin,
];
const BUTTONS = [
  Command.UNDO,
  Command.REDO,
  Command.FORMAT_BLOCK,
  Command.BOLD,
  Command.ITALIC,
  Command.UNDERLINE,
  Command.FONT_COLOR,
  Command.LINK,
  Command.UNORDERED_LIST,
  Command.ORDERED_LIST,
  Command.JUSTIFY_LEFT,
  Command.JUSTIFY_CENTER,
  Command.JUSTIFY_RIGHT,
  Command.REMOVE_FORMAT,
];

exports.show = () => {
  const bar = dom.createDom('div');
  const sheet = dom.createDom(
    'div',
    {'id': 'letter', 'aria-label': 'Letter', 'class': 'sheet'},
    dom.createDom('div', null, 'Select a word, and press Ctrl+B or Ctrl+K.'),
  );
  const saved = dom.createDom('samp', {'dir': 'ltr'});
  section('Rich text', bar, sheet);
  section('What would be saved', saved);

  const field = new ContentEditableField('letter');
  for (const Plugin of PLUGINS) field.registerPlugin(new Plugin());
  new ToolbarController(field, DefaultToolbar.makeToolbar(BUTTONS, bar));
  const save = () => void (saved.textContent = field.getCleanContents());
  field.listen(Field.EventType.DELAYEDCHANGE, save);
  field.makeEditable();
  save();
};
