import {difference, itUncompiled, throws} from '../../support/spec.js';

describe('goog.testing.fs', () => {
  const fake = goog.testing.fs;
  const [FakeBlob, FakeFile] = [goog.testing.fs.Blob, goog.testing.fs.File];
  const {CREATE, CREATE_EXCLUSIVE} = goog.fs.DirectoryEntry.Behavior;
  let root, clock;
  beforeEach(() => {
    clock = new goog.testing.MockClock(true);
    root = new goog.testing.fs.FileSystem().getRoot();
  });
  afterEach(() => clock.dispose());

  /** What `deferred` comes to, or the message of its error. */
  const settle = (deferred) => {
    let outcome = 'pending';
    deferred.addCallbacks(
      (value) => void (outcome = value),
      (error) => void (outcome = error.message),
    );
    clock.tick(1);
    return outcome;
  };
  const write = (path, text, type) => root.getFileSync(path, CREATE, text, type);
  const read = (path) => String(root.getFileSync(path).fileSync());
  const eventsOf = (target, types, action) => {
    const log = [];
    goog.events.listen(target, types, (event) => {
      log.push(
        `${event.type} ${event.getLoaded()}/${event.isLengthComputable() && event.getTotal()} ${target.getReadyState()}`,
      );
    });
    action();
    clock.tick(1);
    goog.events.removeAll(target);
    return log;
  };

  it('keeps bytes in a blob', () => {
    const blob = new FakeBlob(['é', 33, Uint8Array.of(65)], 'a/b');
    expect([blob.size, `${blob}`, blob.toDataUrl()]).toEqual([
      4,
      'é!A',
      'data:a/b;base64,w6khQQ==',
    ]);
    expect([...new Uint8Array(blob.slice(-2).toArrayBuffer())]).toEqual([33, 65]);
    expect(
      [fake.sliceBlob(blob, 0, 2), blob.slice(3, 1), fake.getBlob('x', blob)].map(String),
    ).toEqual(['é', '', 'xé!A']);
    expect(fake.getBlobWithProperties(['x'], 'c/d').type).toBe('c/d');
    expect(new FakeFile('n')).toEqual(
      jasmine.objectContaining({name: 'n', lastModifiedDate: null, size: 0}),
    );
  });

  it('grants and revokes URLs', () => {
    const blob = new FakeBlob('granted');
    const url = fake.createObjectUrl(blob);
    expect(fake.isObjectUrlGranted(blob)).toBeTrue();
    fake.revokeObjectUrl(url);
    expect(fake.isObjectUrlGranted(blob)).toBeFalse();
  });

  itUncompiled('stands in for the real functions', () => {
    const stubs = new goog.testing.PropertyReplacer();
    fake.install(stubs);
    const made = [
      settle(goog.fs.getPersistent(1)).getName(),
      goog.fs.url.createObjectUrl(goog.fs.blob.getBlob('A')),
    ];
    stubs.reset();
    expect(made).toEqual(['goog.testing.fs.FileSystem', 'data:;base64,QQ==']);
  });

  it('finds and creates entries, or says why not', () => {
    const inner = settle(root.createPath('a/./x/../b'));
    const file = settle(inner.getFile('f', CREATE));
    expect([file.getFullPath(), file.toUrl(), file.toUri(), root.getFullPath()]).toEqual([
      '/a/b/f',
      'fakefilesystem:/a/b/f',
      'fakefilesystem:/a/b/f',
      '/',
    ]);
    expect([file, inner].map((entry) => [entry.isFile(), entry.isDirectory()])).toEqual([
      [true, false],
      [false, true],
    ]);
    expect(settle(inner.getDirectory('/'))).toBe(root);
    expect(root.createFileSync('a//b/f')).toBe(file);
    expect(
      settle(root.getDirectorySync('a').listDirectory()).map((entry) => entry.getName()),
    ).toEqual(['x', 'b']);
    expect(
      [
        root.getFile('g'),
        root.getFile('z/g'),
        root.getFile('a'),
        root.getDirectory('a', CREATE_EXCLUSIVE),
      ].map(settle),
    ).toEqual([
      'NotFoundError loading g from /',
      'NotFoundError loading z/g from / (directory //z)',
      'TypeMismatchError loading a from /',
      'InvalidModificationError loading a from /',
    ]);
    expect(settle(fake.getTemporary(1)).getRoot().hasChild('a')).toBeFalse();
  });

  it('leaves to the subclasses of Entry what depends on the kind', () => {
    const entry = new goog.testing.fs.Entry(root.getFileSystem(), root, 'e');
    for (const name of 'isFile isDirectory getLastModified getMetadata clone wrapEntry'.split(' '))
      expect(() => entry[name]()).toThrowError(/abstract/);
  });

  it('copies, moves and removes', () => {
    const folder = root.createDirectorySync('d');
    const file = write('f', 'text');
    expect(settle(file.copyTo(folder, 'g')).getFullPath()).toBe('/d/g');
    expect(settle(file.moveTo(folder)).getFullPath()).toBe('/d/f');
    expect([read('d/g'), read('d/f'), file.deleted, root.hasChild('f')]).toEqual([
      'text',
      'text',
      true,
      false,
    ]);
    expect([file.file(), folder.remove()].map(settle)).toEqual([
      'NotFoundError getting file for /f',
      'InvalidModificationError removing /d',
    ]);
    settle(root.removeRecursively());
    expect([folder.deleted, root.deleted, root.children]).toEqual([true, false, {}]);
  });

  it('knows when an entry changed', () => {
    clock.tick(5);
    const file = write('f', '');
    for (const entry of [root, file])
      expect([
        settle(entry.getLastModified()),
        settle(entry.getMetadata()).modificationTime,
      ]).toEqual([new Date(5), new Date(5)]);
  });

  it('reads after a timer, unless it is aborted', () => {
    const reader = new goog.testing.fs.FileReader();
    const types = Object.values(goog.fs.FileReader.EventType);
    const blob = new FakeBlob('ab');
    expect(() => reader.abort()).toThrowError('InvalidStateError aborting read');
    expect(eventsOf(reader, types, () => reader.readAsText(blob))).toEqual([
      'loadstart 0/2 1',
      'load 1/2 1',
      'load 2/2 1',
      'load 2/2 2',
      'loadend 2/2 2',
    ]);
    const results = ['readAsBinaryString', 'readAsDataUrl', 'readAsArrayBuffer'].map((method) => {
      reader[method](blob);
      expect(reader.getResult()).toBeUndefined();
      clock.tick(1);
      return reader.getResult();
    });
    expect([results[0], results[1], results[2].byteLength]).toEqual(['ab', 'data:;base64,YWI=', 2]);
    const abort = () => {
      reader.readAsText(blob);
      expect(() => reader.readAsText(blob)).toThrowError('InvalidStateError reading file');
      reader.abort();
    };
    expect(eventsOf(reader, types, abort)).toEqual(['error 0/2 1', 'abort 0/2 1', 'loadend 0/2 2']);
    expect([reader.getResult(), reader.getError().name]).toEqual([undefined, 'AbortError']);
  });

  it('writes and truncates after a timer, unless it is aborted', () => {
    const writer = settle(write('f', 'abcd').createWriter());
    const types = Object.values(goog.fs.FileSaver.EventType);
    writer.seek(-3);
    expect(eventsOf(writer, types, () => writer.write(new FakeBlob('XY')))).toEqual([
      'writestart 0/2 1',
      'write 2/2 1',
      'writeend 2/2 2',
    ]);
    expect([read('f'), writer.getPosition()]).toEqual(['aXYd', 3]);
    for (const size of [2, 3]) eventsOf(writer, types, () => writer.truncate(size));
    expect([read('f'), writer.getPosition(), writer.getLength()]).toEqual(['aX\0', 2, 3]);
    const abort = () => {
      writer.truncate(0);
      expect(() => writer.write(new FakeBlob())).toThrowError('InvalidStateError writing to /f');
      writer.abort();
    };
    expect(eventsOf(writer, types, abort)).toEqual([
      'error 0/0 1',
      'abort 0/0 1',
      'writeend 0/0 2',
    ]);
    expect([read('f'), writer.getError().message]).toEqual(['aX\0', 'AbortError saving /f']);
  });

  difference(
    'shared-state',
    'In `goog.testing.fs`, the copy of a directory has entries of its own, and that of a file keeps its type and gets its new name',
    () => {
      const folder = root.createDirectorySync('d');
      const copy = settle(write('d/f', 'x', 'a/b').copyTo(root, 'g')).fileSync();
      settle(folder.copyTo(root, 'e')).createFileSync('new');
      return [folder.hasChild('new'), copy.type, copy.name];
    },
    {original: [true, '', 'f'], ours: [false, 'a/b', 'g']},
  );

  difference(
    'plain-fault',
    'In `goog.testing.fs`, a directory that is not empty can be moved, and a file that is moved onto itself is not lost',
    () => {
      const folder = root.createDirectorySync('d');
      write('d/f', 'x');
      settle(folder.moveTo(root, 'e'));
      settle(write('g', 'x').moveTo(root));
      return Object.keys(root.children);
    },
    {original: ['d', 'e'], ours: ['e', 'g']},
  );

  difference(
    'plain-fault',
    "The writer of `goog.testing.fs` counts positions in bytes, and updates the file's metadata",
    () => {
      const file = write('f', 'éa');
      const writer = settle(file.createWriter());
      writer.seek(2);
      writer.write(new FakeBlob('b'));
      clock.tick(1);
      return [read('f'), Number(settle(file.getMetadata()).modificationTime)];
    },
    {original: ['éab', 0], ours: ['éb', 1]},
  );

  difference(
    'plain-fault',
    'A reader or writer of `goog.testing.fs` forgets an abort when it starts again',
    () => {
      const reader = new goog.testing.fs.FileReader();
      for (const aborts of [true, false]) {
        reader.readAsText(new FakeBlob('a'));
        if (aborts) reader.abort();
        clock.tick(1);
      }
      return reader.getResult();
    },
    {original: undefined, ours: 'a'},
  );

  difference(
    'user-keys',
    'A file of `goog.testing.fs` can be named `constructor`',
    () => write('constructor', '').getName(),
    {
      original: throws(TypeError),
      ours: 'constructor',
    },
  );

  difference(
    'large-input',
    'A blob of `goog.testing.fs` takes a long string',
    () => new FakeBlob('a'.repeat(300_000)).size,
    {
      original: throws(RangeError),
      ours: 300_000,
    },
  );
});
