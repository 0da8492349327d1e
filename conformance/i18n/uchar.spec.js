import {difference} from '../support/spec.js';

describe('goog.i18n.uChar', () => {
  it('converts between characters, code points and units', () => {
    const {uChar} = goog.i18n;
    expect([uChar.toHexString('é'), uChar.toCharCode('😀'), uChar.charCount(0x1f600)]).toEqual([
      'U+00E9',
      0x1f600,
      2,
    ]);
    expect([0x1f600, -1, 0x110000, null].map(uChar.fromCharCode)).toEqual(['😀', null, null, null]);
    expect([0, 1, 2, 3].map((index) => uChar.getCodePointAround('a😀', index))).toEqual([
      97,
      0x1f600,
      -0x1f600,
      NaN,
    ]);
    expect([
      uChar.buildSupplementaryCodePoint(0xd83d, 0xde00),
      uChar.buildSupplementaryCodePoint(0xde00, 0xd83d),
    ]).toEqual([0x1f600, null]);
  });
});

describe('goog.i18n.uCharNames', () => {
  it('names what cannot be seen', () => {
    expect(
      ['\u2004', '\u2028', '\ufe0f', '\u{e0100}', 'a'].map((one) =>
        goog.i18n.uCharNames.toName(one),
      ),
    ).toEqual([
      'Three-per-em Space',
      'Line Separator',
      'Variation Selector - 16',
      'Variation Selector - 17',
      null,
    ]);
  });

  it('is what a LocalNameFetcher answers from', () => {
    const fetcher = new goog.i18n.uChar.LocalNameFetcher();
    const names = [];
    fetcher.prefetch('');
    for (const character of ' a') fetcher.getName(character, (name) => names.push(name));
    expect([...names, fetcher.isNameAvailable(' '), fetcher.isNameAvailable('a')]).toEqual([
      'Space',
      null,
      true,
      false,
    ]);
  });

  difference(
    'plain-fault',
    '`uCharNames` finds the names of characters beyond U+FFFF.',
    () => goog.i18n.uCharNames.toName('\u{1d173}'),
    {original: null, ours: 'Musical Symbol Begin Beam'},
  );
});

describe('goog.i18n.CharPickerData', () => {
  const unpack = (packed) => new goog.i18n.CharListDecompressor().toCharList(packed);
  const charactersOf = (category, subcategory) => {
    const data = new goog.i18n.CharPickerData();
    const i = data.categories.indexOf(category);
    return unpack(data.charList[i][data.subcategories[i].indexOf(subcategory)]);
  };

  it('is packed as jumps and runs', () => {
    expect(unpack('16E3').join('')).toBe('CDED');
  });

  it('has characters in every subcategory', () => {
    const data = new goog.i18n.CharPickerData();
    expect(data.categories.length).toBe(27);
    expect(data.charList.map((lists) => lists.filter(Boolean).length)).toEqual(
      data.subcategories.map(({length}) => length),
    );
    expect(charactersOf('Symbol', 'Arrows')).toContain('→');
    expect(charactersOf('Han 4-Stroke Radicals', '木')).toContain('林');
    expect(charactersOf('Hangul', '\u1112')).toContain('한');
  });

  it('puts letters before the marks that go on them, and presentation forms after plain ones', () => {
    const thai = charactersOf('Southeast Asian Scripts', 'Thai');
    expect(thai.indexOf('๙')).toBeLessThan(thai.indexOf('\u0e31'));
    const digits = charactersOf('Number', 'Decimal');
    expect([digits[0], digits.at(-1)]).toEqual(['0', '９']);
    expect(charactersOf('Symbol', 'Arrows').slice(0, 4)).toEqual(['←', '↑', '→', '↓']);
  });

  difference(
    'locales',
    '`CharPickerData` sorts characters by their properties, so a few are under other headings.',
    () => charactersOf('Latin', 'Common').includes('ĉ'),
    {original: false, ours: true},
  );
});

describe('goog.i18n.mime', () => {
  it('encodes what is not plain ASCII', () => {
    const {encode, getHexCharArray} = goog.i18n.mime;
    expect([encode('"a"'), encode('"a"', true), encode('é 😀?')]).toEqual([
      '"a"',
      '=?UTF-8?Q?=22a=22?=',
      '=?UTF-8?Q?=c3=a9_=f0=9f=98=80=3f?=',
    ]);
    expect(getHexCharArray('€')).toEqual(['e2', '82', 'ac']);
  });

  difference(
    'plain-fault',
    '`mime.encode` writes two digits for a control character.',
    () => goog.i18n.mime.encode('\t1'),
    {original: '=?UTF-8?Q?=91?=', ours: '=?UTF-8?Q?=091?='},
  );
});
