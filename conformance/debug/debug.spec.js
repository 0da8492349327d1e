import {difference, hasDom, isUncompiled, throws} from '../support/spec.js';

const nested = (depth, wrap) => Array.from({length: depth}).reduce(wrap, 0);
const withoutIds = (text) => text.replace(/\n *closure_uid_\d+ = \d+/g, '').replace(/id=\d+/, 'id');

describe('goog.debug', () => {
  it('exposes the properties of an object', () => {
    const object = {
      a: 1,
      f: Object.assign(() => {}, {toString: () => 'fn'}),
      bad: {
        toString() {
          throw 'no';
        },
      },
    };
    expect(goog.debug.expose(object)).toBe('a = 1\nbad = *** no ***');
    expect(goog.debug.expose(object, true)).toContain('\nf = fn\n');
    expect([goog.debug.expose(null), goog.debug.expose()]).toEqual(['NULL', 'undefined']);
    expect(goog.debug.exposeArray([1, [null, 'a'], []])).toBe('[ 1, [ , a ], [  ] ]');
  });

  it('exposes nested objects and loops, and leaves no id behind', () => {
    const object = {text: 'a\nb', inner: {none: null}};
    object.inner.outer = object;
    expect(withoutIds(goog.debug.deepExpose(object))).toBe(
      '{\n  text = "a\n  b"\n  inner = {\n    none = NULL\n    outer = *** reference loop detected (id) ***\n  }\n}',
    );
    expect(goog.hasUid(object)).toBeFalse();
  });

  it('names functions, types and whitespace', () => {
    expect(
      [new Function('return function named() {}')(), () => {}].map(goog.debug.getFunctionName),
    ).toEqual(['named', '[Anonymous]']);
    expect([Date, new Date(), null, 1].map(goog.debug.runtimeType)).toEqual([
      'Date',
      'Date',
      'null',
      'number',
    ]);
    expect(goog.debug.makeWhitespaceVisible('a \t\r\n\f')).toBe('a[_][t][r][n]\n[f]');
  });

  it('gives the stack of its caller', () => {
    const traces = {
      landmark: () => [goog.debug.getStacktrace(), goog.debug.getStacktraceSimple()],
    }.landmark();
    for (const trace of traces) expect(trace.split('\n')[1]).toContain('landmark');
  });

  it('makes an error of anything, and adds messages and context', () => {
    const error = goog.debug.enhanceError('plain', 'first');
    expect(goog.debug.enhanceError(error, 'second')).toBe(error);
    expect([error.message, error.message0, error.message1]).toEqual(['plain', 'first', 'second']);
    expect(goog.debug.errorcontext.getErrorContext(error)).toEqual({});
    goog.debug.errorcontext.addErrorContext(
      goog.debug.enhanceErrorWithContext(error, {a: '1'}),
      'b',
      '2',
    );
    expect(goog.debug.errorcontext.getErrorContext(error)).toEqual({a: '1', b: '2'});
  });

  it('describes whatever was thrown', () => {
    const fileName = hasDom ? location.href : null;
    expect(goog.debug.normalizeErrorObject('text')).toEqual({
      message: 'text',
      name: 'Unknown error',
      lineNumber: 'Not available',
      fileName,
      stack: 'Not available',
    });
    expect(goog.debug.normalizeErrorObject({line: 3, stack: 'top', cause: 'why'})).toEqual({
      message: 'Unknown Error of type "Object"',
      name: 'UnknownError',
      lineNumber: 3,
      fileName,
      stack: 'top\nCaused by: why',
    });
  });

  it('describes an object with no class, whose place cannot be read', () => {
    const refusal = {get: () => JSON.parse('{')};
    const thrown = Object.create(null, {lineNumber: refusal, fileName: refusal});
    const {message, lineNumber, fileName} = goog.debug.normalizeErrorObject(thrown);
    expect([message, lineNumber, fileName]).toEqual([
      'Unknown Error of unknown type',
      'Not available',
      'Not available',
    ]);
  });

  it('reports uncaught errors after the earlier handler', () => {
    const seen = [];
    const target = {onerror: (message) => seen.push(message)};
    goog.debug.catchErrors((details) => seen.push(details), true, target);
    expect(target.onerror('oops', 'a.js', 1, 2, 'e')).toBeTrue();
    expect(seen).toEqual([
      'oops',
      {message: 'oops', fileName: 'a.js', line: 1, lineNumber: 1, col: 2, error: 'e'},
    ]);
  });

  it('freezes a value', () => expect(Object.isFrozen(goog.debug.freeze({}))).toBeTrue());

  it('keeps a start time', () => {
    const provider = new goog.debug.RelativeTimeProvider();
    provider.set(5);
    expect(provider.get()).toBe(5);
    provider.reset();
    expect(provider.get()).toBeGreaterThanOrEqual(
      goog.debug.RelativeTimeProvider.getDefaultInstance().get() - 60000,
    );
  });

  difference(
    'large-input',
    '`goog.debug.exposeArray` takes any depth, and an array that contains itself',
    () => {
      const loop = [];
      loop.push(loop);
      return [
        goog.debug.exposeArray(nested(20000, (inner) => [inner])).length,
        goog.debug.exposeArray(loop),
      ];
    },
    {original: throws(RangeError), ours: [80001, '[ [ ... ] ]']},
  );

  if (isUncompiled) {
    difference(
      'modern-platform',
      "Stacks are always the engine's: `goog.debug.FORCE_SLOPPY_STACKS` and `MAX_STACK_DEPTH` have no effect.",
      () => {
        const {FORCE_SLOPPY_STACKS, MAX_STACK_DEPTH} = goog.debug;
        Object.assign(goog.debug, {FORCE_SLOPPY_STACKS: true, MAX_STACK_DEPTH: 0});
        const stack = goog.debug.getStacktrace(nested);
        Object.assign(goog.debug, {FORCE_SLOPPY_STACKS, MAX_STACK_DEPTH});
        return stack.includes('long stack');
      },
      {original: true, ours: false},
    );
  }

  difference(
    'plain-fault',
    '`goog.debug.expose` shows a getter that throws, and carries on',
    () =>
      goog.debug.expose({
        get a() {
          throw new RangeError();
        },
        b: 1,
      }),
    {original: throws(RangeError), ours: 'a = *** RangeError ***\nb = 1'},
  );

  difference(
    'plain-fault',
    '`goog.debug.deepExpose` shows the rest of an object after a getter that throws',
    () =>
      withoutIds(
        goog.debug.deepExpose({
          get a() {
            throw new RangeError();
          },
          b: 1,
        }),
      ),
    {original: '{*** RangeError ***', ours: '{\n  a = *** RangeError ***\n  b = 1\n}'},
  );

  difference(
    'user-keys',
    'An error context can have the key `__proto__`',
    () => {
      const error = new Error();
      goog.debug.errorcontext.addErrorContext(error, '__proto__', 'x');
      return Object.keys(goog.debug.errorcontext.getErrorContext(error));
    },
    {original: [], ours: ['__proto__']},
  );

  difference(
    'user-keys',
    '`goog.debug.runtimeType` takes an object whose `constructor` is null',
    () => goog.debug.runtimeType({constructor: null}),
    {original: throws(TypeError), ours: '[object Object]'},
  );

  difference(
    'plain-fault',
    '`goog.debug.normalizeErrorObject` takes a frozen error',
    () => {
      const error = {message: 'm', name: 'n', stack: 's', fileName: 'f', lineNumber: 1};
      return goog.debug.normalizeErrorObject(Object.freeze(error)).stack;
    },
    {original: throws(TypeError), ours: 's'},
  );
});

