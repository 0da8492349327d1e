const nameOf = (fetcher, character) =>
  new Promise((resolve) => fetcher.getName(character, resolve));

describe('goog.i18n.uChar.RemoteNameFetcher', () => {
  it('asks the server once for each name', async () => {
    const fetcher = new goog.i18n.uChar.RemoteNameFetcher('/i18n/names');
    fetcher.prefetch('abc');
    expect([await nameOf(fetcher, '😀'), await nameOf(fetcher, '?')]).toEqual([
      'name of 1f600',
      null,
    ]);
    const again = jasmine.createSpy();
    fetcher.getName('😀', again);
    expect(again).toHaveBeenCalledOnceWith('name of 1f600');
    expect(fetcher.isNameAvailable('?')).toBeTrue();
    fetcher.dispose();
  });

  it('answers null when a request fails, or a later one takes its place', async () => {
    const [broken, busy] = ['/i18n/none', '/i18n/names'].map(
      (path) => new goog.i18n.uChar.RemoteNameFetcher(path),
    );
    expect(await Promise.all([nameOf(broken, 'a'), nameOf(busy, 'a'), nameOf(busy, 'b')])).toEqual([
      null,
      null,
      'name of 62',
    ]);
  });
});
