import fc from 'fast-check';
import {callSeries, replay} from '../support/calls.js';
import {agree} from '../support/spec.js';

describe('goog.ui.RangeModel', () => {
  // The minimum stays a whole number of steps from 0: elsewhere the original misrounds extents.
  const calls = callSeries({
    'setValue setExtent': [fc.integer({min: -600, max: 600}).map((quarters) => quarters / 4)],
    'setMinimum setMaximum': [fc.integer({min: -15, max: 15}).map((tens) => tens * 10)],
    setStep: [fc.constantFrom(null, 0.5, 1, 2, 5)],
    setMute: [fc.boolean()],
  });
  agree('moves its numbers and sends its events alike', [calls], (lib, series) => {
    const model = new lib.ui.RangeModel();
    let changes = 0;
    model.listen('change', () => void changes++);
    return replay(model, series, () =>
      [model.getMinimum(), model.getValue(), model.getExtent(), model.getMaximum(), changes].join(),
    );
  });
});
