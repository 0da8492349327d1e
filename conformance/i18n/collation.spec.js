import {difference, throws} from '../support/spec.js';

const sorted = (words, ...settings) =>
  words.sort(goog.i18n.collation.createComparator(...settings)).join('');

describe('goog.i18n.collation', () => {
  it("orders by a locale's rules and Intl's options", () => {
    expect(goog.i18n.collation.hasNativeComparator()).toBeTrue();
    expect([
      sorted(['z', 'ä']),
      sorted(['ä', 'z'], 'sv'),
      sorted(['10', '9'], 'en', {numeric: true}),
    ]).toEqual(['äz', 'zä', '910']);
  });

  difference(
    'locales',
    'Collation takes a locale with an underscore, as `goog.LOCALE` may have.',
    () => sorted(['ä', 'z'], 'sv_SE'),
    {original: throws(RangeError), ours: 'zä'},
  );
});
