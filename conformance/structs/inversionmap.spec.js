describe('goog.structs.InversionMap', () => {
  const {InversionMap} = goog.structs;
  const spell = (map) => [0, 1, 2, 3, 4, 5, 6].map((key) => map.at(key) ?? '-').join('');

  it('maps ranges, given by starts or by distances', () => {
    expect(spell(new InversionMap([1, , 5], [...'abc']))).toBe('-abbbcc');
    expect(spell(new InversionMap([1, , 2], [...'abc'], true))).toBe('-abbccc');
  });

  it('splices in other ranges', () => {
    const map = new InversionMap([0, 3, 6], [...'abc']);
    map.spliceInversion([2, 4], [...'xy']);
    expect([spell(map), map.getLeast(5)]).toEqual(['aaxxyyc', 2]);
  });
});
