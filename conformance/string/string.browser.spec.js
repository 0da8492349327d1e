describe('goog.string with a document', () => {
  it('decodes named references, with or without their semicolon', () => {
    expect(goog.string.unescapeEntities('&copy 1&nbsp;&copy;&copy; &lt')).toBe('© 1\xa0©© <');
  });

  it('leaves markup as text', () => {
    expect(goog.string.unescapeEntities('&a<img src=x>&euro;<b>')).toBe('&a<img src=x>€<b>');
  });

  it('uses the document that it is given', () => {
    const other = document.implementation.createHTMLDocument('');
    spyOn(other, 'createElement').and.callThrough();
    expect(goog.string.unescapeEntitiesWithDocument('&hearts;', other)).toBe('♥');
    expect(other.createElement).toHaveBeenCalledOnceWith('div');
  });

  it('decodes in a document that enforces Trusted Types', async () => {
    const frame = document.createElement('iframe');
    frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="require-trusted-types-for 'script'">`;
    await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve));
    try {
      expect(() => (frame.contentDocument.body.innerHTML = 'a')).toThrow();
      expect(goog.string.unescapeEntitiesWithDocument('&hearts;', frame.contentDocument)).toBe('♥');
    } finally {
      frame.remove();
    }
  });
});
