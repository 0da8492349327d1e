goog.module('gallery.pages.dialogs');

const Dialog = goog.require('goog.ui.Dialog');
const Prompt = goog.require('goog.ui.Prompt');
const {button, say, section} = goog.require('gallery.page');

exports.show = () => {
  const dialog = new Dialog();
  dialog.setTitle('Leave the harbour?');
  dialog.setTextContent(
    'The tide turns in an hour. Drag the title to move this.',
  );
  dialog.setButtonSet(Dialog.ButtonSet.createOkCancel());
  dialog.listen(Dialog.EventType.SELECT, ({key}) => say(`Answered ${key}`));
  section(
    'Dialog',
    button('Set sail', () => dialog.setVisible(true)),
  );

  const prompt = new Prompt('A new boat', 'What is her name?', (name) =>
    say(name ?? 'No name'),
  );
  section(
    'Prompt',
    button('Name a boat', () => prompt.setVisible(true)),
  );
};
