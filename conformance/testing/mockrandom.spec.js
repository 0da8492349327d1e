import {itUncompiled} from '../support/spec.js';

const {MockRandom, PseudoRandom, TestQueue} = goog.testing;

describe('goog.testing', () => {
  it('MockRandom gives its numbers, and then real ones or an error', () => {
    const real = Math.random;
    const random = new MockRandom([3], true);
    random.inject([1, 2]);
    random.inject(0);
    const drawn = Array.from({length: 5}, () => Math.random());
    random.dispose();
    expect([drawn.slice(0, 4), drawn[4] < 1, Math.random]).toEqual([[0, 1, 2, 3], true, real]);
    const strict = new MockRandom([]);
    strict.setStrictlyFromSequence(true);
    expect(() => strict.random()).toThrowError(/No numbers left/);
  });

  it("PseudoRandom reaches MINSTD's published 10,000th state", () => {
    const real = Math.random;
    const random = new PseudoRandom(1, true);
    const last = Array.from({length: 10_000}, () => Math.random()).at(-1);
    random.dispose();
    expect([Math.round(last * (PseudoRandom.M - 1)) + 1, Math.random]).toEqual([399268537, real]);
  });

  it('TestQueue gives its items in order, and no more', () => {
    const queue = new TestQueue();
    for (const item of 'ab') queue.enqueue(item);
    expect([queue.dequeue(), queue.dequeue()]).toEqual(['a', 'b']);
    expect(() => queue.dequeue('third')).toThrowError('Handler is empty: third');
  });

  itUncompiled('singleton.resetAll makes both kinds of singleton construct again', () => {
    class Old {}
    class New {}
    goog.testing.singleton.addSingletonGetter(Old);
    const instances = () => [Old.getInstance(), goog.singleton.getInstance(New)];
    const before = instances();
    goog.testing.singleton.resetAll();
    expect(instances().map((instance, at) => instance === before[at])).toEqual([false, false]);
  });
});
