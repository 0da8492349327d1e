import fc from 'fast-check';
import {useFakeClock} from '../support/clock.js';
import {agree, forAll} from '../support/spec.js';
import {managed, watch} from './helpers.js';

const IDS = [...'abcdefg'];
const id = fc.constantFrom(...IDS);
/** Each module depends on some of those before it, in any order. */
const graph = fc
  .tuple(
    ...IDS.map((_id, at) => fc.shuffledSubarray(IDS.slice(0, at), {maxLength: Math.min(at, 3)})),
  )
  .map((lists) => Object.fromEntries(lists.map((list, at) => [IDS[at], list])));
const load = fc.tuple(fc.constant('load'), fc.array(id, {maxLength: 3}), fc.boolean());
const deliver = fc.constant(['deliver']);
const fail = fc.tuple(fc.constant('fail'), fc.constantFrom(401, 410, 500, 500, null, 'timeout'));
const steps = (...kinds) => fc.array(fc.oneof(...kinds), {maxLength: 25, size: 'max'});

describe('goog.module.ModuleManager', () => {
  const tick = useFakeClock();

  function play(world, script) {
    const outcomes = [];
    for (const [kind, value, byUser] of script) {
      if (kind !== 'load') world[kind](value);
      else outcomes.push(...Object.values(world.manager.loadMultiple(value, byUser)).map(watch));
      tick(20000);
    }
    return outcomes;
  }

  agree(
    'sends the same requests and reports the same activity',
    [graph, fc.boolean(), steps(load, deliver)],
    (lib, dependencies, batch, script) => {
      const world = managed(lib, dependencies, {batch});
      return [play(world, script), world.requests, world.events];
    },
  );

  it('settles every load and falls idle, whichever requests fail', () => {
    const modes = fc.record({batch: fc.boolean(), concurrent: fc.boolean()});
    forAll([graph, modes, steps(load, deliver, fail)], (dependencies, chosen, script) => {
      const world = managed(ours, dependencies, chosen);
      const outcomes = play(world, script);
      while (world.open.length) play(world, [['deliver']]);
      throwUnless(outcomes.filter(({state}) => state === 'pending')).toEqual([]);
      return !world.manager.isActive() && !world.manager.isUserActive();
    });
  });

  it('orders a ladder of 200 diamonds, and names a cycle', () => {
    const ladder = {a0: [], b0: []};
    for (let at = 1; at < 200; at++)
      for (const side of 'ab') ladder[side + at] = [`a${at - 1}`, `b${at - 1}`];
    const {manager, open} = managed(ours, {...ladder, x: ['y'], y: ['x']}, {batch: true});
    expect(() => manager.load('x')).toThrowError(/module x form a cycle/);
    manager.load('a199');
    expect(open[0].ids.length).toBe(399);
  });
});
