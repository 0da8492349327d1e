import fc from 'fast-check';
import {compareWidgets} from '../support/widgets.js';
import {PICKER_STYLE, renumberCells} from '../support/widgets/colors.js';

describe('goog.ui.PopupColorPicker', () => {
  compareWidgets('one with two openers', {
    markup: `${PICKER_STYLE}<p><b tabindex="0">One</b> and then, well to the side, <b tabindex="0">Two</b></p>`,
    create({lib, watch, stage}) {
      const inner = watch(new lib.ui.ColorPicker());
      inner.setColors(['red', 'lime', 'blue', 'black']);
      renumberCells(lib.ui.PaletteRenderer.getInstance());
      const picker = watch(new lib.ui.PopupColorPicker(null, inner));
      picker.render(stage);
      for (const opener of stage.querySelectorAll('b')) picker.attach(opener);
      return picker;
    },
    calls: {'setToggleMode setRememberSelection setAllowAutoFocus': [fc.boolean()]},
    actions: {
      press: [
        ({stage}, at) =>
          void stage.querySelectorAll('b')[at].dispatchEvent(new MouseEvent('mousedown')),
        fc.nat(1),
      ],
    },
    inspect: ({widget}) => widget.getSelectedColor(),
    runs: 3,
    input: {targets: 'b, td', keys: ['ArrowRight']},
  });
});
