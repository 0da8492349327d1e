import fc from 'fast-check';
import {agree} from '../support/spec.js';

const end = fc.oneof({arbitrary: fc.nat(12), weight: 12}, fc.constantFrom(-Infinity, Infinity));
const pair = fc.tuple(end, end);
const edits = fc.array(fc.tuple(fc.constantFrom('add', 'add', 'remove'), pair));

function build(lib, script) {
  const set = new lib.math.RangeSet();
  for (const [name, ends] of script) set[name](lib.math.Range.fromPair(ends));
  return set;
}

describe('goog.math.RangeSet', () => {
  for (const name of ['union', 'difference', 'intersection']) {
    agree(`${name} agrees`, [edits, edits], (lib, a, b) => `${build(lib, a)[name](build(lib, b))}`);
  }
  agree('the questions about a range agree', [edits, pair], (lib, script, ends) => {
    const [set, range] = [build(lib, script), lib.math.Range.fromPair(ends)];
    return `${[set, set.slice(range), set.inverse(range), set.contains(range), set.containsValue(ends[0])]}`;
  });
});
