goog.module('gallery.pages.shortcuts');

const KeyboardShortcutHandler = goog.require('goog.ui.KeyboardShortcutHandler');
const dom = goog.require('goog.dom');
const {say, section} = goog.require('gallery.page');

const SHORTCUTS = {
  'Next message': 'j',
  'Go to the inbox': 'g i',
  'Mark as unread': 'shift+u',
};

exports.show = () => {
  const lines = Object.entries(SHORTCUTS).map(([action, keys]) =>
    dom.createDom('div', null, dom.createDom('kbd', null, keys), ` ${action}`),
  );
  const pad = dom.createDom('div', {tabIndex: 0}, lines);
  section('Click the list, and then press', pad);

  const handler = new KeyboardShortcutHandler(pad);
  for (const [action, keys] of Object.entries(SHORTCUTS))
    handler.registerShortcut(action, keys);
  handler.listen(
    KeyboardShortcutHandler.EventType.SHORTCUT_TRIGGERED,
    ({identifier}) => say(identifier),
  );
};
