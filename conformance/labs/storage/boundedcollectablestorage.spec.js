import {memoryMechanism} from '../../storage/memory.js';
import {useFakeClock} from '../../support/clock.js';
import {difference} from '../../support/spec.js';

describe('goog.labs.storage.BoundedCollectableStorage', () => {
  const INDEX = 'bounded-collectable-storage';
  const tick = useFakeClock();
  let entries;
  const open = (capacity) =>
    new goog.labs.storage.BoundedCollectableStorage(memoryMechanism(goog, entries), capacity);
  const keys = () =>
    [...entries.keys()]
      .filter((key) => key !== INDEX)
      .sort()
      .join('');
  const fill = (names) => [...names].forEach((key) => (tick(1), open(9).set(key, 1)));
  beforeEach(() => (entries = new Map()));

  it('drops what has expired first, and then what was set longest ago', () => {
    fill('ab');
    open(3).set('c', 1, Date.now() + 5);
    tick(10);
    open(3).set('d', 1);
    expect(keys()).toBe('abd');
    for (const key of 'ae') open(3).set(key, 1);
    open(3).remove('d');
    open(3).collect();
    expect(keys()).toBe('ae');
  });

  it("rebuilds a lost index from the times, and leaves others' values", () => {
    fill('cab');
    entries.set('z', '{').delete(INDEX);
    open(2).collectOversize();
    expect(keys()).toBe('abz');
  });

  difference(
    'plain-fault',
    "`BoundedCollectableStorage`'s index lists just the stored keys, also after several went at once or it was lost.",
    () => {
      fill('abcd');
      open(2).collectOversize(true);
      const afterEviction = open(2).get(INDEX);
      entries.delete(INDEX);
      open(2).remove('c');
      return [afterEviction, open(2).get(INDEX)];
    },
    {original: [['a', 'c', 'd'], []], ours: [['c', 'd'], ['d']]},
  );
});
