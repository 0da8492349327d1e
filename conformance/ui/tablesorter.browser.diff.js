import fc from 'fast-check';
import {agree} from '../support/spec.js';
import {compareWidgets} from '../support/widgets.js';

const flag = fc.boolean();
const mayAdd = ['tabindex', '(focused)'];

describe('goog.ui.TableSorter', () => {
  const cell = fc.constantFrom('', 'x', '1', '1.0', '-2 kg', '10');
  agree('orders the same numbers', [cell, cell], (lib, a, b) =>
    lib.ui.TableSorter.numericSort(a, b),
  );

  compareWidgets('a decorated one', {
    markup:
      '<table><thead><tr><th>A<th>B<tbody><tr><td>2<td>x<tr><td>10<td>1<tr><td>2<td><b>0</b><tbody><tr><td>b<td>3<tr><td>1<td>3</table>',
    create({lib, watch, stage}) {
      const sorter = watch(new lib.ui.TableSorter());
      sorter.decorate(stage.firstChild);
      return sorter;
    },
    calls: {sort: [fc.nat(1), flag], 'getSortColumn isSortReversed': []},
    actions: {
      order: [
        ({lib, widget}, column, name) => widget.setSortFunction(column, lib.ui.TableSorter[name]),
        fc.nat(1),
        fc.constantFrom('alphaSort', 'numericSort', 'noSort'),
      ],
    },
    mayAdd,
    runs: 4,
    input: {targets: 'th', steps: 10},
  });
});

describe('goog.ui.DrilldownRow', () => {
  const rowAt = ({rows}, at) => rows[at % rows.length];
  compareWidgets('a family', {
    markup: '<table><tr><td>top<tr><td>end</table>',
    create(scene) {
      const top = scene.watch(new scene.lib.ui.DrilldownRow());
      top.decorate(scene.stage.querySelector('tr'));
      scene.rows = [top];
      return top;
    },
    actions: {
      add: [
        (scene, at, index, expanded) => {
          const {SafeHtml} = scene.lib.html;
          const html = SafeHtml.create('tr', {}, SafeHtml.create('td', {}, scene.rows.length));
          const [parent, row] = [rowAt(scene, at), new scene.lib.ui.DrilldownRow({html, expanded})];
          parent.addChildAt(row, Math.min(index, parent.getChildCount()));
          scene.rows.push(row);
        },
        fc.nat(99),
        fc.nat(3),
        flag,
      ],
      open: [(scene, at, isOpen) => rowAt(scene, at).setExpanded(isOpen), fc.nat(99), flag],
    },
    mayAdd,
    // The class is final, and finds a row's place without counting.
    ignore: ['getChildCount', 'getChildAt'],
    runs: 10,
  });
});
