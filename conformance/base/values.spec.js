import {difference, itRestored, throws} from '../support/spec.js';

describe('base.js: values', () => {
  it('tells types apart', () => {
    expect([null, [], {}, '', Date].map(goog.typeOf)).toEqual([
      'null',
      'array',
      'object',
      'string',
      'function',
    ]);
    expect([[], {length: 0}, 'a', Date, null].map(goog.isArrayLike)).toEqual([
      true,
      true,
      false,
      false,
      false,
    ]);
    expect([{}, Date, null, 'a'].map(goog.isObject)).toEqual([true, true, false, false]);
    expect([new Date(), {}, null].map(goog.isDateLike)).toEqual([true, false, false]);
  });

  it('gives each object its own lasting id', () => {
    const parent = {};
    const child = Object.create(parent);
    const id = goog.getUid(parent);
    expect([goog.getUid(parent), goog.getUid(child), goog.hasUid(parent)]).toEqual([
      id,
      id + 1,
      true,
    ]);
    goog.removeUid(parent);
    expect(goog.hasUid(parent)).toBeFalse();
  });

  it('tells the time', () => expect(goog.now()).toBeCloseTo(Date.now(), -4));

  it('clones deeply, through an own clone method, and refuses a cycle', () => {
    const source = {list: [{}], map: new Map([[1, 2]]), own: {clone: () => 'copy'}};
    const copy = goog.cloneObject(source);
    expect(copy).toEqual({list: [{}], map: new Map([[1, 2]]), own: 'copy'});
    expect(copy.list[0]).not.toBe(source.list[0]);
    source.list[0].loop = source.list;
    expect(() => goog.cloneObject(source)).toThrowError(RangeError);
  });

  difference(
    'large-input',
    '`goog.cloneObject` copies a chain of 100,000 objects',
    () => 'next' in goog.cloneObject(Array.from({length: 100_000}).reduce((next) => ({next}), {})),
    {original: throws(RangeError), ours: true},
  );

  difference(
    'user-keys',
    '`goog.cloneObject` copies a key named `__proto__`',
    () => Object.keys(goog.cloneObject(JSON.parse('{"__proto__": {}}'))),
    {original: [], ours: ['__proto__']},
  );

  it('binds this and leading arguments', () => {
    function list(...args) {
      return [this.name, ...args];
    }
    expect(goog.bind(list, {name: 'a'}, 1)(2)).toEqual(['a', 1, 2]);
    expect(goog.partial(list, [1]).call({name: 'b'}, [2])).toEqual(['b', [1], [2]]);
  });

  it('exports a value as an assignment would', () => {
    const assigned = [];
    const root = {
      plain: {},
      guarded: Object.create({
        set member(value) {
          assigned.push(value);
        },
      }),
    };
    goog.exportSymbol('plain.member', 1, root);
    goog.exportSymbol('guarded.member', 2, root);
    expect(Object.getOwnPropertyDescriptor(root.plain, 'member')).toEqual({
      value: 1,
      writable: true,
      enumerable: true,
      configurable: true,
    });
    expect([assigned, Object.keys(root.guarded)]).toEqual([[2], []]);
  });

  it('exports and finds values by a dotted name', () => {
    const root = {a: {kept: 1}};
    goog.exportSymbol('a.constructor.c', 5, root);
    goog.exportProperty(root, 'd', 0);
    expect(root).toEqual({a: {kept: 1, constructor: {c: 5}}, d: 0});
    expect(['a.kept', 'd', 'x.y'].map((name) => goog.getObjectByName(name, root))).toEqual([
      1,
      0,
      null,
    ]);
    expect(goog.getObjectByName('Math.PI')).toBe(goog.global.Math.PI);
  });

  it('evaluates a script globally', () => {
    goog.globalEval('var evaluatedByGoog = 1');
    expect(globalThis.evaluatedByGoog).toBe(1);
    delete globalThis.evaluatedByGoog;
  });

  it('makes a Trusted Types policy where there are any', () => {
    const html = goog.createTrustedTypesPolicy('spec')?.createHTML('<b>');
    expect(html && String(html)).toBe(globalThis.trustedTypes && '<b>');
  });
});

describe('base.js: messages', () => {
  afterEach(() => goog.setCssNameMapping(undefined));

  it('fills placeholders, and leaves unknown ones', () => {
    expect(goog.getMsg('{$a} {$b} {$a}', {a: '$&'})).toBe('$& {$b} $&');
    expect(goog.getMsgWithFallback('new', 'old')).toBe('new');
  });

  it('escapes or unescapes the text, but not the values', () => {
    expect(goog.getMsg('<{$a}', {a: '<'}, {html: true})).toBe('&lt;<');
    expect(goog.getMsg('&amp;lt;&quot;{$a}', {a: '&gt;'}, {unescapeHtmlEntities: true})).toBe(
      '&lt;"&gt;',
    );
  });

  it('renames CSS classes by part or whole', () => {
    goog.setCssNameMapping({tab: 't', on: 'o', 'tab-on': 'x'});
    expect([goog.getCssName('tab-on-top'), goog.getCssName('tab', 'on')]).toEqual([
      't-o-top',
      'tab-o',
    ]);
    goog.setCssNameMapping({'tab-on': 'x'}, 'BY_WHOLE');
    expect(goog.getCssName('tab-on')).toBe('x');
    expect(() => goog.getCssName('.tab')).toThrowError(/must not start with "\."/);
  });

  difference(
    'user-keys',
    'a placeholder or a CSS class may be named `constructor`',
    () => {
      goog.setCssNameMapping({});
      return [goog.getMsg('{$constructor}', {}), goog.getCssName('constructor')].map((text) =>
        text.includes('native code'),
      );
    },
    {original: [true, true], ours: [false, false]},
  );
});

describe('base.js: restored names', () => {
  difference(
    'restored-names',
    '`goog.isDef`, `isString`, `mixin`, `nullFunction`, `base` and their kin exist',
    () => typeof goog.isDef,
    {original: 'undefined', ours: 'function'},
  );

  itRestored('test types', () => {
    const samples = [undefined, null, '', 0, false, [], Date];
    const accepted = (name) => samples.filter((sample) => goog[name](sample));
    expect(
      ['isNull', 'isString', 'isNumber', 'isBoolean', 'isArray', 'isFunction'].flatMap(accepted),
    ).toEqual(samples.slice(1));
    expect([accepted('isDef'), accepted('isDefAndNotNull')]).toEqual([
      samples.slice(1),
      samples.slice(2),
    ]);
  });

  itRestored('copy properties, inherited ones too', () => {
    const target = {};
    goog.mixin(target, Object.create({a: 1}));
    goog.globalize({b: 2}, target);
    expect(target).toEqual({a: 1, b: 2});
  });

  itRestored('give ids under their old names', () => {
    const object = {};
    expect(goog.getHashCode(object)).toBe(goog.getUid(object));
    goog.removeHashCode(object);
    expect(object).toEqual({});
  });

  itRestored('do next to nothing', () => {
    expect([
      goog.nullFunction(1),
      goog.identityFunction(1, 2),
      goog.tagUnsealableClass(Date),
    ]).toEqual([undefined, 1, undefined]);
  });

  itRestored("read a page's nonce, if it is well-formed", () => {
    const pageWith = (nonce) => ({document: {querySelector: () => ({nonce})}});
    expect(['YWJj+/==', '"><'].map((nonce) => goog.getScriptNonce(pageWith(nonce)))).toEqual([
      'YWJj+/==',
      '',
    ]);
  });
});
