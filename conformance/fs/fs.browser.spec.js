import {difference, itUncompiled, throws} from '../support/spec.js';

const once = (target, type) => new Promise((resolve) => target.listenOnce(type, resolve));
const failureOf = (deferred) =>
  deferred.then(
    () => null,
    (error) => error,
  );
let serial = 0;

describe("With the browser's files,", () => {
  const {CREATE, CREATE_EXCLUSIVE} = goog.fs.DirectoryEntry.Behavior;
  const Reader = goog.fs.FileReader;
  let system, home;

  beforeEach(async () => {
    system = await goog.fs.getTemporary(1e6);
    home = await system.getRoot().getDirectory(`home${serial++}`, CREATE_EXCLUSIVE);
  });
  afterEach(() => home.removeRecursively().then());

  describe('goog.fs', () => {
    it('makes, copies, moves, lists and removes entries', async () => {
      const inner = await home.createPath('a/./b/../c/');
      const file = await home.getFile('one', CREATE);
      await (await file.copyTo(inner, 'two')).moveTo(home);
      const listed = (await home.listDirectory()).map((entry) => [
        entry.getName(),
        entry.isFile(),
        entry.isDirectory(),
      ]);
      expect(listed.sort()).toEqual([
        ['a', false, true],
        ['one', true, false],
        ['two', true, false],
      ]);
      expect((await inner.getParent()).getFullPath()).toBe(`${home.getFullPath()}/a`);
      expect([file.toUrl(), file.toUri()]).toEqual(
        Array(2).fill(`filesystem:${location.origin}/temporary${home.getFullPath()}/one`),
      );
      expect([await file.getLastModified(), file.getFileSystem().getName()]).toEqual([
        jasmine.any(Date),
        system.getBrowserFileSystem().name,
      ]);
      expect(await file.remove()).toBeTrue();
      expect([file, inner]).toEqual([
        jasmine.any(goog.fs.FileEntryImpl),
        jasmine.any(goog.fs.DirectoryEntryImpl),
      ]);
      expect((await goog.fs.getPersistent(0)).getRoot().getFullPath()).toBe('/');
    });

    it('writes at a position, and truncates', async () => {
      const file = await home.getFile('text', CREATE);
      const writer = await file.createWriter();
      const ended = () => once(writer, goog.fs.FileSaver.EventType.WRITE_END);
      writer.write(new Blob(['abcdef']));

      const event = await ended();
      expect([
        event.isLengthComputable(),
        event.getLoaded(),
        event.getTotal(),
        writer.getPosition(),
      ]).toEqual([true, 6, 6, 6]);
      writer.seek(1);
      writer.write(new Blob(['X']));
      await ended();
      writer.truncate(3);
      await ended();
      writer.abort();
      expect([
        writer.getLength(),
        writer.getReadyState(),
        writer.getError(),
        await Reader.readAsText(await file.file()),
      ]).toEqual([3, 2, null, 'aXc']);
      writer.write(new Blob(['d']));
      expect(() => writer.seek(0)).toThrowError('InvalidStateError seeking in file');
      await ended();
    });

    it('reads a blob in each form, or stops', async () => {
      const blob = goog.fs.sliceBlob(new Blob(['-é']), 1);
      expect(
        await Promise.all([
          Reader.readAsBinaryString(blob),
          Reader.readAsText(blob, 'latin1'),
          Reader.readAsDataUrl(blob),
        ]),
      ).toEqual(['Ã©', 'Ã©', 'data:application/octet-stream;base64,w6k=']);
      expect((await Reader.readAsArrayBuffer(blob)).byteLength).toBe(2);
      const reader = new Reader();
      const aborted = once(reader, Reader.EventType.ABORT);
      reader.readAsText(blob);
      reader.abort();
      await aborted;
      expect([reader.getReadyState(), reader.getResult()]).toEqual([Reader.ReadyState.DONE, null]);
    });

    it('says what it could not do to an entry that is gone', async () => {
      const folder = await home.createPath('d');
      const file = await folder.getFile('f', CREATE);
      await folder.removeRecursively();
      const failures = [
        ...[file.getMetadata(), file.moveTo(home), file.copyTo(home, 'g'), file.remove()],
        ...[file.getParent(), file.file(), folder.listDirectory(), folder.removeRecursively()],
      ];
      const errors = await Promise.all(failures.map(failureOf));
      expect(errors.map(({message}) => message.replaceAll(home.getFullPath(), '~'))).toEqual(
        [
          'retrieving metadata for ~/d/f',
          'moving ~/d/f into ~',
          'copying ~/d/f into ~, renaming to g',
          'removing ~/d/f',
          'getting parent of ~/d/f',
          'getting file for ~/d/f',
          'listing directory ~/d',
          'removing ~/d recursively',
        ].map((activity) => `NotFoundError ${activity}`),
      );
    });

    it('says what failed, and why', async () => {
      const error = await failureOf(home.getFile('none'));
      expect([error.name, error.code, error.message]).toEqual([
        'NotFoundError',
        1,
        `NotFoundError loading file none from ${home.getFullPath()}`,
      ]);
      expect(
        new goog.fs.Error({code: goog.fs.Error.ErrorCode.PATH_EXISTS}, 'testing').message,
      ).toBe('PathExistsError testing');
    });
  });

  describe('goog.net.FileDownloader', () => {
    const URL = `/net/reply?body=text&Content-Disposition=${encodeURIComponent('attachment; filename="a:b"')}`;
    let downloader;
    beforeEach(() => (downloader = new goog.net.FileDownloader(home)));
    afterEach(() => downloader.dispose());

    it('fetches a URL once for all who ask, and keeps it until it is removed', async () => {
      const [canceled, wanted] = [1, 2].map(() => downloader.download(URL));
      canceled.addErrback(() => null).cancel();
      expect(downloader.isDownloading(URL)).toBeTrue();
      await downloader.waitForDownload(URL);
      const copy = await downloader.getDownloadedBlob(URL);
      expect([await (await wanted).text(), await copy.text(), copy.name]).toEqual([
        'text',
        'text',
        '`a`3Ab',
      ]);
      expect(await downloader.getLocalUrl(URL)).toMatch(/^filesystem:/);
      expect(
        (await failureOf(downloader.setBlob(URL, new Blob(['other'])))).fileError,
      ).toBeInstanceOf(goog.fs.Error);
      expect(await downloader.isDownloaded(URL)).toBeTrue();
      await downloader.remove(URL);
      expect(await downloader.isDownloaded(URL)).toBeFalse();
    });

    it('reports the status of a request that failed', async () => {
      const error = await failureOf(downloader.download('/net/reply?status=404'));
      expect([error instanceof goog.net.FileDownloader.Error, error.xhrStatus, error.url]).toEqual([
        true,
        404,
        '/net/reply?status=404',
      ]);
    });

    difference(
      'plain-fault',
      '`FileDownloader` leaves nothing behind when it cannot write a file, so it can be tried again.',
      async () => {
        await failureOf(downloader.setBlob('/a', 'no blob'));
        return (await downloader.setBlob('/a', new Blob(['b']))).size;
      },
      {original: throws(Error), ours: 1},
    );
  });

  describe('goog.crypt.BlobHasher', () => {
    it('hashes block by block, and waits at its limit', async () => {
      const hasher = new goog.crypt.BlobHasher(new goog.crypt.Md5(), 2);
      const events = [];
      for (const type of Object.values(goog.crypt.BlobHasher.EventType))
        hasher.listen(type, () => void events.push(`${type} ${hasher.getBytesProcessed()}`));
      hasher.setHashingLimit(1);
      hasher.hash(new Blob(['other']));
      hasher.hash(new Blob(['abc']));
      await once(hasher, 'throttled');
      hasher.setHashingLimit(Infinity);
      await once(hasher, 'complete');
      expect(events).toEqual([
        'started 0',
        'abort 0',
        'started 0',
        'progress 1',
        'throttled 1',
        'progress 3',
        'complete 3',
      ]);
      expect(goog.crypt.byteArrayToHex(hasher.getHash())).toBe('900150983cd24fb0d6963f7d28e17f72');
    });

    it('fails on a read that gives nothing', () => {
      const reader = {readAsArrayBuffer() {}, result: null};
      spyOn(window, 'FileReader').and.returnValue(reader);
      const hasher = new goog.crypt.BlobHasher(new goog.crypt.Md5());
      const events = [];
      for (const type of ['progress', 'complete', 'error'])
        hasher.listen(type, () => void events.push(type));
      hasher.hash(new Blob(['a']));
      reader.onload();
      expect([events, hasher.getHash()]).toEqual([['error'], null]);
    });

    itUncompiled('logs a blob that it cannot slice', () => {
      spyOn(goog.fs, 'sliceBlob').and.returnValue(null);
      const error = spyOn(goog.log, 'error');
      new goog.crypt.BlobHasher(new goog.crypt.Md5()).hash(new Blob(['a']));
      expect(error).toHaveBeenCalledOnceWith(
        goog.log.getLogger('goog.crypt.BlobHasher'),
        'Failed slicing the blob',
      );
    });

    difference(
      'plain-fault',
      'A listener can abort a `BlobHasher`.',
      () => {
        const hasher = new goog.crypt.BlobHasher(new goog.crypt.Md5());
        hasher.listen('started', () => hasher.abort());
        hasher.hash(new Blob(['a']));
        return hasher.getHash();
      },
      {original: throws(Error), ours: null},
    );
  });
});

describe('goog.fs.FileReader', () => {
  it('fails a read that ends with no result', () => {
    spyOn(FileReader.prototype, 'readAsText').and.callFake(function () {
      this.dispatchEvent(new ProgressEvent('loadend'));
    });
    const outcomes = [];
    goog.fs.FileReader.readAsText(new Blob()).addCallbacks(
      () => outcomes.push('read'),
      () => outcomes.push('failed'),
    );
    expect(outcomes).toEqual(['failed']);
  });
});

describe('goog.fs.Error', () => {
  it('has the number for each name, and the name for each number', () => {
    const {ErrorCode, ErrorName} = goog.fs.Error;
    for (const [key, name] of Object.entries(ErrorName)) {
      expect(new goog.fs.Error({name}, '').code).toBe(ErrorCode[key]);
      expect(new goog.fs.Error({code: ErrorCode[key]}, '').name).toBe(name);
    }
  });
});