describe('goog.debug.deepFreeze', () => {
  const deepFreeze = (value) => goog.debug.deepFreeze.deepFreeze(value);

  it('gives a frozen copy, and makes the original throw', () => {
    const shared = [1];
    const source = {a: shared, b: {shared}};
    const copy = deepFreeze(source);
    expect(copy).toEqual({a: [1], b: {shared: [1]}});
    expect([copy, copy.a, copy.b.shared].map(Object.isFrozen)).toEqual([true, true, true]);
    expect(() => source.a).toThrowError(/^Retrieving object values/);
    expect(() => (shared[0] = 2)).toThrowError(/^Setting object values/);
  });

  it('refuses anything but literals', () => {
    const loop = [];
    loop.push([loop]);
    expect(() => deepFreeze(loop)).toThrowError('deepFreeze does not support cyclic structures');
    expect(() => deepFreeze([() => {}])).toThrowError('deepFreeze does not support functions');
    expect(() =>
      deepFreeze({
        get a() {
          return 1;
        },
      }),
    ).toThrowError('deepFreeze does not support getters/setters');
    expect(() => deepFreeze(new Date())).toThrowError(
      'deepFreeze only supports literals (array or object).',
    );
  });

  difference(
    'large-input',
    '`goog.debug.deepFreeze` takes any depth',
    () => deepFreeze(nested(20000, (inner) => [inner])).length,
    {original: throws(RangeError), ours: 1},
  );

  difference(
    'plain-fault',
    '`goog.debug.deepFreeze` takes a part that is frozen already',
    () => {
      const part = deepFreeze({b: 1});
      return [deepFreeze({part}), part];
    },
    {original: throws(TypeError), ours: [{part: {b: 1}}, {b: 1}]},
  );
});
