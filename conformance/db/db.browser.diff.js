import fc from 'fast-check';

const connect = (lib, ...args) => lib.db.openDatabase(...args);

describe('goog.db.Error', () => {
  it('has the same names, numbers and messages', () => {
    const table = ({db: {Error}}) => [
      Array.from({length: 17}, (_, code) => [Error.getName(code), Error.getMessage(code)]),
      Object.values(Error.ErrorName).map(Error.getCode),
      [Error.fromRequest({}, 'a').message, Error.fromException({}, 'b').message],
    ];
    expect(table(ours)).toEqual(table(original));
  });
});

for (const [from, writer, reader] of [
  ['the original', original, ours],
  ['ours', ours, original],
]) {
  describe(`What ${from} stored, the other library reads`, () => {
    it('from IndexedDB', async () => {
      const values = [
        ...fc.sample(fc.json({maxDepth: 2}), 20).map((json) => JSON.parse(json)),
        new Date(5),
        new Uint8Array([1, 2]),
      ];
      const written = await connect(writer, from, 1, (event, database) =>
        database.createObjectStore('s', {autoIncrement: true}),
      );
      const transaction = written.createTransaction(['s'], 'readwrite');
      for (const value of values) transaction.objectStore('s').put(value);
      (await transaction.wait()).close();
      const read = await connect(reader, from);
      expect(await read.createTransaction(['s']).objectStore('s').getAll()).toEqual(values);
      read.close();
      await reader.db.deleteDatabase(from);
    });

    it('from the directory of a FileDownloader', async () => {
      const open = async (lib) =>
        new lib.net.FileDownloader(
          await (await lib.fs.getTemporary(1e6)).getRoot().createPath(from),
        );
      const [writing, reading] = [await open(writer), await open(reader)];
      for (const url of ['/a/b.txt', '/c?d=%2F&e="*`|', '/f/', '..', 'https://localhost/<g>\\']) {
        await writing.setBlob(url, new Blob([url]));
        const [mine, theirs] = await Promise.all(
          [writing, reading].map((downloader) => downloader.getDownloadedBlob(url)),
        );
        expect([await theirs.text(), theirs.name]).toEqual([url, mine.name]);
        await reading.remove(url);
      }
    });

    it('from a BoundedCollectableStorage, and goes on evicting in order', () => {
      const open = (lib) =>
        new lib.labs.storage.BoundedCollectableStorage(
          new lib.storage.mechanism.HTML5LocalStorage(),
          2,
        );
      for (const key of 'aba') open(writer).set(key, {key});
      open(reader).set('c', 3);
      expect([...'abc'].map((key) => open(reader).get(key))).toEqual([{key: 'a'}, undefined, 3]);
      localStorage.clear();
    });
  });
}
