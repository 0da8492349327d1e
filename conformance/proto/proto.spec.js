describe('goog.proto', () => {
  it('leaves out the empty slots at the end of each array', () => {
    expect(goog.proto.serialize([, 1, null, [undefined], {a: [2, null]}, null])).toBe(
      '[null,1,null,[],{"a":[2]}]',
    );
    expect(new goog.proto.Serializer().serialize('a')).toBe('"a"');
  });
});
