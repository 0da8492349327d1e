import {compareEditors} from '../../support/editor.js';

const TABLE =
  '<table><tr><td>aa</td><td>bb</td><td>cc</td></tr><tr><td>dd</td><td><b>ee</b></td><td>ff</td></tr></table>';

describe('goog.editor.plugins.RemoveFormatting', () => {
  compareEditors('on text with every kind of structure', {
    plugins: (lib) => [new lib.editor.plugins.RemoveFormatting()],
    documents: [
      '<h1>one</h1><p>two <b>three <i>four</i></b></p><div>five<br>six</div>',
      'one <a href="/x">two <b>three</b></a> <font color="red">four <a href="/y">five</a></font>',
      '<ul><li>one</li><li><u>two</u><ol><li>three</li></ol></li></ul><blockquote><div>four</div></blockquote>',
      '<div>one&nbsp; <img src="data:,"> two</div><pre>three\nfour</pre>five<hr>six',
      `one${TABLE}two`,
    ],
    commands: ['+removeFormat'],
    runs: 40,
    steps: 8,
  });
});

describe('goog.editor.plugins.TableEditor', () => {
  compareEditors('on tables whose cells span no rows', {
    plugins: (lib) => [new lib.editor.plugins.TableEditor()],
    documents: [
      `one${TABLE}`,
      TABLE.replace('aa', TABLE),
      TABLE.replace('<td>bb</td><td>', '<td colspan="2">'),
    ],
    commands: ['RowBefore', 'RowAfter', 'ColumnBefore', 'ColumnAfter']
      .map((where) => `+insert${where}`)
      .concat('+table', '+removeRows', '+removeColumns', '+splitCell'),
    inspect: (field) => field.queryCommandValue('+table'),
    runs: 15,
  });
});

describe('the plugins for keys and links', () => {
  compareEditors('in one field', {
    plugins: (lib) => [
      new lib.editor.plugins.ListTabHandler(),
      new lib.editor.plugins.SpacesTabHandler(),
      new lib.editor.plugins.LinkBubble(),
      new lib.editor.plugins.FirstStrong(),
      new lib.editor.plugins.LoremIpsum('Type'),
    ],
    documents: [
      'one <a href="/x">two</a> <a href="mailto:a@b.org">three</a>',
      '<ul><li>one</li></ul><p>2</p>',
      '',
    ],
    keys: ['Tab', 'Shift+Tab', 'ArrowLeft', 'Home', 'Backspace'],
    inspect: () => document.querySelector('.tr_bubble')?.innerText,
  });
});

describe('the plugins for writing', () => {
  compareEditors('in one field', {
    plugins: (lib) => [
      new lib.editor.plugins.BasicTextFormatter(),
      new lib.editor.plugins.EnterHandler(),
      new lib.editor.plugins.HeaderFormatter(),
    ],
    documents: ['<div>one <b>two</b></div>', '<ul><li>one</li><li><i>two</i></li></ul>'],
    keys: ['Control+b', 'Control+b', 'Control+2', 'Enter', 'Enter', 'End'],
    inputRuns: 6,
  });
});
