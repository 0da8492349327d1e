import fc from 'fast-check';
import {compareWidgets} from '../support/widgets.js';
import {renumberCells} from '../support/widgets/colors.js';

const index = fc.integer({min: -1, max: 6});
const COLORS = ['#f00', 'blue', '#123456', 'rgb(1,2,3)', 'lime', '#fff', 'black'];
const KEYS = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Home', 'End', 'Enter', 'Space'];

describe('goog.ui.ColorPalette', () => {
  compareWidgets('one of three columns', {
    markup: '<style>td {padding: 3px} td > div {width: 20px; height: 20px}</style>',
    create(scene) {
      const palette = scene.watch(
        new scene.lib.ui.ColorPalette(
          COLORS,
          scene.watch(renumberCells(new scene.lib.ui.PaletteRenderer())),
        ),
      );
      palette.setSize(3);
      palette.render(scene.stage);
      return palette;
    },
    calls: {
      'setHighlightedIndex setSelectedIndex': [index],
      'setHighlighted setEnabled': [fc.boolean()],
      setSelectedColor: [fc.constantFrom('red', '#00f', 'mud', null)],
      setColors: [fc.array(fc.constantFrom(...COLORS), {minLength: 1, maxLength: 11})],
      getSelectedColor: [],
    },
    actions: {veto: [({widget}) => void widget.listenOnce('highlight', () => false)]},
    inspect: ({widget}) => [
      widget.getHighlightedIndex(),
      widget.getSelectedIndex(),
      widget.getSize(),
    ],
    runs: 8,
    input: {targets: 'td', keys: KEYS},
  });
});
