import fc from 'fast-check';
import {callSeries, replay} from '../support/calls.js';
import {agree} from '../support/spec.js';

const number = fc.integer({min: -20, max: 5000});
const small = fc.nat(3);
const optional = fc.option(small, {nil: undefined});
const text = fc.string({maxLength: 3});

describe('goog.ui.ServerChart', () => {
  agree(
    'builds the same address',
    [
      fc.constantFrom('lc', 'p', 'v'),
      callSeries({
        addDataSet: [
          fc.array(fc.option(number), {minLength: 1}),
          text,
          fc.option(text, {nil: undefined}),
        ],
        setVennSeries: [fc.array(number, {minLength: 3, maxLength: 4}), fc.array(text)],
        'setMinValue setMaxValue': [number],
        setUriLengthLimit: [fc.nat(300)],
        'setGridX setGridY setNumVisibleDataSets setTitleSize': [small],
        setEncodingType: [fc.constantFrom('', 'e', 's', 't')],
        'setTitle addMultiAxis': [text],
        setMultiAxisLabelText: [small, fc.array(text)],
        setMultiAxisLabelStyle: [small, text, optional, optional],
        'setMultiAxisRange setBarSpaceWidths': [small, small, small, optional],
        clearDataSets: [],
      }),
    ],
    (lib, type, calls) =>
      replay(new lib.ui.ServerChart(type, 1, 2, null, '/chart'), calls, (chart) =>
        String(chart.getUri()),
      ),
  );
});
