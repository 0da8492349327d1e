import fc from 'fast-check';
import {fieldKindsOf, openField, turnTo} from '../../support/editor.js';
import {agree} from '../../support/spec.js';
import {newStage} from '../../support/widgets/stage.js';

const COMMANDS = ['+undo', '+undo', '+redo', '+bold', '+insertUnorderedList', '+justifyRight'];
const SAVED = [
  '<div>é &amp; &lt;b&gt;&nbsp;<br></div>',
  '<p style="color: red;"><a href="/a?b=1&amp;c=%20" target="_blank">link</a></p>',
  '<table border="1"><tbody><tr><td>a</td></tr></tbody></table><!--note-->',
  '<style>p { margin: 0 }</style><pre>a\n  b</pre><img alt="x">',
];

/** Gives `use` a field with formatting, Enter and undo. */
function withField(lib, kind, markup, use) {
  turnTo(lib);
  newStage();
  const {BasicTextFormatter, EnterHandler, UndoRedo} = lib.editor.plugins;
  const plugins = [new BasicTextFormatter(), new EnterHandler(), new UndoRedo()];
  const field = openField(fieldKindsOf(lib)[kind], markup, plugins);
  try {
    return use(field);
  } finally {
    field.dispose();
  }
}

function runAll(field, commands) {
  return commands.map((command) => {
    field.getRange().getWindow().getSelection().selectAllChildren(field.getElement());
    field.execCommand(command);
    field.clearDelayedChange();
    return [field.getCleanContents(), field.queryCommandValue(['+undo', '+redo'])];
  });
}

describe('goog.editor.plugins.UndoRedo', () => {
  agree(
    'agrees on the contents and the events through a history',
    [fc.array(fc.constantFrom(...COMMANDS), {maxLength: 12})],
    (lib, commands) =>
      withField(lib, 'ContentEditableField', '<div>[one]</div><div>two</div>', (field) => {
        const events = [];
        for (const name of Object.values(lib.editor.Field.EventType))
          field.listen(name, () => void events.push(name));
        return [runAll(field, commands), events];
      }),
  );

  it('opens what the original has saved unchanged, in each kind of field', () => {
    for (const markup of SAVED) {
      for (const kind of Object.keys(fieldKindsOf(ours))) {
        const saved = withField(original, kind, markup, (field) => {
          field.placeCursorAtStart();
          return runAll(field, ['+bold', '+justifyRight']).at(-1)[0];
        });
        expect(withField(ours, kind, saved, (field) => field.getCleanContents())).toBe(saved);
      }
    }
  });
});
