import fc from 'fast-check';
import {compareEditors, marked, openField, turnTo} from '../../support/editor.js';
import {agree} from '../../support/spec.js';
import {newStage} from '../../support/widgets/stage.js';

const DOCUMENTS = [
  '',
  'bare text<br>and <i>more</i>',
  '<div>one <b>bold</b></div><div><br></div><div align="right">two</div>',
  '<h2>title</h2><p>a <a href="#x">link</a></p><ul><li>first</li><li>second</li></ul>',
  '<div>reply</div><blockquote class="tr_bq"><div>quoted</div>text<br>more</blockquote>',
];
const SIMPLE =
  `bold italic underline strikeThrough subscript superscript indent outdent insertOrderedList
  insertUnorderedList insertHorizontalRule justifyCenter justifyRight justifyLeft justifyFull`
    .split(/\s+/)
    .map((name) => `+${name}`);
const VALUED = [
  ['+fontSize', 5],
  ['+fontName', 'serif'],
  ['+foreColor', '#ff0000'],
  ['+backColor', '#00ff00'],
  ['+formatBlock', 'H1'],
  ['+formatBlock', 'DIV'],
];

describe('goog.editor.plugins.BasicTextFormatter', () => {
  compareEditors('alone', {
    plugins: (lib) => [new lib.editor.plugins.BasicTextFormatter()],
    documents: DOCUMENTS,
    commands: [...SIMPLE, ...VALUED],
    keys: ['Control+b', 'Control+u', 'Enter', 'Backspace'],
    inspect: (field) =>
      field.queryCommandValue([...SIMPLE, ...VALUED.map(([name]) => name), '+link']),
    // A stray digit is what is left of the original's marker.
    isSpoilt: (contents) => /\d/.test(contents.replace(/<[^>]*>/g, '')),
    runs: 45,
  });
});

describe('The handlers of Enter', () => {
  const keys = ['Enter', 'Enter', 'Enter', 'Shift+Enter', 'Backspace', 'Delete', 'End'];
  compareEditors('with Blockquote', {
    plugins: (lib) => [
      new lib.editor.plugins.EnterHandler(),
      new lib.editor.plugins.Blockquote(true),
    ],
    documents: DOCUMENTS,
    keys,
    inputRuns: 9,
  });

  compareEditors('with a tag', {
    plugins: (lib) => [new lib.editor.plugins.TagOnEnterHandler('DIV')],
    documents: DOCUMENTS,
    keys,
    inputRuns: 6,
  });

  /** A document with the caret between two of its letters or tags. */
  const withCaret = fc
    .tuple(fc.constantFrom(...DOCUMENTS.slice(1)), fc.nat(999))
    .map(([markup, at]) => {
      const pieces = markup.match(/<[^>]*>|./g) ?? [];
      return pieces.toSpliced(at % (pieces.length + 1), 0, '|').join('');
    });

  agree(
    "agree on Firefox's Enter",
    [withCaret, fc.constantFrom('P', 'DIV')],
    (lib, markup, tag) => {
      turnTo(lib);
      newStage();
      const plugin = new lib.editor.plugins.TagOnEnterHandler(tag);
      const field = openField(lib.editor.Field, markup, [plugin]);
      try {
        plugin.handleEnterAtCursorGeckoInternal(new lib.events.Event(''), true, field.getRange());
        return marked(field);
      } finally {
        field.dispose();
      }
    },
  );
});
