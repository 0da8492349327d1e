import {expectCalls} from '../support/calls.js';
import {difference, itRestored, throws} from '../support/spec.js';

const {json} = goog;
const double = (key, value) => (typeof value === 'number' ? value * 2 : value);

describe('goog.json', () => {
  it('writes ASCII', () => {
    expect(json.serialize({'é"': ['/\\\n\v\x7f😀']})).toBe(
      '{"\\u00e9\\"":["/\\\\\\n\\u000b\\u007f\\ud83d\\ude00"]}',
    );
  });

  it('writes null for what JSON lacks, omits methods, and ignores toJSON', () => {
    expect(json.serialize({a: undefined, b() {}, c: [NaN, double, Object(1), new Date()]})).toBe(
      '{"a":null,"c":[null,null,1,{}]}',
    );
    expect(() => json.serialize(Symbol())).toThrowError('Unknown type: symbol');
  });

  it('passes the members through a replacer, but not the root', () => {
    expect([json.serialize({a: [1]}, double), json.serialize(1, double)]).toEqual([
      '{"a":[2]}',
      '1',
    ]);
  });

  it('writes a shared object twice, and refuses a cycle', () => {
    const shared = [];
    expect(json.serialize([shared, [shared]])).toBe('[[],[[]]]');
    shared.push({shared});
    expect(() => json.serialize({shared})).toThrowError(RangeError);
  });

  it('forgives slips, and reports them', () => {
    const logger = jasmine.createSpy();
    json.setErrorLogger(logger);
    expect([json.parse('[1]'), json.parse('{1: [2.,,"\t"],}')]).toEqual([[1], {1: [2, , '\t']}]);
    json.setErrorLogger(() => {});
    expect(logger).toHaveBeenCalledOnceWith(
      'Invalid JSON: {1: [2.,,"\t"],}',
      jasmine.any(SyntaxError),
    );
  });

  it('forgives a slip beside a string of millions of escapes', () => {
    const text = `["${'\\"'.repeat(5e6)}",]`;
    expect([json.isValid(text), json.parse(text)[0].length]).toEqual([true, 5e6]);
  });

  it('refuses code', () => {
    for (const text of [' ', '{a: 1}', "'a'", '[1][0]', 'fail()', '1 2']) {
      expect(json.isValid(text)).toBeFalse();
      expect(() => json.parse(text)).toThrowError(`Invalid JSON string: ${text}`);
    }
  });

  difference(
    'large-input',
    '`json.serialize` writes arrays that are nested 50,000 deep.',
    () => {
      let nest = [];
      for (let depth = 1; depth < 50_000; depth++) nest = [nest];
      return json.serialize(nest).length;
    },
    {original: throws(RangeError), ours: 100_000},
  );

  difference(
    'large-input',
    '`json.Serializer` writes arrays that are nested 50,000 deep, unless a subclass overrides its steps.',
    () =>
      new json.Serializer().serialize(Array.from({length: 50_000}).reduce((nest) => [nest], 0))
        .length,
    {original: throws(RangeError), ours: 100_001},
  );

  difference(
    'user-keys',
    'Lenient `json.parse`, which evaluates nothing, keeps the key `__proto__`.',
    () => Object.keys(json.parse('{"__proto__": {},}')),
    {original: [], ours: ['__proto__']},
  );

  difference(
    'large-input',
    'Lenient `json.parse` reads arrays that are nested 50,000 deep.',
    () => json.parse(`${'['.repeat(50000)}1,${']'.repeat(50000)}`).length,
    {original: throws(Error), ours: 1},
  );

  difference(
    'stricter',
    '`json.parse` does not compute a subtraction such as `[5]-2`.',
    () => json.parse('[5]-2'),
    {original: 3, ours: throws(Error)},
  );

  difference('restored-names', '`json.unsafeParse` exists.', () => json.unsafeParse('[1]'), {
    original: throws(TypeError),
    ours: [1],
  });

  itRestored('evaluates trusted text', () => {
    expect(json.unsafeParse("{'a': 1 + 1}")).toEqual({a: 2});
  });
});

describe('goog.json.Serializer', () => {
  it('lets a subclass write any member its own way', () => {
    class Custom extends goog.json.Serializer {
      serializeInternal(value, output) {
        if (value instanceof Date) output.push(`${+value}`);
        else super.serializeInternal(value, output);
      }
      serializeArray(array, output) {
        super.serializeArray(array.slice(0, 2), output);
      }
    }
    expect(new Custom(double).serialize({a: [1, new Date(5), 3]})).toBe('{"a":[2,5]}');
  });
});

describe('goog.json.hybrid', () => {
  it('uses the platform first', () => {
    expectCalls(goog.json.hybrid, [
      ['stringify', ['é'], '["é"]'],
      ['stringify', {toJSON: () => json.parse('?')}, '{}'],
      ['parse', '[1]', [1]],
      ['parse', '[1,]', [1]],
    ]);
  });

  it('still reads when the page has broken `JSON.parse`', () => {
    const {parse} = JSON;
    JSON.parse = () => {
      throw new TypeError('broken');
    };
    try {
      expect(goog.json.hybrid.parse('{"a": ["\\n", 2]}')).toEqual({a: ['\n', 2]});
    } finally {
      JSON.parse = parse;
    }
  });
});

describe('goog.json.NativeJsonProcessor', () => {
  it('applies its replacer and its reviver', () => {
    expectCalls(new goog.json.NativeJsonProcessor(double, double), [
      ['stringify', [1], '[2]'],
      ['parse', '[3]', [6]],
    ]);
  });
});
