import fc from 'fast-check';
import {compareWidgets} from '../support/widgets.js';

const index = fc.nat(3);

describe('goog.ui.TabPane', () => {
  compareWidgets('one whose pages come and go', {
    markup: `<div>${'<div><b>Title</b>Text</div>'.repeat(4)}</div>`,
    create: ({lib, stage}) => new lib.ui.TabPane(stage.firstChild, 1),
    calls: {setSelectedIndex: [index], getSelectedIndex: []},
    actions: {
      add: [
        ({lib, widget}, at) => widget.addPage(new lib.ui.TabPane.TabPage(null, `Page ${at}`), at),
        index,
      ],
      remove: [
        ({widget}, at) =>
          widget.getPage(4) && widget.getSelectedIndex() !== at && widget.removePage(at),
        index,
      ],
    },
    runs: 5,
    input: {
      targets: 'li',
      keys: ['ArrowLeft', 'ArrowRight', 'Home', 'End', 'Control+End'],
      steps: 20,
    },
  });
});
