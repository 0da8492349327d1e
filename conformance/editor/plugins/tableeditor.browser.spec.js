import fc from 'fast-check';
import {marked, useFields} from '../../support/editor.js';
import {difference, throws} from '../../support/spec.js';

/** Rows are parted by `/` and cells by spaces. `a:2x3` spans 2 rows and 3 columns. */
function markupOf(rows) {
  const cellOf = (cell) =>
    cell.replace(
      /^([^:]*)(?::(\d)x(\d))?$/,
      (_, text, y = 1, x = 1) => `<td rowspan=${y} colspan=${x}>${text}`,
    );
  return `<table>${rows
    .split('/')
    .map((row) => `<tr>${row.split(' ').filter(Boolean).map(cellOf).join('')}`)
    .join('')}</table>`;
}

function tableOf(rows) {
  const holder = document.createElement('div');
  holder.innerHTML = markupOf(rows);
  return new goog.editor.Table(holder.querySelector('td'));
}

/** The text at each place, with `_` for a new cell. */
const gridOf = ({rows}) =>
  rows
    .map(({columns}) =>
      Array.from(columns, (cell) => cell?.element.textContent.replace('\xa0', '_') ?? '?').join(
        ' ',
      ),
    )
    .join('/');

function after(rows, method, ...args) {
  const table = tableOf(rows);
  table[method](...args);
  return gridOf(table);
}

describe('goog.editor.Table', () => {
  it('knows which cell covers each place', () => {
    const table = tableOf('a:2x2 b/c/d e f');
    expect(gridOf(table)).toBe('a a b/a a c/d e f');
    expect(table.rows[1].columns[1]).toEqual(
      jasmine.objectContaining({startRow: 0, endRow: 1, startCol: 0, endCol: 1}),
    );
    expect(goog.editor.Table.getChildCellElements(table.rows[1].element)).toHaveSize(1);
  });

  it('inserts and removes rows and columns, stretching and shrinking the cells that span them', () => {
    expect(after('a b', 'insertRow')).toBe('a b/_ _');
    expect(after('a:3x1 b/c/d', 'insertRow', 1)).toBe('a b/a _/a c/a d');
    expect(after('a:1x2/b c', 'insertColumn', 1)).toBe('a a a/b _ c');
    expect(after('a b:2x1/c', 'removeRow', 0)).toBe('c b');
    expect(after('a:1x2/b c', 'removeColumn', 0)).toBe('a/c');
  });

  it('merges a rectangle of whole cells, and splits a cell', () => {
    expect(after('a b/c d', 'mergeCells', 0, 0, 1, 0)).toBe('a c b/a c d');
    expect([
      tableOf('a:1x2/b c').mergeCells(0, 0, 1, 0),
      tableOf('a').mergeCells(0, 0, 0, 0),
    ]).toEqual([false, false]);
    expect(after('a:2x1 b/c', 'splitCell', 0, 0)).toBe('a b/_ c');
  });

  it('makes a table whose cells share 600 pixels at most', () => {
    const widthFor = (columns) =>
      goog.editor.Table.createDomTable(document, columns, 1).rows[0].cells[0].style.width;
    expect([2, 20, 100].map(widthFor)).toEqual(['60px', '30px', '10px']);
    const table = goog.editor.Table.createDomTable(document, 1, 3, {
      borderWidth: '2',
      borderColor: 'red',
    });
    expect([table.rows.length, table.border, table.style.borderColor]).toEqual([3, '2', 'red']);
  });

  difference(
    'plain-fault',
    "Inserting a row through a cell's last row, or splitting a cell, moves no other cell of a `goog.editor.Table` to another column.",
    () => [after('a:2x1 b/c', 'insertRow', 1), after('a:2x2 b/c', 'splitCell', 0, 0)],
    {original: ['a b/a _ _/c', '_ a b/_ c _'], ours: ['a b/a _/a c', '_ a b/_ _ c']},
  );

  difference(
    'plain-fault',
    'A `goog.editor.Table` reads a table with an empty row, and removes a column that some rows are too short for.',
    () => {
      const table = tableOf('a b/c/d e');
      try {
        table.removeColumn(1);
      } catch {
        table.refresh();
      }
      return [gridOf(tableOf('a b//c d')), gridOf(table)];
    },
    {original: ['a b/c/? d', 'a/c/d e'], ours: ['a b//c d', 'a/c/d']},
  );

  difference(
    'plain-fault',
    'A `goog.editor.Table` that is told to remove a row that it lacks throws a `RangeError`.',
    () => tableOf('a').removeRow(1),
    {original: throws(TypeError), ours: throws(RangeError)},
  );

  difference(
    'plain-fault',
    'Any series of insertions, merges and splits leaves a `goog.editor.Table` a full rectangle with all its text.',
    () => {
      const at = fc.nat(2);
      const edit = fc.tuple(
        fc.constantFrom('insertRow', 'insertColumn', 'mergeCells', 'splitCell'),
        at,
        at,
      );
      return !fc.check(
        fc.property(fc.array(edit, {minLength: 8}), (edits) => {
          const table = tableOf('a b c d/e f g h/i j k l/m n o p');
          for (const [method, y, x] of edits) table[method](y, x, y + 1, x + 1);
          const text = [...table.element.textContent.replace(/\s/g, '')].sort().join('');
          const widths = new Set(table.rows.map(({columns}) => columns.filter(Boolean).length));
          return text === 'abcdefghijklmnop' && widths.size === 1;
        }),
      ).failed;
    },
    {original: false, ours: true},
  );
});

