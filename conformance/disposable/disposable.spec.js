import {difference, itUncompiled, itWithConstructorFunctions, throws} from '../support/spec.js';

const {Disposable} = goog;

describe('goog.Disposable', () => {
  it('cleans up once, and is already disposed of while it does', () => {
    const seen = [];
    class Owner extends goog.Disposable {
      disposeInternal() {
        seen.push(this.isDisposed());
        super.disposeInternal();
      }
    }
    const owner = new Owner();
    expect([owner.isDisposed(), owner.getDisposed()]).toEqual([false, false]);
    owner.dispose();
    owner.dispose();
    expect(seen).toEqual([true]);
    expect([owner, {}, null].map(Disposable.isDisposed)).toEqual([true, false, false]);
  });

  it('runs callbacks and disposes of what it owns in order, and at once when it is too late', () => {
    const [owner, log] = [new Disposable(), []];
    owner.addOnDisposeCallback(function () {
      this.push('first');
    }, log);
    owner.registerDisposable({dispose: () => log.push('owned')});
    owner.registerDisposable(null);
    expect(log).toEqual([]);
    owner.dispose();
    owner.addOnDisposeCallback(() => log.push('late'));
    expect(log).toEqual(['first', 'owned', 'late']);
  });

  itWithConstructorFunctions('works for a subclass that skips its constructor', () => {
    const [owner, owned] = [Object.create(Disposable.prototype), new Disposable()];
    owner.registerDisposable(owned);
    expect(owner.isDisposed()).toBeFalse();
    owner.dispose();
    expect(owned.isDisposed()).toBeTrue();
  });

  it('tracks nothing by default', () => {
    Disposable.clearUndisposedObjects();
    expect(new Disposable().creationStack).toBeUndefined();
    expect(Disposable.getUndisposedObjects()).toEqual([]);
  });

  describe('when monitoring', () => {
    function monitor(mode, body) {
      Disposable.MONITORING_MODE = Disposable.MonitoringMode[mode];
      try {
        body();
      } finally {
        Disposable.MONITORING_MODE = Disposable.MonitoringMode.OFF;
        Disposable.clearUndisposedObjects();
      }
    }

    itUncompiled('lists what is left, with where it was made', () => {
      monitor('PERMANENT', () => {
        const [gone, left] = [new Disposable(), new Disposable()];
        gone.dispose();
        expect(Disposable.getUndisposedObjects()).toEqual([left]);
        expect(left.creationStack).toContain('at monitor');
      });
    });

    itUncompiled('objects to an untracked instance only in the permanent mode', () => {
      const [first, second] = [new Disposable(), new Disposable()];
      monitor('INTERACTIVE', () => expect(() => first.dispose()).not.toThrow());
      monitor('PERMANENT', () => expect(() => second.dispose()).toThrowError(/base constructor/));
    });

    itUncompiled('objects to an override that drops the callbacks', () => {
      monitor('INTERACTIVE', () => {
        const owner = Object.assign(new Disposable(), {disposeInternal() {}});
        owner.addOnDisposeCallback(fail);
        expect(() => owner.dispose()).toThrowError(/did not empty/);
      });
    });
  });
});

describe('goog.dispose and goog.disposeAll', () => {
  it('dispose of whatever can be, through nested lists', () => {
    const log = [];
    const item = (name) => ({dispose: () => log.push(name)});
    [item(1), null, {dispose: 1}].forEach((value) => goog.dispose(value));
    goog.disposeAll(item(2), [[item(3)], undefined, {0: item(4), length: 1}], 'text');
    expect(log).toEqual([1, 2, 3, 4]);
  });

  it('reach every element of a list that shrinks meanwhile', () => {
    const items = [1, 2, 3].map(() => ({dispose: () => items.shift()}));
    goog.disposeAll(items);
    expect(items).toEqual([]);
  });

  it('refuses a list that contains itself', () => {
    const list = [[]];
    list[0].push(list);
    expect(() => goog.disposeAll(list)).toThrowError(RangeError);
  });

  difference(
    'large-input',
    '`goog.disposeAll` takes lists that are nested 30,000 deep.',
    () => {
      let count = 0;
      goog.disposeAll(
        Array.from({length: 30_000}).reduce((list) => [list], {dispose: () => count++}),
      );
      return count;
    },
    {original: throws(RangeError), ours: 1},
  );

  difference(
    'large-input',
    '`goog.disposeAll` takes a list of a million.',
    () => {
      let count = 0;
      goog.disposeAll(Array(1e6).fill({dispose: () => count++}));
      return count;
    },
    {original: throws(RangeError), ours: 1e6},
  );
});
