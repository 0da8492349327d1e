import {difference, itWithAsserts, itWithConstructorFunctions} from '../support/spec.js';

describe('goog.events.EventTarget', () => {
  let target, log;
  const note = (text) => () => void log.push(text);
  beforeEach(() => {
    target = new goog.events.EventTarget();
    log = [];
  });

  function withParent() {
    const parent = new goog.events.EventTarget();
    target.setParentEventTarget(parent);
    parent.listen('a', note('parent up'));
    parent.listen('a', note('parent down'), true);
    target.listen('a', note('up'));
    target.listen('a', note('down'), true);
    return parent;
  }

  it('captures from the root down, then bubbles up', () => {
    expect(withParent()).toBe(target.getParentEventTarget());
    expect(target.dispatchEvent('a')).toBeTrue();
    expect(log).toEqual(['parent down', 'down', 'up', 'parent up']);
  });

  it('finishes the phase on the current target when stopped', () => {
    target.listen('a', (event) => event.stopPropagation(), true);
    withParent();
    target.dispatchEvent('a');
    expect(log).toEqual(['parent down', 'down']);
  });

  it('reports a veto by either means', () => {
    target.listen('a', () => false);
    target.listen('b', (event) => event.preventDefault());
    expect(['a', 'b', 'c'].map((type) => target.dispatchEvent(type))).toEqual([false, false, true]);
  });

  it('turns an id or a plain object into an event', () => {
    const id = new goog.events.EventId('a');
    target.listen(id, (event) =>
      log.push([event instanceof goog.events.Event, event.target === target, event.size]),
    );
    target.dispatchEvent(id);
    target.dispatchEvent({type: 'a', size: 3});
    expect(log).toEqual([
      [true, true, undefined],
      [true, true, 3],
    ]);
  });

  it('calls a listener on its scope, or else on the target', () => {
    const scope = {};
    const listener = function () {
      log.push(this === scope ? 'scope' : this === target);
    };
    target.listen('a', listener, false, scope);
    target.listen('a', listener);
    target.listen('a', listener, false, null);
    target.dispatchEvent('a');
    expect(log).toEqual(['scope', true]);
  });

  it('skips listeners that are removed or added during a dispatch', () => {
    target.listen('a', () => {
      target.unlistenByKey(doomed);
      target.listen('a', note('late'));
    });
    const doomed = target.listen('a', note('doomed'));
    target.listen('a', note('kept'));
    target.dispatchEvent('a');
    expect(log).toEqual(['kept']);
  });

  it('removes a one-off listener before it runs, unless it was also added for good', () => {
    target.listenOnce('a', () => log.push(target.hasListener('a')));
    const lasting = note('lasting');
    expect(target.listenOnce('b', lasting)).toBe(target.listen('b', lasting));
    for (const type of 'aabb') target.dispatchEvent(type);
    expect(log).toEqual([false, 'lasting', 'lasting']);
  });

  it('finds and removes listeners', () => {
    const listener = note('');
    const key = target.listen('a', listener, true);
    target.listen('b', listener);
    target.listen('c', listener);
    expect(target.getListener('a', listener, true)).toBe(key);
    expect(target.getListener('a', listener, false)).toBeNull();
    expect(target.getListeners('a', true)).toEqual([key]);
    expect([target.unlisten('a', listener), target.unlisten('a', listener, true)]).toEqual([
      false,
      true,
    ]);
    expect([target.unlistenByKey(key), key.src, key.listener]).toEqual([false, null, null]);
    expect([
      target.removeAllListeners('b'),
      target.removeAllListeners(),
      target.hasListener(),
    ]).toEqual([1, 1, false]);
  });

  it('takes objects as listeners through the DOM’s method names', () => {
    const listener = {handleEvent: note('handled')};
    target.addEventListener('a', listener);
    target.dispatchEvent('a');
    target.removeEventListener('a', listener);
    target.dispatchEvent('a');
    expect(log).toEqual(['handled']);
  });

  it('drops its listeners and parent on disposal', () => {
    withParent();
    target.dispose();
    expect([target.hasListener(), target.getParentEventTarget()]).toEqual([false, null]);
  });

  it('can send events as another object', () => {
    const standIn = new goog.events.EventTarget();
    standIn.listen('a', (event) => log.push(event.target === standIn));
    target.setTargetForTesting(standIn);
    target.dispatchEvent('a');
    expect(log).toEqual([true]);
  });

  it('calls a subclass’s overrides', () => {
    const parent = new goog.events.EventTarget();
    class Child extends goog.events.EventTarget {
      getParentEventTarget() {
        return parent;
      }
      listen(...args) {
        log.push('listen');
        return super.listen(...args);
      }
      fireListeners(type, capture, event) {
        log.push(capture);
        return super.fireListeners(type, capture, event);
      }
    }
    const child = new Child();
    parent.listen('a', note('parent'));
    goog.events.listen(child, 'a', note('child'));
    child.dispatchEvent('a');
    expect(log).toEqual(['listen', true, false, 'child', 'parent']);
  });

  itWithAsserts('refuses a cycle of parents', () => {
    target.setParentEventTarget(target);
    expect(() => target.dispatchEvent('a')).toThrowError(/infinite loop/);
  });

  itWithConstructorFunctions('can be disposed of if the constructor was skipped', () => {
    const bare = Object.create(goog.events.EventTarget.prototype);
    bare.dispose();
    expect([bare.isDisposed(), goog.events.Listenable.isImplementedBy(bare)]).toEqual([true, true]);
  });

  difference(
    'user-keys',
    'An event type can be named `constructor` or `__proto__`.',
    () => {
      for (const type of ['constructor', '__proto__']) {
        target.listen(type, note(type));
        target.dispatchEvent(type);
      }
      return log;
    },
    {original: {thrown: jasmine.any(TypeError)}, ours: ['constructor', '__proto__']},
  );

  difference(
    'linear-time',
    'Adding or removing a listener does not scan all the others of its type.',
    () => {
      const first = target.listen('a', note(''));
      const listener = first.listener;
      let reads = 0;
      Object.defineProperty(first, 'listener', {get: () => (reads++, listener)});
      for (let i = 0; i < 500; i++) target.listen('a', listener, false, {});
      return reads < 100;
    },
    {original: false, ours: true},
  );
});