describe('goog.editor.plugins.TableEditor', () => {
  const open = useFields();
  const fieldOf = (markup, plugin = new goog.editor.plugins.TableEditor()) =>
    open(goog.editor.ContentEditableField, markup, [plugin]);
  function run(rows, command) {
    const field = fieldOf(markupOf(rows));
    field.execCommand(command);
    const holder = Object.assign(document.createElement('div'), {innerHTML: marked(field)});
    return (
      holder.querySelector('table') && gridOf(new goog.editor.Table(holder.querySelector('table')))
    );
  }

  it('inserts a table, and puts the caret in its first cell', () => {
    const field = fieldOf('a|b');
    expect(field.queryCommandValue('+table')).toBeFalse();
    field.execCommand('+table', {width: 3, height: 1});
    expect([
      field.getElement().querySelectorAll('td').length,
      field.queryCommandValue('+table'),
    ]).toEqual([3, true]);
  });

  it('works on the selected cells', () => {
    expect(run('a| b', '+insertRowBefore')).toBe('_ _/a| b');
    expect(run('a| b', '+insertRowAfter')).toBe('a| b/_ _');
    expect(run('[a b]', '+insertColumnBefore')).toBe('_ [a b]');
    expect(run('[a b]', '+insertColumnAfter')).toBe('[a b] _');
    expect(run('a b|/c d', '+removeRows')).toBe('c d|');
    expect(run('a b|/c d', '+removeColumns')).toBe('a|/c');
    expect(run('[a b]', '+mergeCells').replace(/[[\]]/g, '')).toBe('a b a b');
    expect(run('a|:2x1 b/c', '+splitCell')).toBe('a| b/_ c');
  });

  it('removes the table when asked to, or with its last row or column', () => {
    expect([
      run('a| b/c d', '+removeTable'),
      run('a| b', '+removeRows'),
      run('a|/b', '+removeColumns'),
    ]).toEqual([null, null, null]);
  });

  it('passes over a table that a filter refuses', () => {
    const plugin = new goog.editor.plugins.TableEditor();
    plugin.addIsTableEditableFunction((table) => table.id !== 'layout');
    const field = fieldOf('<table><tr><td><table id="layout"><tr><td>a|</table></table>b', plugin);
    field.execCommand('+removeTable');
    expect(field.getElement().innerHTML).toBe('b');
  });

  difference(
    'plain-fault',
    "With the caret in a table's head or foot, `TableEditor`'s commands for cells do nothing.",
    () => {
      const field = fieldOf('<table><thead><tr><th>a|<tbody><tr><td>b</table>');
      field.execCommand('+insertColumnBefore');
      return field.getElement().querySelectorAll('td').length;
    },
    {original: 2, ours: 1},
  );

  difference(
    'plain-fault',
    '`TableEditor` can remove a table that has no body.',
    () => {
      const field = fieldOf('<table><thead><tr><th>a|</table>');
      field.execCommand('+removeTable');
      return field.getElement().querySelectorAll('table').length;
    },
    {original: 1, ours: 0},
  );

  difference(
    'user-keys',
    '`TableEditor` does not claim a command named `constructor`.',
    () => new goog.editor.plugins.TableEditor().isSupportedCommand('constructor'),
    {original: true, ours: false},
  );
});
