import {difference, throws} from '../support/spec.js';

const once = (target, type) => new Promise((resolve) => target.listenOnce(type, resolve));
const failureOf = (deferred) =>
  deferred.then(
    () => null,
    (error) => error,
  );
let serial = 0;

describe('goog.db', () => {
  const KeyRange = goog.db.KeyRange;
  const WRITE = goog.db.Transaction.TransactionMode.READ_WRITE;
  let database;
  const store = () => database.createTransaction(['pets'], WRITE).objectStore('pets');

  beforeEach(async () => {
    database = await goog.db.openDatabase(`pets${serial++}`, 2, (event, opened, transaction) => {
      expect([event.oldVersion, event.newVersion, transaction.getMode()]).toEqual([
        0,
        2,
        'versionchange',
      ]);
      const pets = opened.createObjectStore('pets');
      pets.createIndex('kind', 'kind', {unique: false});
      pets.createIndex('spare', 'x');
      pets.deleteIndex('spare');
      opened.createObjectStore('spare');
      opened.deleteObjectStore('spare');
      ['cat', 'dog', 'cat'].forEach((kind, at) => pets.add({kind}, at + 1));
    });
  });
  afterEach(async () => {
    database.close();
    await goog.db.deleteDatabase(database.getName());
  });

  it('opens a database as its upgrade left it', () => {
    expect([database.getVersion(), [...database.getObjectStoreNames()], database.isOpen()]).toEqual(
      [2, ['pets'], true],
    );
    expect(database).toBeInstanceOf(goog.db.IndexedDb);
  });

  it('reads by key, by range and by index', async () => {
    expect(await store().get(2)).toEqual({kind: 'dog'});
    expect(await store().getAll(KeyRange.lowerBound(1, true), 1)).toEqual([{kind: 'dog'}]);
    expect(await store().getAllKeys(KeyRange.upperBound(2))).toEqual([1, 2]);
    expect(await store().count(KeyRange.bound(1, 3, false, true))).toBe(2);
    const index = store().getIndex('kind');
    expect([index.getName(), index.getKeyPath(), index.isUnique()]).toEqual([
      'kind',
      'kind',
      false,
    ]);
    expect(
      await Promise.all([
        index.get('dog'),
        index.getKey('cat'),
        index.getAll('dog'),
        index.getAllKeys(KeyRange.only('cat')),
      ]),
    ).toEqual([{kind: 'dog'}, 1, [{kind: 'dog'}], [1, 3]]);
  });

  it('changes records through a cursor', async () => {
    const cursor = store()
      .getIndex('kind')
      .openCursor(KeyRange.only('cat'), goog.db.Cursor.Direction.PREV);
    const seen = [];
    cursor.listen(goog.db.Cursor.EventType.NEW_DATA, () => {
      if (seen.push([cursor.getKey(), cursor.getValue().kind]) === 1) cursor.update({kind: 'rat'});
      else cursor.remove();
      cursor.next();
    });
    await once(cursor, goog.db.Cursor.EventType.COMPLETE);
    expect([seen, await store().getAll()]).toEqual([
      Array(2).fill(['cat', 'cat']),
      [{kind: 'dog'}, {kind: 'rat'}],
    ]);
  });

  it('stores a transaction whole, or not at all', async () => {
    const [kept, undone] = [1, 2].map(() => database.createTransaction(['pets'], WRITE));
    kept.objectStore('pets').remove(KeyRange.only(1));
    kept.commit(true);
    undone
      .objectStore('pets')
      .clear()
      .addCallback(() => undone.abort());
    const [done, error] = await Promise.all([kept.wait(), failureOf(undone.wait())]);
    expect([done === kept.getDatabase(), error.getName(), await store().getAllKeys()]).toEqual([
      true,
      'AbortError',
      [2, 3],
    ]);
  });

  it('says what failed, and why', async () => {
    const transaction = database.createTransaction(['pets'], WRITE);
    const [taken, whole] = await Promise.all(
      [transaction.objectStore('pets').add('x', 1), transaction.wait()].map(failureOf),
    );
    expect([taken.message, taken.code, whole.message]).toEqual([
      'Error adding into pets with value "x", with key 1: ConstraintError',
      goog.db.Error.ErrorCode.CONSTRAINT_ERR,
      'Error in transaction: ConstraintError',
    ]);
    expect((await failureOf(store().put(() => {}, 1))).getName()).toBe(
      goog.db.Error.ErrorName.DATA_CLONE_ERR,
    );
    expect(() => store().getIndex('none')).toThrowMatching(
      (error) => error instanceof goog.db.Error && error.getName() === 'NotFoundError',
    );
    expect((await failureOf(goog.db.openDatabase(database.getName(), 1, () => {}))).getName()).toBe(
      'VersionError',
    );
    expect([
      goog.db.Error.getMessage(5),
      new goog.db.Error(12, 'saving', 'twice').message,
      new goog.db.Error.VersionChangeBlockedError().message,
    ]).toEqual([
      'Invalid data',
      'Error saving: QuotaExceededError, twice',
      'Version change blocked',
    ]);
  });

  it('names each request that an abort ends, and each that comes too late', async () => {
    const transaction = database.createTransaction(['pets'], WRITE);
    const pets = transaction.objectStore('pets');
    const index = pets.getIndex('kind');
    const cursor = pets.openCursor();
    const ask = () =>
      [
        ...[pets.get(1), pets.remove(1), pets.clear(), pets.count(), pets.getAll()],
        ...[index.getKey(1), index.getAllKeys(), cursor.update(1), cursor.remove()],
      ].map(failureOf);
    const [ended, late] = await new Promise((resolve) =>
      cursor.listenOnce(goog.db.Cursor.EventType.NEW_DATA, () => {
        const asked = ask();
        transaction.abort();
        resolve([asked, ask()]);
      }),
    );
    const activities = [
      'getting from pets with key 1',
      'removing from pets with key 1',
      'clearing store pets',
      'pets',
      'getting all from index pets for range <all>',
      'getting key from index kind with key 1',
      'getting all keys index kind for range <all>',
      'updating via cursor with value 1',
      'deleting via cursor',
    ];
    expect((await Promise.all(ended)).map(({message}) => message)).toEqual(
      activities.map((activity) => `Error ${activity}: AbortError`),
    );
    expect((await Promise.all(late)).map(({message}) => message)).toEqual(
      activities.map((activity) =>
        jasmine.stringMatching(`^Error ${activity}: .+: TransactionInactiveError$`),
      ),
    );
    expect(() => transaction.commit()).toThrowError(/^Error cannot commit the transaction: /);
  });

  it("takes a stand-in transaction that cannot commit, and passes on that one's error", () => {
    const native = Object.assign(new goog.events.EventTarget(), {commit: undefined});
    const transaction = new goog.db.Transaction(native, database);
    const error = new goog.db.Error(goog.db.Error.ErrorCode.QUOTA_ERR, 'saving');
    let reported;
    transaction.commit(true);
    transaction.wait().addErrback((failure) => {
      reported = failure;
      return null;
    });
    native.dispatchEvent({type: 'error', target: error});
    expect(reported).toBe(error);
  });

  difference(
    'plain-fault',
    "A connection's `versionchange` event has the two versions.",
    async () => {
      const asked = once(database, goog.db.IndexedDb.EventType.VERSION_CHANGE);
      (
        await goog.db.openDatabase(
          database.getName(),
          3,
          () => {},
          () => database.close(),
        )
      ).close();
      const {oldVersion, newVersion} = await asked;
      return [oldVersion, newVersion];
    },
    {original: [undefined, undefined], ours: [2, 3]},
  );

  difference(
    'user-keys',
    "`goog.db` takes 0 and `''` for keys, when it stores a record.",
    async () => [await store().put('a', 0), await store().add('b', '')],
    {original: throws(Error), ours: [0, '']},
  );

  difference(
    'user-keys',
    '`goog.db.Cursor` can move on to the key 0.',
    async () => {
      await Promise.all([-2, -1].map((key) => store().put('a', key)));
      const cursor = store().openCursor();
      return new Promise((resolve) =>
        cursor.listen('n', () =>
          cursor.getKey() === -2 ? cursor.next(0) : resolve(cursor.getKey()),
        ),
      );
    },
    {original: -1, ours: 1},
  );
});
