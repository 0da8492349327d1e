// The widgets for tables: TableSorter and DrilldownRow.
import {expectCalls} from '../support/calls.js';
import {difference, throws} from '../support/spec.js';
import {eventsOf, itPassesAxe, press, useStage} from '../support/widgets.js';

const {DrilldownRow, TableSorter} = goog.ui;
const {SafeHtml} = goog.html;
const stage = useStage();

describe('goog.ui.TableSorter', () => {
  const BODY = '<tr><td>b<td>10<tr><td>c<td>none<tr><td>a<td>9<tr><td>d<td>9';
  const sorterOf = (body = BODY, sorter = new TableSorter()) =>
    stage.decorate(
      sorter,
      `<table><thead><tr><th>Name<th><i>Age</i><tr><th>1<th>2</thead><tbody>${body}</table>`,
    );
  const order = () =>
    [...document.querySelectorAll('td:first-child')].map((cell) => cell.textContent).join('');
  const heading = (index) => document.querySelectorAll('th')[index];

  it('sorts by the pressed heading, keeps ties in order, and reverses on the next press', () => {
    const sorter = sorterOf();
    const heard = eventsOf(sorter, TableSorter.EventType);
    expect(sorter.getSortColumn()).toBe(-1);
    heading(1).firstChild.click();
    expect([order(), heading(1).className]).toEqual(['adbc', 'goog-tablesorter-sorted']);
    heading(1).click();
    expect([order(), heading(1).className]).toEqual(['cbad', 'goog-tablesorter-sorted-reverse']);
    sorter.listen('beforesort', () => false);
    heading(1).click();
    expect([sorter.getSortColumn(), sorter.isSortReversed(), heard.join()]).toEqual([
      1,
      true,
      'beforesort,sort,beforesort,sort,beforesort',
    ]);
  });

  it('takes an order for each column, and another row of headings', () => {
    const sorter = new TableSorter();
    sorter.setSortableHeaderRowIndex(1);
    expect(sorter.getDefaultSortFunction()).toBe(TableSorter.numericSort);
    sorter.setDefaultSortFunction(TableSorter.createReverseSort(TableSorter.alphaSort));
    sorter.setSortFunction(1, TableSorter.noSort);
    sorterOf(BODY, sorter);
    heading(2).click();
    expect([order(), sorter.sort(1)]).toEqual(['dcba', false]);
    expect(() => TableSorter.noSort(1, 2)).toThrowError('no sort');
    expect(() => sorter.setSortableHeaderRowIndex(0)).toThrowError('Component already rendered');
  });

  difference(
    'plain-fault',
    'A TableSorter takes a missing cell for an empty one',
    () => sorterOf('<tr><td colspan="2">a<tr><td>b<td>1').sort(1) && order(),
    {original: throws(TypeError), ours: 'ba'},
  );

  difference(
    'accessibility',
    "A TableSorter's headings take the focus, sort on Enter or Space, and have aria-sort",
    async () => {
      sorterOf();
      heading(1).focus();
      await press('Enter', 'Space');
      return [order(), heading(1).ariaSort];
    },
    {original: ['bcad', null], ours: ['cbad', 'descending']},
  );

  itPassesAxe('marks its order', () => sorterOf().sort(1));
});

describe('goog.ui.DrilldownRow', () => {
  const newRow = (text, properties) =>
    new DrilldownRow({
      html: SafeHtml.create('tr', {}, SafeHtml.create('td', {}, text)),
      ...properties,
    });
  const shown = () =>
    [...document.querySelectorAll('tr')]
      .filter((row) => row.checkVisibility())
      .map((row) => row.textContent.trim())
      .join();

  function family() {
    const top = stage.own(new DrilldownRow());
    top.decorate(stage.add('<table><tr><td>top<tr><td>end</table>').rows[0]);
    const [first, second, inner] = [
      newRow('first', {expanded: false}),
      newRow('second'),
      newRow('inner'),
    ];
    top.addChild(second);
    top.addChildAt(first, 0);
    first.addChild(inner);
    return {top, first, second, inner, toggle: first.getElement().querySelector('.toggle')};
  }

  it('puts each row under its parent when it first shows', () => {
    const {top, first, second, inner, toggle} = family();
    expect([shown(), inner.getElement()]).toEqual(['top,first,second,end', null]);
    toggle.click();
    expect([shown(), first.getElement().className]).toEqual([
      'top,first,inner,second,end',
      'goog-drilldown-expanded',
    ]);
    expectCalls(inner, [
      ['getDepth', 3],
      ['findIndex', 0],
      ['isExpanded', true],
    ]);
    top.removeChild(second);
    top.setExpanded(false);
    expect([shown(), second.getElement().isConnected]).toEqual(['top,end', false]);
  });

  it('takes no place but under its parent', () => {
    expect(() => newRow('a').render(stage.element)).toThrowError(/cannot be placed/);
    expect(() => newRow('a').addChild(newRow('b'))).toThrowError(
      'Cannot render child of un-rendered parent',
    );
    expect(() => newRow('a').findIndex()).toThrowError('Component has no parent');
  });

  it('has sample properties, with a decorator', () => {
    const row = new DrilldownRow(DrilldownRow.sampleProperties);
    family().top.addChild(row);
    row.getElement().dispatchEvent(new MouseEvent('mouseover'));
    expect(row.getElement().className).toBe('goog-drilldown-expanded goog-drilldown-hover');
  });

  difference(
    'accessibility',
    "A DrilldownRow's toggle is a named button that takes the focus, Enter and Space",
    async () => {
      const {toggle} = family();
      toggle.focus();
      await press('Enter');
      return [toggle.role, toggle.ariaLabel, toggle.ariaExpanded];
    },
    {original: [null, null, null], ours: ['button', 'first', 'true']},
  );

  difference(
    'accessibility',
    'A right-to-left DrilldownRow is indented from the right',
    () => {
      const table = stage.add('<table dir="rtl"><tr><td>top</td></tr></table>');
      stage.own(new goog.ui.DrilldownRow()).decorate(table.rows[0]);
      const toggle = table.querySelector('.toggle');
      return [toggle.parentNode.style.float, toggle.style.float];
    },
    {original: ['left', 'right'], ours: ['right', 'left']},
  );

  itPassesAxe('has toggles with names', family);
});
