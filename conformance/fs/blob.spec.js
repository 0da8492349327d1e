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
});
