import fc from 'fast-check';
import {compareWidgets} from '../support/widgets.js';

describe('goog.ui.Checkbox', () => {
  compareWidgets('one inside its label', {
    markup: '<p><b class="goog-checkbox-checked">[ ]</b> <i>Agree</i></p>',
    create({lib, watch, stage}) {
      const box = watch(new lib.ui.Checkbox(false, null, watch(new lib.ui.CheckboxRenderer())));
      box.setLabel(stage.firstChild);
      box.decorate(stage.querySelector('b'));
      return box;
    },
    calls: {
      setChecked: [fc.constantFrom(true, false, null)],
      setEnabled: [fc.boolean()],
      toggle: [],
    },
    actions: {
      relabel: [
        ({widget, stage}, selector) => widget.setLabel(stage.querySelector(selector)),
        fc.constantFrom('p', 'i', 'u'),
      ],
    },
    runs: 5,
    input: {targets: 'b, i', keys: ['Space', 'Enter'], steps: 20},
  });
});
