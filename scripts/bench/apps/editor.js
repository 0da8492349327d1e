goog.module('app');

const BasicTextFormatter = goog.require('goog.editor.plugins.BasicTextFormatter');
const Command = goog.require('goog.editor.Command');
const EnterHandler = goog.require('goog.editor.plugins.EnterHandler');
const Field = goog.require('goog.editor.Field');
const UndoRedo = goog.require('goog.editor.plugins.UndoRedo');

window['edit'] = (/** string */ id, /** !Element */ bold, /** function(string) */ save) => {
  const field = new Field(id);
  field.registerPlugin(new BasicTextFormatter());
  field.registerPlugin(new EnterHandler());
  field.registerPlugin(new UndoRedo());
  field.listen(Field.EventType.DELAYEDCHANGE, () => save(field.getCleanContents()));
  field.makeEditable();
  bold.onclick = () => field.execCommand(Command.BOLD);
};
