describe('goog.format.HtmlPrettyPrinter', () => {
  const Printer = goog.format.HtmlPrettyPrinter;

  it('breaks lines around blocks, but not in comments or preformatted text', () => {
    expect(Printer.format('\n a<p>b<br>c</p><pre><p></pre><!--<p>--> ')).toBe(
      ' a\n<p>b<br>\nc</p>\n<pre><p></pre>\n<!--<p>-->\n',
    );
  });

  it('leaves the rest as it is when its time is up', () => {
    let time = 0;
    spyOn(Date, 'now').and.callFake(() => (time += 10));
    expect(new Printer(5).format('<p>a</p><p>b</p>')).toBe('<p>a</p><p>b</p>\n');
  });

  it('has a buffer that adds only the breaks that are missing', () => {
    const buffer = new Printer.Buffer();
    for (const token of ['a', 'b\n', 'c']) buffer.pushToken(true, token, true);
    buffer.lineBreak();
    expect([buffer.toString(), buffer.breakCount]).toEqual(['a\nb\nc\n', 2]);
  });
});
