import {difference, itWithAsserts, throws} from '../support/spec.js';
import {moduleNamed} from '../net/streams/helpers.js';

const DONE = {value: undefined, done: true};
const chunk = (value) => ({value, done: false});
const reasons = (cancel) => cancel.calls.allArgs().map(([reason]) => reason);
/** Lets every promise job that is due run. */
const settle = () => new Promise((resolve) => setTimeout(resolve));

function open(module, source, strategy) {
  let controller;
  const stream = module.newReadableStream(
    {start: (given) => void (controller = given), ...source},
    strategy,
  );
  return {stream, controller};
}

const LITE = {
  lite: moduleNamed('goog.streams.lite'),
  liteNativeImpl: moduleNamed('goog.streams.liteNativeImpl'),
};
const FULL = {
  full: moduleNamed('goog.streams.full'),
  fullNativeImpl: moduleNamed('goog.streams.fullNativeImpl'),
};

for (const [name, module] of Object.entries({...LITE, ...FULL})) {
  describe(`goog.streams.${name}`, () => {
    it('gives chunks in order, to early and late reads, and then ends', async () => {
      const {stream, controller} = open(module);
      const reader = stream.getReader();
      const early = reader.read();
      for (const value of 'abc') controller.enqueue(value);
      controller.close();
      expect(() => controller.enqueue('d')).toThrowError(TypeError);
      expect(() => controller.close()).toThrowError(TypeError);
      const reads = [early, reader.read(), reader.read(), reader.read()];
      expect(await Promise.all(reads)).toEqual([...[...'abc'].map(chunk), DONE]);
      await expectAsync(reader.closed).toBeResolved();
    });

    it('drops its chunks when it fails, as it does if the start is rejected', async () => {
      const {stream, controller} = open(module);
      controller.enqueue('a');
      controller.error('why');
      const reader = stream.getReader();
      await expectAsync(reader.read()).toBeRejectedWith('why');
      await expectAsync(reader.closed).toBeRejectedWith('why');
      const failing = module.newReadableStream({start: () => Promise.reject('late')});
      await expectAsync(failing.getReader().read()).toBeRejectedWith('late');
    });

    it('has one reader at a time', async () => {
      const {stream} = open(module);
      const reader = stream.getReader();
      expect(stream.locked).toBeTrue();
      expect(() => stream.getReader()).toThrowError(TypeError);
      reader.releaseLock();
      expect(stream.locked).toBeFalse();
      await expectAsync(reader.closed).toBeRejectedWithError(TypeError);
    });
  });
}

for (const [name, module] of Object.entries(FULL)) {
  describe(`goog.streams.${name}, beyond lite`, () => {
    it('measures the room that is left', () => {
      const {controller} = open(module, {}, {highWaterMark: 5, size: (text) => text.length});
      controller.enqueue('abc');
      expect(controller.desiredSize).toBe(2);
      expect(() => controller.enqueue({length: -1})).toThrowError(RangeError);
      controller.error('why');
      expect(controller.desiredSize).toBeNull();
    });

    it('pulls one chunk ahead, and fails if the pull does', async () => {
      let pulls = 0;
      const pull = (controller) =>
        ++pulls < 3 ? controller.enqueue(pulls) : Promise.reject('dry');
      const reader = module.newReadableStream({pull}).getReader();
      await settle();
      expect([pulls, await reader.read(), await reader.read()]).toEqual([1, chunk(1), chunk(2)]);
      await expectAsync(reader.read()).toBeRejectedWith('dry');
    });

    it('is cancelled by itself, or by its reader while locked', async () => {
      const cancel = jasmine.createSpy();
      await open(module, {cancel}).stream.cancel('first');
      const {stream} = open(module, {cancel});
      const reader = stream.getReader();
      const read = reader.read();
      await expectAsync(stream.cancel('refused')).toBeRejectedWithError(TypeError);
      await reader.cancel('second');
      expect([await read, reasons(cancel)]).toEqual([DONE, ['first', 'second']]);
    });

    it('splits in two, and is cancelled once both halves are', async () => {
      const cancel = jasmine.createSpy();
      const {stream, controller} = open(module, {cancel});
      const readers = stream.tee().map((branch) => branch.getReader());
      controller.enqueue('a');
      expect(await Promise.all(readers.map((reader) => reader.read()))).toEqual([
        chunk('a'),
        chunk('a'),
      ]);
      await Promise.all([readers[1].cancel('right'), readers[0].cancel('left')]);
      expect(reasons(cancel)).toEqual([['left', 'right']]);
    });

    it('passes its end or its failure on to both halves', async () => {
      const [ending, failing] = [open(module), open(module)];
      const reads = [ending, failing].flatMap(({stream}) =>
        stream.tee().map((half) => half.getReader().read()),
      );
      ending.controller.close();
      failing.controller.error('why');
      const outcomes = await Promise.allSettled(reads);
      expect(outcomes.map(({value, reason}) => value ?? reason)).toEqual([
        DONE,
        DONE,
        'why',
        'why',
      ]);
    });
  });
}

