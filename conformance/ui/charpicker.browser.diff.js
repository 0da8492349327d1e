import fc from 'fast-check';
import {compareWidgets} from '../support/widgets.js';

const names = {
  prefetch() {},
  isNameAvailable: () => true,
  getName: (_one, callback) => callback('a'),
};

describe('goog.ui.CharPicker', () => {
  compareWidgets('a rendered one', {
    create({lib, stage}) {
      const {categories, subcategories, charList} = new ours.i18n.CharPickerData();
      const data = {categories: categories.slice(0, 3), subcategories, charList};
      const picker = new lib.ui.CharPicker(data, names, ['a'], 1, 0, 2, 3);
      picker.render(stage);
      return picker;
    },
    actions: {
      choose: [
        ({widget}, menu, item) => widget.getChildAt(menu).getItemAt(item).dispatchEvent('action'),
        fc.nat(1),
        fc.nat(2),
      ],
      pick: [
        ({widget}, cell) =>
          widget.getChildAt(2).getChildAt(1).getChildAt(cell).dispatchEvent('action'),
        fc.nat(5),
      ],
    },
    inspect: ({widget}) => [widget.getSelectedChar(), widget.getRecentChars()],
    ignore: ['getDomHelper'],
    runs: 4,
    steps: 12,
  });
});
