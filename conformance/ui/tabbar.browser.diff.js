import fc from 'fast-check';
import {compareWidgets} from '../support/widgets.js';

const flag = fc.boolean();
const index = fc.integer({min: -1, max: 4});

describe('goog.ui.TabBar', () => {
  const onTab = (method, value) => [
    ({widget}, at, given) => widget.getChildAt(at)?.[method](given),
    index,
    value,
  ];
  compareWidgets('one with plain and rounded tabs', {
    create({lib, watch, stage}) {
      const bar = new lib.ui.TabBar('start', watch(new lib.ui.TabBarRenderer()));
      const renderers = [watch(new lib.ui.TabRenderer()), watch(new lib.ui.RoundedTabRenderer())];
      // It listens from its constructor on, and so again once rendered, to the watched methods.
      bar.getHandler().removeAll();
      watch(bar).render(stage);
      for (let at = 0; at < 5; at++)
        bar.addChild(watch(new lib.ui.Tab(`t${at}`, renderers[at % 2])), true);
      return bar;
    },
    calls: {
      setSelectedTabIndex: [index],
      setAutoSelectTabs: [flag],
      removeChildAt: [index, fc.constant(true)],
    },
    actions: {
      enable: onTab('setEnabled', flag),
      show: onTab('setVisible', flag),
      select: onTab('setSelected', flag),
      explain: onTab('setTooltip', fc.constantFrom('', 'x')),
    },
    inspect: ({widget}) => widget.getSelectedTabIndex(),
    runs: 8,
    input: {
      targets: '[role=tab]',
      keys: ['ArrowUp', 'ArrowDown', 'Home', 'End', 'Enter'],
      steps: 20,
    },
  });
});
