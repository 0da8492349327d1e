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

/** What is in `list` and not in `other`. */
function lacking(list, other) {
  const present = new Set(other);
  return list.filter((one) => !present.has(one));
}

describe('goog.i18n.CharPickerData', () => {
  let theirs, mine;
  beforeAll(() => ([theirs, mine] = [original, ours].map(listsOf)));

  it("has the original's headings, in its order", () => {
    expect([...mine.keys()]).toEqual([...theirs.keys()]);
  });

  it('offers every character that the original does', () => {
    expect(lacking([...theirs.values()].flat(), [...mine.values()].flat())).toEqual([]);
  });

  it('has the punctuation that a script shares, and the ideographs of a radical', () => {
    for (const lists of [theirs, mine])
      expect(lists.get('Other East Asian Scripts/Hiragana')).toContain('、');
    const radical = 'Han 4-Stroke Radicals/火';
    expect(mine.get(radical)).toEqual(jasmine.arrayContaining(theirs.get(radical)));
  });

  it('differs in as many entries as the manual says, counting those that it adds', () => {
    const different = [...theirs].flatMap(([heading, list]) => [
      ...lacking(list, mine.get(heading)),
      ...lacking(mine.get(heading), list),
    ]);
    expect([different.length, [...theirs.values()].flat().length]).toEqual([431, 113204]);
  });

  it("keeps the original's order, but under three headings", () => {
    const shared = (list, other) => lacking(list, lacking(list, other)).join('');
    const reordered = [...theirs].filter(
      ([heading, list]) => shared(list, mine.get(heading)) !== shared(mine.get(heading), list),
    );
    expect(reordered.map(([heading]) => heading)).toEqual([
      'Symbol/Miscellaneous',
      'Other East Asian Scripts/Mongolian',
      'Han 2-Stroke Radicals/十',
    ]);
  });
});
