import fc from 'fast-check';
import {difference, forAll} from '../support/spec.js';

const numbersOf = (model) => [
  model.getMinimum(),
  model.getValue(),
  model.getExtent(),
  model.getMaximum(),
];

describe('goog.ui.RangeModel', () => {
  let model, changes;
  beforeEach(() => {
    model = new goog.ui.RangeModel();
    changes = 0;
    model.listen('change', () => void changes++);
  });

  it('keeps the value and the extent between the bounds', () => {
    expect([...numbersOf(model), model.getStep()]).toEqual([0, 0, 0, 100, 1]);
    model.setExtent(30);
    model.setValue(90);
    expect(numbersOf(model)).toEqual([0, 70, 30, 100]);
    model.setValue(-5);
    model.setExtent(500);
    expect(numbersOf(model)).toEqual([0, 0, 100, 100]);
  });

  it('sends one event when a bound pushes the other numbers, and none while muted', () => {
    model.setMinimum(150);
    expect([numbersOf(model), changes]).toEqual([[150, 150, 0, 150], 1]);
    model.setMute(true);
    model.setMaximum(-10);
    expect([numbersOf(model), changes]).toEqual([[-10, -10, 0, -10], 1]);
  });

  it('counts steps from the minimum, and rounds nothing without a step', () => {
    model.setMinimum(1);
    model.setStep(5);
    expect([model.roundToStepWithMin(9), model.roundToStep(9), model.getMaximum()]).toEqual([
      11, 10, 101,
    ]);
    model.setStep(null);
    model.setValue(Math.PI);
    expect(model.getValue()).toBe(Math.PI);
  });

  it('gives back any whole number of steps', () => {
    forAll(
      [fc.integer({min: -50, max: 0}), fc.integer({min: 1, max: 9}), fc.nat(10)],
      (min, step, count) => {
        const fresh = new goog.ui.RangeModel();
        fresh.setMinimum(min);
        fresh.setStep(step);
        fresh.setValue(min + step * count);
        return fresh.getValue() === min + step * count;
      },
    );
  });

  difference(
    'numbers',
    '`goog.ui.RangeModel`, and so sliders and progress bars, give exact decimals for a decimal step.',
    () => {
      model.setMinimum(-100);
      model.setStep(0.1);
      model.setValue(0.3);
      return [model.getValue(), model.roundToStep(0.3)];
    },
    {original: [0.30000000000001137, 0.30000000000000004], ours: [0.3, 0.3]},
  );

  difference(
    'numbers',
    'The extent of a `goog.ui.RangeModel` is rounded to whole steps, wherever the minimum is.',
    () => {
      model.setMinimum(5);
      model.setStep(10);
      model.setExtent(20);
      return model.getExtent();
    },
    {original: 30, ours: 20},
  );
});
