import {difference, itRestored, throws} from '../support/spec.js';

const {object} = goog;
const isEven = (number) => number % 2 === 0;
const sample = () => Object.assign(Object.create({inherited: 3}), {a: 1, b: 2});

describe('goog.object', () => {
  it('visits own and inherited entries with the given this', () => {
    const [source, self, calls] = [sample(), {}, []];
    object.forEach(
      source,
      function (...args) {
        calls.push([this, ...args]);
      },
      self,
    );
    expect(calls).toEqual([
      [self, 1, 'a', source],
      [self, 2, 'b', source],
      [self, 3, 'inherited', source],
    ]);
  });

  for (const [name, args, result, onNull] of [
    ['filter', [isEven], {b: 2}, {}],
    ['map', [isEven], {a: false, b: true, inherited: false}, {}],
    ['some', [isEven], true, false],
    ['every', [isEven], false, true],
    ['findKey', [isEven], 'b', undefined],
    ['findValue', [isEven], 2, undefined],
    ['getKeys', [], ['a', 'b', 'inherited'], []],
    ['getValues', [], [1, 2, 3], []],
    ['getCount', [], 3, 0],
    ['getAnyKey', [], 'a', undefined],
    ['getAnyValue', [], 1, undefined],
    ['isEmpty', [], false, true],
    ['contains', ['2'], true, false],
    ['containsValue', [4], false, false],
    ['containsKey', ['inherited'], true, false],
    ['get', ['a', 9], 1, 9],
    ['clone', [], {a: 1, b: 2, inherited: 3}, {}],
    ['transpose', [], {1: 'a', 2: 'b', 3: 'inherited'}, {}],
    ['getAllPropertyNames', [], ['a', 'b', 'inherited'], []],
  ]) {
    it(`${name} reads an object, and null as an empty one`, () => {
      expect([object[name](sample(), ...args), object[name](null, ...args)]).toEqual([
        result,
        onNull,
      ]);
    });
  }

  it('adds, replaces and removes entries', () => {
    const target = {a: undefined};
    object.add(target, 'b', 1);
    object.set(target, 'b', 2);
    expect(() => object.add(target, 'a', 1)).toThrowError(
      'The object already contains the key "a"',
    );
    expect([object.setIfUndefined(target, 'a', 1), object.setIfUndefined(target, 'c', 3)]).toEqual([
      undefined,
      3,
    ]);
    expect(object.setWithReturnValueIfNotSet(target, 'b', fail)).toBe(2);
    expect(object.setWithReturnValueIfNotSet(target, 'd', () => 4)).toBe(4);
    expect([object.remove(target, 'a'), object.remove(target, 'a')]).toEqual([true, false]);
    expect(target).toEqual({b: 2, c: 3, d: 4});
    object.clear(target);
    expect(target).toEqual({});
  });

  it('follows a path of keys', () => {
    const tree = {a: [{b: null}]};
    expect(object.getValueByKeys(tree, 'a', 0, 'b')).toBeNull();
    expect(object.getValueByKeys(tree, ['a', 0, 'b', 'c'])).toBeUndefined();
  });

  it('compares keys, and values by identity', () => {
    expect(
      [{a: 1}, {a: '1'}, {a: 1, b: undefined}, {}].map((other) => object.equals({a: 1}, other)),
    ).toEqual([true, false, false, false]);
  });

  it('extends with later sources winning', () => {
    const target = {a: 0, z: 0};
    object.extend(target, sample(), {b: undefined});
    expect(target).toEqual({a: 1, b: undefined, inherited: 3, z: 0});
  });

  it('leaves symbols out of a clone', () => {
    expect(Reflect.ownKeys(object.clone({a: 1, [Symbol.iterator]: 2}))).toEqual(['a']);
  });

  it('creates objects from arguments or an array', () => {
    expect([object.create('a', 1), object.create(['a', 1])]).toEqual([{a: 1}, {a: 1}]);
    expect([object.createSet('a', 1), object.createSet(['a'])]).toEqual([
      {a: true, 1: true},
      {a: true},
    ]);
    expect(() => object.create('a')).toThrowError('Uneven number of arguments');
  });

  it('clones deeply, and refuses a cycle', () => {
    const shared = [{}];
    const source = {
      shared,
      again: shared,
      date: new Date(5),
      bytes: Uint8Array.of(1),
      map: new Map([[1, 2]]),
      set: new Set([1]),
    };
    const copy = object.unsafeClone(source);
    expect(copy).toEqual(source);
    for (const key in source) expect(copy[key]).not.toBe(source[key]);
    expect(object.unsafeClone([{clone: () => 'own'}])).toEqual(['own']);
    shared[0].back = source;
    expect(() => object.unsafeClone(source)).toThrowError(RangeError);
  });

  it('gives a live view that cannot be written to', () => {
    const source = {a: 1};
    const view = object.createImmutableView(source);
    source.a = 2;
    expect([view.a, Reflect.set(view, 'a', 3)]).toEqual([2, false]);
    expect([object.isImmutableView(view), object.isImmutableView(source)]).toEqual([true, false]);
    expect(object.createImmutableView(view)).toBe(view);
  });

  it('walks prototypes', () => {
    expect([RangeError, Object].map(object.getSuperClass)).toEqual([Error, null]);
    expect(object.getAllPropertyNames({}, true)).toContain('valueOf');
    expect(object.getAllPropertyNames({}, true)).not.toContain('__proto__');
    expect(
      [false, true].map((flag) => object.getAllPropertyNames(isEven, true, flag).includes('call')),
    ).toEqual([false, true]);
  });

  difference(
    'user-keys',
    '`goog.object` does not take a member of `Object.prototype` for an entry.',
    () => [
      object.containsKey({}, 'valueOf'),
      typeof object.get({}, 'constructor', 1),
      typeof object.setIfUndefined({}, 'toString', 1),
      object.remove({}, 'valueOf'),
    ],
    {original: [true, 'function', 'function', true], ours: [false, 'number', 'number', false]},
  );

  difference(
    'user-keys',
    '`goog.object` copies and stores the key `__proto__` like any other.',
    () => {
      const source = JSON.parse('{"__proto__": {}}');
      const extended = {};
      object.extend(extended, source);
      return [
        extended,
        object.clone(source),
        object.unsafeClone(source),
        object.filter(source, Boolean),
        object.map(source, Object),
        object.create('__proto__', 1),
        object.createSet('__proto__'),
        object.transpose(['__proto__']),
      ].map((result) => Object.keys(result).length);
    },
    {original: Array(8).fill(0), ours: Array(8).fill(1)},
  );

  difference(
    'user-keys',
    '`object.findValue` finds the value under the empty key.',
    () => object.findValue({'': 2}, isEven),
    {original: '', ours: 2},
  );

  difference(
    'large-input',
    '`object.create` and `object.createSet` take an array of a million.',
    () => [object.create, object.createSet].map((create) => create(Array(1e6).fill('a'))),
    {original: throws(RangeError), ours: [{a: 'a'}, {a: true}]},
  );

  difference(
    'large-input',
    '`object.unsafeClone` copies a chain of 50,000 objects.',
    () => {
      let [chain, length] = [null, 0];
      for (let at = 0; at < 50_000; at++) chain = {chain};
      for (let link = object.unsafeClone(chain); link; link = link.chain) length++;
      return length;
    },
    {original: throws(RangeError), ours: 50_000},
  );

  difference(
    'plain-fault',
    "`object.extend` copies only what is enumerable, so mixing in a prototype does not replace the target's `constructor`.",
    () => {
      const target = {};
      object.extend(target, class {}.prototype);
      return Object.keys(target);
    },
    {original: ['constructor'], ours: []},
  );

  difference(
    'plain-fault',
    '`object.extend` skips a source that is null or undefined, as its type allows.',
    () => object.extend({}, null, undefined),
    {original: throws(TypeError), ours: undefined},
  );

  difference('restored-names', '`object.is` exists.', () => object.is(NaN, NaN), {
    original: throws(TypeError),
    ours: true,
  });

  itRestored('tells the zeros apart', () => {
    expect(object.is(0, -0)).toBeFalse();
  });
});
