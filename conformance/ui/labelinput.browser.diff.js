import fc from 'fast-check';
import {compareWidgets} from '../support/widgets.js';

const flag = fc.boolean();
const rendered = (make) => (scene) => {
  const widget = scene.watch(make(scene.lib), 'widget');
  widget.render(scene.stage);
  return widget;
};

describe('goog.ui.LabelInput', () => {
  compareWidgets('a rendered one', {
    create: rendered((lib) => new lib.ui.LabelInput('a')),
    calls: {
      'setValue setLabel': [fc.constantFrom('', 'a', 'b')],
      'clear reset getValue hasFocus': [],
      setEnabled: [fc.constant(true)],
    },
    runs: 5,
    input: {targets: 'input', keys: ['a', 'Backspace'], steps: 15},
  });
});

describe('goog.ui.Textarea', () => {
  compareWidgets('a rendered one', {
    markup:
      '<style>textarea { line-height: 20px; padding: 3px; border: 2px solid; width: 99px }</style>',
    create: rendered((lib) => new lib.ui.Textarea('')),
    calls: {
      setValue: [fc.string({unit: fc.constantFrom('\n', 'word ')})],
      'setMinHeight setMaxHeight': [fc.constantFrom(0, 40, 70, 120)],
      setPlaceholder: [fc.constantFrom('', 'a')],
      setVisible: [flag],
      'resize getValue': [],
    },
    runs: 8,
    input: {targets: 'textarea', keys: ['Enter', 'Backspace'], steps: 15},
  });
});
