/** The characters under each heading, such as "Symbol/Arrows". */
function listsOf(lib) {
  const {categories, subcategories, charList} = new lib.i18n.CharPickerData();
  const decompressor = new lib.i18n.CharListDecompressor();
  return new Map(
    categories.flatMap((category, i) =>
      subcategories[i].map((name, j) => [
        `${category}/${name}`,
        decompressor.toCharList(charList[i][j]),
      ]),
    ),
  );
}

describe('goog.i18n.CharPickerData', () => {
  it('offers every character that the original does', () => {
    const offered = new Set([...listsOf(ours).values()].flat());
    expect([...listsOf(original).values()].flat().filter((one) => !offered.has(one))).toEqual([]);
  });

  it('has the punctuation that a script shares, and the ideographs of a radical', () => {
    const [theirs, mine] = [original, ours].map(listsOf);
    for (const lists of [theirs, mine])
      expect(lists.get('Other East Asian Scripts/Hiragana')).toContain('、');
    const radical = 'Han 4-Stroke Radicals/火';
    expect(mine.get(radical)).toEqual(jasmine.arrayContaining(theirs.get(radical)));
  });
});
