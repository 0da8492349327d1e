import fc from 'fast-check';
import {compareWidgets} from '../support/widgets.js';

describe('goog.ui.ComboBox', () => {
  const caption = fc.constantFrom('a', 'ab', 'b', 'Ba');
  compareWidgets('a rendered one', {
    markup: '<style>.goog-menu { position: absolute }</style>',
    create({lib, watch, stage}) {
      const box = watch(new lib.ui.ComboBox(), 'box');
      box.setUseDropdownArrow(true);
      for (const text of ['a', 'ab', '', 'b', 'ba'])
        box.addItem(text ? new lib.ui.ComboBoxItem(text) : new lib.ui.MenuSeparator());
      box.render(stage);
      return box;
    },
    calls: {
      'setValue setDefaultText': [caption],
      'dismiss getToken': [],
      removeItemAt: [fc.nat(6)],
    },
    actions: {
      add: [({lib, widget}, text) => widget.addItem(new lib.ui.ComboBoxItem(text)), caption],
      focus: [({widget}) => widget.getInputElement().focus()],
    },
    runs: 8,
    input: {
      targets: 'input, .goog-combobox-button, .goog-menuitem',
      keys: ['a', 'b', 'Backspace', 'ArrowDown', 'ArrowUp', 'Enter', 'Escape'],
    },
  });
});
