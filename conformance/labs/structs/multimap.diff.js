import fc from 'fast-check';
import {callSeries, replay} from '../../support/calls.js';
import {agree} from '../../support/spec.js';

describe('goog.labs.structs.Multimap', () => {
  const item = fc.constantFrom('a', '1', 1, 0, -0, NaN, undefined);
  const calls = callSeries({
    'add remove containsEntry': [item, item],
    'addAllValues replaceValues': [item, fc.array(item)],
    'get removeAll containsKey containsValue': [item],
    'getValues getCount': [],
  });
  agree('answers the same', [calls], (lib, series) =>
    replay(new lib.labs.structs.Multimap(), series, (map) => map.getEntries()),
  );
});