describe('goog.streams', () => {
  it('iterates, and cancels on leaving early unless told not to', async () => {
    const cancel = jasmine.createSpy();
    const {stream, controller} = open(FULL.full, {cancel});
    for (const value of 'abc') controller.enqueue(value);
    const iterator = stream.getIterator({preventCancel: true});
    expect([await iterator.next(), await iterator.return(7)]).toEqual([
      chunk('a'),
      {value: 7, done: true},
    ]);
    await expectAsync(iterator.next()).toBeRejectedWithError(TypeError);
    expect(cancel).not.toHaveBeenCalled();
    for await (const value of stream) if (value === 'b') break;
    expect([cancel.calls.count(), stream.locked]).toEqual([1, false]);
  });

  it('keeps the lock while a read waits, and throws on a read without it', () => {
    const reader = open(LITE.lite).stream.getReader();
    reader.read();
    expect(() => reader.releaseLock()).toThrowError(TypeError);
    const released = open(LITE.lite).stream.getReader();
    released.releaseLock();
    expect(() => released.read()).toThrowError(TypeError);
  });

  it('says what was misused', async () => {
    const {stream, controller} = open(FULL.full, {}, {size: (size) => size});
    expect(() => controller.enqueue(NaN)).toThrowError(/must be a finite, non-NaN/);
    const reader = stream.getReader();
    expect(() => stream.getReader()).toThrowError(/not yet locked to a reader$/);
    await expectAsync(stream.cancel()).toBeRejectedWithError('Cannot cancel a locked stream');
    reader.read();
    expect(() => reader.releaseLock()).toThrowError(/outstanding read\(\) calls/);
    controller.close();
    expect(() => controller.close()).toThrowError(/^Cannot close a readable stream/);
    expect(() => controller.enqueue(1)).toThrowError(/^Cannot enqueue a readable stream/);
    reader.releaseLock();
    expect(() => reader.read()).toThrowError(/used to read from its previous owner/);
    await expectAsync(reader.cancel()).toBeRejectedWithError(/used to cancel its previous owner/);
    await expectAsync(reader.closed).toBeRejectedWithError(/used to monitor the stream's state/);
  });

  it('lets an iterator leave only between reads, and frees the stream at its end', async () => {
    const {stream, controller} = open(FULL.full);
    const iterator = stream.getIterator();
    const waiting = iterator.next();
    await expectAsync(iterator.return()).toBeRejectedWithError(TypeError, /pending read requests/);
    controller.close();
    expect([await waiting, stream.locked]).toEqual([DONE, false]);
    await expectAsync(iterator.next()).toBeRejectedWithError(TypeError, /no more data/);
    await expectAsync(iterator.return()).toBeRejectedWithError(TypeError, /no more data/);
  });

  it('cancels its source before an iterator gives up the lock', async () => {
    let wasLocked;
    const {stream} = open(FULL.full, {cancel: () => (wasLocked = stream.locked)});
    await stream.getIterator().return();
    expect([wasLocked, stream.locked]).toEqual([true, false]);
  });

  it('passes on what its size function or its source throws', async () => {
    const fail = () => {
      throw new Error('why');
    };
    const {stream, controller} = open(FULL.full, {}, {size: fail});
    expect(() => controller.enqueue('a')).toThrowError('why');
    await expectAsync(stream.cancel()).toBeRejectedWithError('why');
    await expectAsync(open(FULL.full, {cancel: fail}).stream.cancel()).toBeRejectedWithError('why');
    await expectAsync(
      open(FULL.full, {pull: fail}).stream.getReader().read(),
    ).toBeRejectedWithError('why');
  });

  itWithAsserts('refuses a source that wants more than the stream has', () => {
    expect(() => open(LITE.lite, {pull() {}})).toThrowError(/'pull'/);
    expect(() => open(FULL.full, {type: 'bytes'})).toThrowError(/'type'/);
  });

  difference(
    'plain-fault',
    'A full stream pulls for each of several waiting reads',
    async () => {
      const reader = FULL.full.newReadableStream({pull: (to) => to.enqueue('a')}).getReader();
      let answered = 0;
      for (const read of [reader.read(), reader.read()]) read.then(() => answered++);
      await settle();
      return answered;
    },
    {original: 1, ours: 2},
  );

  difference(
    'plain-fault',
    'Cancelling one half of a split stream settles when the stream ends',
    async () => {
      const {stream, controller} = open(FULL.full);
      const cancelled = stream.tee()[0].cancel('why');
      controller.close();
      return Promise.race([cancelled.then(() => 'settled'), settle().then(() => 'waiting')]);
    },
    {original: 'waiting', ours: 'settled'},
  );

  difference(
    'modern-platform',
    'A native stream can be iterated',
    async () => {
      const {stream, controller} = open(FULL.fullNativeImpl);
      controller.enqueue('a');
      for await (const value of stream) return value;
    },
    {original: throws(TypeError), ours: 'a'},
  );

  difference(
    'modern-platform',
    'A native stream can be iterated in Safari too, which has no iterator of its own',
    async () => {
      const {stream, controller} = open(FULL.fullNativeImpl);
      const own = Object.getOwnPropertyDescriptors(ReadableStream.prototype);
      delete ReadableStream.prototype[Symbol.asyncIterator];
      const seen = [];
      try {
        for (const chunk of 'abc') controller.enqueue(chunk);
        controller.close();
        const first = stream.getIterator({preventCancel: true});
        seen.push((await first.next()).value, (await first.return()).done);
        for await (const value of stream) seen.push(value);
      } finally {
        Object.defineProperties(ReadableStream.prototype, own);
      }
      return [...seen, stream.locked];
    },
    {original: throws(TypeError), ours: ['a', true, 'b', 'c', false]},
  );

  difference(
    'plain-fault',
    "Each of an iterator's waiting reads learns of the stream's end",
    async () => {
      const {stream, controller} = open(FULL.full);
      const iterator = stream.getIterator();
      const reads = Promise.allSettled([iterator.next(), iterator.next()]);
      controller.close();
      return (await reads).map(({status}) => status);
    },
    {original: ['fulfilled', 'rejected'], ours: ['fulfilled', 'fulfilled']},
  );
});
