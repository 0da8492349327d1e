import {difference, itWithAsserts} from '../support/spec.js';
import {constant, safeTypes, withoutAsserts} from './samples.js';

const SAFE = safeTypes();

for (const type of Object.keys(SAFE)) {
  const prefix = type[0].toLowerCase() + type.slice(1);
  const vouch = (why, text) =>
    goog.html.uncheckedconversions[`${prefix}FromStringKnownToSatisfyTypeContract`](
      constant(why),
      text,
    );

  describe(`The seal of goog.html.${type}`, () => {
    it('gives back the text that an unchecked conversion put in', () => {
      const value = vouch('A test.', '<a>');
      expect(value).toBeInstanceOf(SAFE[type]);
      expect([SAFE[type].unwrap(value), value.getTypedStringValue(), `${value}`]).toEqual([
        '<a>',
        '<a>',
        '<a>',
      ]);
      expect(value.implementsGoogStringTypedString).toBeTrue();
    });

    it('reports each legacy conversion', () => {
      const report = jasmine.createSpy();
      goog.html.legacyconversions.setReportCallback(report);
      const value = goog.html.legacyconversions[`${prefix}FromString`]('<a>');
      goog.html.legacyconversions.setReportCallback(() => {});
      expect(SAFE[type].unwrap(value)).toBe('<a>');
      expect(report).toHaveBeenCalledOnceWith();
    });

    it('is on no copy, string or instance of a subclass', () => {
      const real = vouch('A test.', '<a>');
      const inherited = Object.create(real, {constructor: {value: class {}}});
      for (const forged of [
        {...real},
        {...real, constructor: SAFE[type]},
        inherited,
        '<a>',
        constant('<a>'),
        null,
      ]) {
        expect(withoutAsserts(() => SAFE[type].unwrap(forged))).toBe(`type_error:${type}`);
      }
    });

    it('cannot be had from the constructor', () => {
      const build = () => SAFE[type].unwrap(new SAFE[type]('<a>', {}));
      if (goog.DEBUG) expect(build).toThrowError(`${type} is not meant to be built directly`);
      else expect(build()).toBe('');
    });

    itWithAsserts('fails an assertion for a forgery or a blank justification', () => {
      expect(() => SAFE[type].unwrap('x')).toThrowError(
        `Failure: expected object of type ${type}, got 'x' of type string`,
      );
      expect(() => vouch(' \n', 'x')).toThrowError(/must provide non-empty justification/);
    });
  });
}

describe('Joining safe values', () => {
  difference(
    'large-input',
    '`concat` of `SafeHtml`, `SafeStyle` and `SafeStyleSheet` takes arrays nested to any depth.',
    () =>
      ['SafeHtml', 'SafeStyle', 'SafeStyleSheet'].map((type) => {
        let nested = SAFE[type].EMPTY;
        for (let depth = 0; depth < 50000; depth++) nested = [nested];
        try {
          return String(SAFE[type].concat(nested));
        } catch (error) {
          return error.name;
        }
      }),
    {original: ['RangeError', 'RangeError', 'RangeError'], ours: ['', '', '']},
  );
});
