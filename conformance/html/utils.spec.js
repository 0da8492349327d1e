describe('goog.html.utils', () => {
  it('strips tags, parting words at those that are not inline', () => {
    expect(goog.html.utils.stripHtmlTags('<p>a<B>b</B><br/>c\n &lt;i&gt; <!doctype x> 1 < 2')).toBe(
      'ab c <i> 1 < 2',
    );
  });
});
