import {safeTypes} from '../html/samples.js';
import {difference, itRestored, itWithAsserts} from '../support/spec.js';
import {ordain} from './ordain.js';

const SAFE = safeTypes();

describe('goog.soy.data', () => {
  for (const [type, kind, dir, compatible] of [
    ['SanitizedHtml', 'HTML', null, ['SafeHtml']],
    ['SanitizedHtmlAttribute', 'ATTRIBUTES', 1, []],
    ['SanitizedJs', 'JS', 1, ['SafeScript']],
    ['SanitizedCss', 'CSS', 1, ['SafeStyle', 'SafeStyleSheet']],
    ['SanitizedUri', 'URI', 1, ['SafeUrl', 'TrustedResourceUrl']],
    ['SanitizedTrustedResourceUri', 'TRUSTED_RESOURCE_URI', 1, ['TrustedResourceUrl']],
  ]) {
    it(`${type} has its kind and direction, and no public constructor`, () => {
      const content = ordain(type, 'a');
      expect([content.getContent(), `${content}`, content.contentDir]).toEqual(['a', 'a', dir]);
      expect(content.contentKind).toBe(goog.soy.data.SanitizedContentKind[kind]);
      expect(() => new goog.soy.data[type]()).toThrowError('Do not instantiate directly');
    });

    it(`${type} is compatible with itself and its safe types, and loosely with strings`, () => {
      const {isCompatibleWith, isCompatibleWithStrict} = goog.soy.data[type];
      expect(
        Object.keys(SAFE).filter((name) => isCompatibleWith(Object.create(SAFE[name].prototype))),
      ).toEqual(compatible);
      expect([ordain(type, ''), '', {...ordain(type, '')}].map(isCompatibleWith)).toEqual([
        true,
        true,
        false,
      ]);
      expect(isCompatibleWithStrict('')).toBeFalse();
      expect(isCompatibleWithStrict(new goog.Uri())).toBe(type === 'SanitizedUri');
    });
  }

  it('converts to the safe types', () => {
    for (const [type, method, safeType, text] of [
      ['SanitizedHtml', 'toSafeHtml', 'SafeHtml', '<b>'],
      ['SanitizedUri', 'toSafeUrl', 'SafeUrl', 'x:y'],
      ['SanitizedJs', 'toSafeScript', 'SafeScript', 'a<b'],
      ['SanitizedTrustedResourceUri', 'toTrustedResourceUrl', 'TrustedResourceUrl', '/a'],
      ['SanitizedCss', 'toSafeStyle', 'SafeStyle', 'a:b;'],
      ['SanitizedCss', 'toSafeStyleSheet', 'SafeStyleSheet', 'a{}'],
    ]) {
      expect(SAFE[safeType].unwrap(ordain(type, text)[method]())).toBe(text);
    }
  });

  it('converts no other kind, nor a copy of a kind', () => {
    const contentKind = {...goog.soy.data.SanitizedContentKind.HTML};
    expect(() => ordain('SanitizedHtml', '', {contentKind}).toSafeHtml()).toThrowError(
      /not of kind HTML/,
    );
    expect(() => ordain('SanitizedHtml', '').toSafeUrl()).toThrowError(/not of kind URI/);
  });

  itWithAsserts('does not mistake rules for declarations', () => {
    expect(() => ordain('SanitizedCss', 'a{}').toSafeStyle()).toThrowError(/look like style: a{}/);
    expect(() => ordain('SanitizedCss', 'a:b').toSafeStyleSheet()).toThrowError(
      /look like style sheet: a:b/,
    );
  });

  difference(
    'restored-names',
    '`goog.soy.data.UnsanitizedText` and `SanitizedContentKind.TEXT` exist.',
    () => [typeof goog.soy.data.UnsanitizedText, typeof goog.soy.data.SanitizedContentKind.TEXT],
    {original: ['undefined', 'undefined'], ours: ['function', 'object']},
  );

  itRestored('escapes unsanitized text', () => {
    const text = new goog.soy.data.UnsanitizedText('<', -1);
    expect([`${text}`, `${text.toSafeHtml()}`, text.contentDir]).toEqual(['<', '&lt;', -1]);
  });
});
