const {asserts} = goog;

describe('goog.asserts', () => {
  const checks = [
    ['assert', 'x', 0, 'Assertion failed'],
    ['assertExists', 0, null, 'Assertion failed: Expected to exist: null.'],
    ['assertNumber', 0, '1', 'Assertion failed: Expected number but got string: 1.'],
    [
      'assertFinite',
      1,
      Infinity,
      'Assertion failed: Expected Infinity to be a finite number but it is not.',
    ],
    ['assertString', '', [1], 'Assertion failed: Expected string but got array: 1.'],
    ['assertBoolean', false, null, 'Assertion failed: Expected boolean but got null: null.'],
    ['assertFunction', Date, 1, 'Assertion failed: Expected function but got number: 1.'],
    ['assertObject', Date, null, 'Assertion failed: Expected object but got null: null.'],
    ['assertArray', [], 'a', 'Assertion failed: Expected array but got string: a.'],
    ['assertElement', {nodeType: 1}, 1, 'Assertion failed: Expected Element but got number: 1.'],
  ];
  for (const [name, good, bad, message] of checks) {
    it(`${name} gives a good value back and describes a bad one`, () => {
      expect(asserts[name](good)).toBe(good);
      expect(() => asserts[name](bad)).toThrowError(asserts.AssertionError, message);
      expect(() => asserts[name](bad, 'got %s, %s', '$&')).toThrowError(
        'Assertion failed: got $&, %s',
      );
    });
  }

  it('names both classes when assertInstanceof fails', () => {
    expect(asserts.assertInstanceof([1], Array)).toEqual([1]);
    expect(() => asserts.assertInstanceof(/x/, Date)).toThrowError(
      'Assertion failed: Expected instanceof Date but got RegExp.',
    );
    expect(() => asserts.assertInstanceof(null, Date)).toThrowError(/but got null/);
  });

  it('fails outright', () => {
    expect(() => asserts.fail()).toThrowError('Failure');
    expect(() => asserts.fail('at %s', 3)).toThrowError('Failure: at 3');
  });

  it('hands a failure to the error handler, and carries on', () => {
    const errors = [];
    asserts.setErrorHandler((error) => errors.push(error));
    const result = asserts.assert(0, 'id %s', 7);
    asserts.setErrorHandler(asserts.DEFAULT_ERROR_HANDLER);
    expect(result).toBe(0);
    expect(errors).toEqual([jasmine.any(goog.debug.Error)]);
    expect([errors[0].name, errors[0].messagePattern]).toEqual([
      'AssertionError',
      'Assertion failed: id %s',
    ]);
  });
});
