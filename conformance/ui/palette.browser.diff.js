import fc from 'fast-check';
import {compareWidgets} from '../support/widgets.js';

const index = fc.integer({min: -1, max: 6});
const COLORS = ['#f00', 'blue', '#123456', 'rgb(1,2,3)', 'lime', '#fff', 'black'];
const KEYS = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Home', 'End', 'Enter', 'Space'];

/** Each library counts the ids of its cells, so these get theirs from a count that starts anew. */
function countingRenderer({lib, watch}) {
  let count = 0;
  class Counting extends lib.ui.PaletteRenderer {
    createCell(item, helper) {
      return Object.assign(super.createCell(item, helper), {id: `cell${count++}`});
    }
  }
  return watch(new Counting());
}

describe('goog.ui.ColorPalette', () => {
  compareWidgets('one of three columns', {
    markup: '<style>td {padding: 3px} td > div {width: 20px; height: 20px}</style>',
    create(scene) {
      const palette = scene.watch(new scene.lib.ui.ColorPalette(COLORS, countingRenderer(scene)));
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
