import fc from 'fast-check';
import {compareWidgets} from '../support/widgets.js';
import {PICKER_STYLE} from '../support/widgets/colors.js';

const count = fc.integer({min: -1, max: 25});

describe('goog.ui.DimensionPicker', () => {
  for (const dir of ['ltr', 'rtl']) {
    compareWidgets(`one that runs ${dir}`, {
      markup: PICKER_STYLE,
      create({lib, watch, stage}) {
        // The live region would outlive the picker, and has specs of its own.
        lib.a11y.aria.Announcer.prototype.say = (message) => (stage.title = message);
        stage.dir = dir;
        const picker = watch(
          new lib.ui.DimensionPicker(watch(new lib.ui.DimensionPickerRenderer())),
        );
        picker.render(stage);
        return picker;
      },
      calls: {setValue: [count, count]},
      // The original asks these again as it leaves the document, to remove listeners that are gone.
      ignore: [
        'pointerEventsEnabled',
        'getRenderer',
        'getMouseMoveElement',
        'getDomHelper',
        'getParent',
      ],
      runs: 2,
      input: {
        targets: '[class$=highlighted]',
        keys: ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Enter'],
        steps: 20,
      },
    });
  }
});
