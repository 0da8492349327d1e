import fc from 'fast-check';
import {callSeries, replay} from '../support/calls.js';
import {agree, forAll} from '../support/spec.js';
import {memoryMechanism} from './memory.js';

const KINDS = {
  Storage: (lib, mechanism) => new lib.storage.Storage(mechanism),
  RichStorage: (lib, mechanism) => new lib.storage.RichStorage(mechanism),
  ExpiringStorage: (lib, mechanism) => new lib.storage.ExpiringStorage(mechanism),
  CollectableStorage: (lib, mechanism) => new lib.storage.CollectableStorage(mechanism),
  EncryptedStorage: (lib, mechanism) => new lib.storage.EncryptedStorage(mechanism, 'sécret'),
};

const local = (lib) => new lib.storage.mechanism.HTML5LocalStorage();
const prefixed = (lib) => new lib.storage.mechanism.PrefixedMechanism(local(lib), 'app');

describe('goog.storage', () => {
  beforeEach(() => spyOn(Date, 'now').and.returnValue(1000));
  afterEach(() => localStorage.clear());

  const key = fc.constantFrom('a', 'é', '', '__proto__');
  const value = fc.oneof(
    fc.jsonValue({maxDepth: 2, stringUnit: 'binary'}),
    fc.string({unit: 'binary'}),
  );
  const stored = fc.constantFrom(
    '{',
    '1',
    'null',
    '{}',
    '{"data":1}',
    '{"data":1,"expiration":5}',
    '{"data":1,"creation":5000}',
  );

  for (const [name, open] of Object.entries(KINDS)) {
    it(`${name} reads whole what the other library left in localStorage`, () => {
      const direction = fc.constantFrom([original, ours], [ours, original]);
      forAll(
        [direction, fc.constantFrom(local, prefixed), key, value],
        ([writer, reader], place, at, data) => {
          localStorage.clear();
          open(writer, place(writer)).set(at, data, 2000);
          return JSON.stringify(open(reader, place(reader)).get(at)) === JSON.stringify(data);
        },
      );
    });

    const calls = callSeries({
      set: [
        key,
        fc.constantFrom(undefined, null, 'é', [undefined]),
        fc.constantFrom(undefined, 0, 999, 1000),
      ],
      'get getWrapper': [key, fc.boolean()],
      remove: [key],
      collect: [fc.boolean()],
    }).map((series) => series.slice(0, 8));
    agree(
      `${name} stores the same text`,
      [fc.array(fc.tuple(key, stored)), calls],
      (lib, entries, series) => {
        (Math.random.and ? Math.random : spyOn(Math, 'random')).and.returnValue(0.7);
        const memory = memoryMechanism(lib, new Map(entries));
        const storage = open(lib, memory);
        return replay(
          storage,
          series.filter(([method]) => storage[method]),
          () => [...memory.entries],
        );
      },
    );
  }
});
