describe('goog.fs.blob', () => {
  it('joins strings, blobs and buffers', async () => {
    const blob = goog.fs.blob.getBlob('a', new Blob(['b']), Uint8Array.of(99).buffer);
    expect([await blob.text(), blob.type]).toEqual(['abc', '']);
  });

  it('sets the type', async () => {
    const blob = goog.fs.blob.getBlobWithProperties(['a\r\n'], 'text/csv', 'transparent');
    expect([await blob.text(), blob.type]).toEqual(['a\r\n', 'text/csv']);
  });
});

describe('goog.fs.url', () => {
  it('makes a URL that serves the blob until it is revoked', async () => {
    expect(goog.fs.url.browserSupportsObjectUrls()).toBeTrue();
    const url = goog.fs.url.createObjectUrl(new Blob(['held']));
    expect(await (await fetch(url)).text()).toBe('held');
    goog.fs.url.revokeObjectUrl(url);
    await expectAsync(fetch(url)).toBeRejected();
  });

  it('falls back on a global shim, and else says that it cannot work', () => {
    const real = goog.global.URL;
    goog.global.URL = undefined;
    try {
      expect(goog.fs.url.browserSupportsObjectUrls()).toBeFalse();
      expect(() => goog.fs.url.revokeObjectUrl('')).toThrowError(/support blob URLs/);
      goog.global.createObjectURL = () => 'shimmed';
      expect(goog.fs.url.createObjectUrl(null)).toBe('shimmed');
    } finally {
      goog.global.URL = real;
      delete goog.global.createObjectURL;
    }
  });
});
