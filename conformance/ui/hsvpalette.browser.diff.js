import fc from 'fast-check';
import {compareWidgets} from '../support/widgets.js';
import {PICKER_STYLE} from '../support/widgets/colors.js';

const share = fc.nat(20).map((twentieths) => twentieths / 20);
const options = (create, calls) => ({
  markup: PICKER_STYLE,
  create(scene) {
    const palette = scene.watch(create(scene));
    palette.render(scene.stage);
    return palette;
  },
  calls: {
    setColor: [fc.constantFrom('red', '#ff0000', '#123', 'rgb(9,99,199)'), fc.boolean()],
    setHsv: [fc.option(share), fc.option(share), fc.option(fc.nat(255))],
    ...calls,
  },
  actions: {
    type: [
      ({stage}, value) =>
        void Object.assign(stage.querySelector('input'), {value}).dispatchEvent(new Event('input')),
      fc.constantFrom('#12345', '#123456', 'ABCDEF', '#12345678', 'red'),
    ],
  },
  inspect: ({widget}) => [widget.getColor(), widget.getAlpha()],
  runs: 5,
  input: {targets: '[class$=-image]', drags: true, steps: 20},
});

describe('goog.ui.HsvPalette', () => {
  compareWidgets(
    'one from right to left',
    options(({lib, stage}) => ((stage.dir = 'rtl'), new lib.ui.HsvPalette())),
  );
  compareWidgets(
    'one with opacity',
    options(({lib}) => new lib.ui.HsvaPalette(), {
      setAlpha: [share],
      setColorRgbaHex: [fc.constantFrom('#1234', '#ff000080')],
    }),
  );
});
