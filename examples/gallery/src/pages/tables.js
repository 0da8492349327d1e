goog.module('gallery.pages.tables');

const DrilldownRow = goog.require('goog.ui.DrilldownRow');
const SafeHtml = goog.require('goog.html.SafeHtml');
const TableSorter = goog.require('goog.ui.TableSorter');
const dom = goog.require('goog.dom');
const {section} = goog.require('gallery.page');

const row = (tag, cells) =>
  dom.createDom(
    'tr',
    null,
    cells.map((cell) => dom.createDom(tag, null, cell)),
  );

const table = (head, ...rows) =>
  dom.createDom('table', 'data', [
    dom.createDom('thead', null, row('th', head)),
    dom.createDom(
      'tbody',
      null,
      rows.map((cells) => row('td', cells)),
    ),
  ]);

const detail = (...cells) =>
  new DrilldownRow({
    html: SafeHtml.create(
      'tr',
      {},
      cells.map((cell) => SafeHtml.create('td', {}, cell)),
    ),
  });

exports.show = () => {
  const planets = table(
    ['Planet', 'Moons'],
    ['Earth', '1'],
    ['Venus', '0'],
    ['Mars', '2'],
  );
  section('Sorts by the heading that you choose', planets);
  const sorter = new TableSorter();
  sorter.setSortFunction(0, TableSorter.alphaSort);
  sorter.decorate(planets);

  const costs = table(['Cost', 'Euros'], ['Travel', '90']);
  section('Rows that unfold', costs);
  const travel = new DrilldownRow();
  travel.decorate(costs.rows[1]);
  travel.addChild(detail('Train', '70'));
  travel.addChild(detail('Ferry', '20'));
};
