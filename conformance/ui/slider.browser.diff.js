import fc from 'fast-check';
import {compareWidgets} from '../support/widgets.js';
import {SLIDER_STYLE} from '../support/widgets/sliders.js';

const flag = fc.boolean();
const number = fc.integer({min: -20, max: 120});
const RANGE_CALLS = {
  // The minimum stays a whole number of steps from 0: elsewhere the original misrounds extents.
  setMinimum: [fc.constantFrom(-20, 0, 20)],
  setMaximum: [fc.constantFrom(40, 100, 200)],
  setStep: [fc.constantFrom(1, 2, 5)],
  setOrientation: [fc.constantFrom('vertical', 'horizontal')],
  setValue: [number],
};
const KEYS = [
  'ArrowLeft',
  'ArrowRight',
  'ArrowUp',
  'Shift+ArrowDown',
  'PageUp',
  'PageDown',
  'Home',
  'End',
];

// Only presses count here: the original mistakes some of the clicks that follow them.
addEventListener('click', (event) => event.stopPropagation(), true);

for (const [name, dir, classIn] of [
  ['Slider', 'ltr', (lib) => lib.ui.Slider],
  ['TwoThumbSlider', 'rtl', (lib) => lib.ui.TwoThumbSlider],
]) {
  describe(`goog.ui.${name}`, () => {
    compareWidgets(`one that runs ${dir}`, {
      markup: SLIDER_STYLE,
      create({lib, watch, stage}) {
        const slider = watch(new (classIn(lib))(null, String));
        stage.dir = dir;
        slider.enableFlipForRtl(true);
        slider.render(stage);
        return slider;
      },
      calls: {
        ...RANGE_CALLS,
        'setExtent moveThumbs animatedSetValue': [number],
        'setUnitIncrement setBlockIncrement setMinExtent': [fc.constantFrom(0, 3, 10)],
        setValueAndExtent: [number, number],
        setMoveToPointEnabled: [flag],
      },
      inspect: ({widget}) => [widget.getValue(), widget.getExtent(), widget.isAnimating()],
      runs: 10,
      input: {targets: '[role=slider], [role=button]', keys: KEYS, drags: true},
    });
  });
}

describe('goog.ui.ProgressBar', () => {
  compareWidgets('a rendered one', {
    create({lib, watch, stage}) {
      const bar = watch(new lib.ui.ProgressBar());
      bar.render(stage);
      return bar;
    },
    calls: {setValue: [number], setOrientation: RANGE_CALLS.setOrientation},
    runs: 3,
  });
});
