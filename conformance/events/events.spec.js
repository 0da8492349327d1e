import {difference} from '../support/spec.js';

const SOURCES = {
  native: () => [new EventTarget(), (src, type) => src.dispatchEvent(new Event(type))],
  own: () => [new goog.events.EventTarget(), (src, type) => goog.events.dispatchEvent(src, type)],
};

for (const [kind, create] of Object.entries(SOURCES)) {
  describe(`goog.events on ${kind} targets`, () => {
    let src, send, log;
    const listener = (event) => void log.push(event.type);
    const sendAll = (types) => [...types].forEach((type) => send(src, type));
    beforeEach(() => {
      [src, send] = create();
      log = [];
    });
    afterEach(() => void goog.events.removeAll(src));

    it('adds a listener once, and removes it by its arguments', () => {
      const key = goog.events.listen(src, 'a', listener);
      expect(goog.events.listen(src, 'a', listener, {capture: false})).toBe(key);
      expect(goog.events.getListener(src, 'a', listener)).toBe(key);
      sendAll('a');
      expect(
        [true, false, false].map((capture) => goog.events.unlisten(src, 'a', listener, capture)),
      ).toEqual([false, true, false]);
      sendAll('a');
      expect(log).toEqual(['a']);
    });

    it('takes an array of types', () => {
      expect(goog.events.listen(src, ['a', 'b', 'c'], listener)).toBeNull();
      expect(goog.events.unlisten(src, ['a', 'c'], listener)).toBeNull();
      sendAll('abc');
      expect(log).toEqual(['b']);
    });

    it('listens once, by either spelling', () => {
      goog.events.listenOnce(src, 'a', listener);
      goog.events.listen(src, 'b', listener, {once: true});
      sendAll('abab');
      expect([log, goog.events.hasListener(src)]).toEqual([['a', 'b'], false]);
    });

    it('removes by key, by type or altogether', () => {
      const key = goog.events.listen(src, 'a', listener);
      goog.events.listen(src, ['b', 'c', 'd'], listener, true);
      expect([key, key, null, 5].map(goog.events.unlistenByKey)).toEqual([
        true,
        false,
        false,
        false,
      ]);
      expect(goog.events.getListeners(src, 'b', true).length).toBe(1);
      expect([goog.events.removeAll(src, 'b'), goog.events.removeAll(src)]).toEqual([1, 2]);
      sendAll('abcd');
      expect(log).toEqual([]);
    });

    it('fires the listeners of one phase with any object', () => {
      goog.events.listen(src, 'a', () => false);
      const key = goog.events.listen(src, 'a', listener, true);
      expect(
        [true, false].map((capture) => goog.events.fireListeners(src, 'a', capture, {type: 'x'})),
      ).toEqual([true, false]);
      goog.events.fireListener(key, {type: 'y'});
      expect(log).toEqual(['x', 'y']);
    });

    it('removes an EventHandler’s listeners, and no others, with it', () => {
      const handler = new goog.events.EventHandler();
      expect(handler.listen(src, ['a', 'b'], listener).listenOnce(src, 'c', listener)).toBe(
        handler,
      );
      goog.events.listen(src, 'd', listener);
      expect(handler.unlisten(src, ['b'], listener).getListenerCount()).toBe(2);
      sendAll('abcc');
      handler.dispose();
      sendAll('ad');
      expect([log, handler.getListenerCount()]).toEqual([['a', 'c', 'd'], 0]);
    });

    it('calls an EventHandler’s listeners on the nearest scope', () => {
      const name = function () {
        log.push(this.name);
      };
      new goog.events.EventHandler({name: 'shared'})
        .listen(src, 'a', name)
        .listenWithScope(src, 'a', name, false, {name: 'own'})
        .listenOnceWithScope(src, 'a', name, false, {name: 'once'});
      Object.assign(new goog.events.EventHandler(), {name: 'handler', handleEvent: name}).listen(
        src,
        'a',
      );
      sendAll('a');
      expect(log).toEqual(['shared', 'own', 'once', 'handler']);
    });
  });
}

describe('goog.events', () => {
  it('answers for a target that is missing', () => {
    const listener = () => {};
    expect([
      goog.events.unlisten(null, 'a', listener),
      goog.events.getListener(null, 'a', listener),
      goog.events.getListeners(null, 'a', false),
      goog.events.removeAll(undefined),
    ]).toEqual([false, null, [], 0]);
  });

  it('refuses an empty type, and an object that has no events', () => {
    expect(() => goog.events.listen(new EventTarget(), '', () => {})).toThrowError(
      'Invalid event type',
    );
    expect(() => goog.events.listen({}, 'a', () => {})).toThrowError(/addEventListener/);
  });

  it('listens to a media query list that has only addListener', () => {
    const list = jasmine.createSpyObj(['addListener', 'removeListener']);
    goog.events.unlistenByKey(goog.events.listen(list, 'change', () => {}));
    expect(list.removeListener).toHaveBeenCalledOnceWith(list.addListener.calls.argsFor(0)[0]);
  });

  it('counts the listeners on native targets', () => {
    const before = goog.events.getTotalListenerCount();
    const key = goog.events.listen(new EventTarget(), 'a', () => {});
    expect(goog.events.getTotalListenerCount()).toBe(before + 1);
    goog.events.unlistenByKey(key);
    expect(goog.events.getTotalListenerCount()).toBe(before);
  });

  it('wraps an object listener in one function', () => {
    const object = {
      size: 2,
      handleEvent(event) {
        return this.size * event;
      },
    };
    expect(goog.events.wrapListener(object)).toBe(goog.events.wrapListener(object));
    expect(goog.events.wrapListener(object)(3)).toBe(6);
  });

  it('makes proxies that pass a BrowserEvent to their listener', () => {
    const listener = new goog.events.Listener(
      (event) => event instanceof goog.events.BrowserEvent && event.type,
      null,
      null,
      'a',
      false,
    );
    expect(Object.assign(goog.events.getProxy(), {listener})(new Event('a'))).toBe('a');
  });

  it('lets an error handler guard later listeners', () => {
    const src = new EventTarget();
    let entries = 0;
    goog.events.listen(src, 'a', () => {});
    goog.events.protectBrowserEventEntryPoint({
      protectEntryPoint: (enter) =>
        function (...args) {
          entries++;
          return enter.apply(this, args);
        },
    });
    goog.events.listen(src, 'a', () => {});
    src.dispatchEvent(new Event('a'));
    expect([entries, goog.events.removeAll(src)]).toEqual([1, 2]);
  });

  it('hands a wrapper its arguments', () => {
    const wrapper = jasmine.createSpyObj(['listen', 'unlisten']);
    const [src, listener, shared, own] = ['src', 'listener', {shared: 1}, {own: 1}];
    goog.events.listenWithWrapper(src, wrapper, listener, true, own);
    goog.events.unlistenWithWrapper(src, wrapper, listener, true, own);
    const handler = new goog.events.EventHandler(shared);
    handler
      .listenWithWrapper(src, wrapper, listener, true)
      .listenWithWrapperAndScope(src, wrapper, listener, true, own)
      .unlistenWithWrapper(src, wrapper, listener, true);
    const start = [src, listener, true];
    expect(wrapper.listen.calls.allArgs()).toEqual([
      [...start, own],
      [...start, shared, handler],
      [...start, own, handler],
    ]);
    expect(wrapper.unlisten.calls.allArgs()).toEqual([
      [...start, own],
      [...start, shared, handler],
    ]);
  });

  it('makes unique type names, and lists an event’s properties', () => {
    expect(goog.events.getUniqueId('a')).toMatch(/^a_\d+$/);
    expect(goog.events.getUniqueId('a')).not.toBe(goog.events.getUniqueId('a'));
    expect(goog.events.expose({type: 'a', target: {id: 'box'}})).toBe(
      'type = a\ntarget = [object Object] (box)',
    );
  });

  it('chooses event names for this platform', () => {
    const {getVendorPrefixedName, getPointerFallbackEventName} = goog.events.eventTypeHelpers;
    expect(getVendorPrefixedName('AnimationEnd')).toBe(goog.events.EventType.ANIMATIONEND);
    expect(getPointerFallbackEventName('pointer', 'ms', 'mouse')).toBe(
      goog.events.BrowserFeature.POINTER_EVENTS ? 'pointer' : 'mouse',
    );
  });

  it('has no default listener in a plain EventHandler', () => {
    expect(() => new goog.events.EventHandler().handleEvent(null)).toThrowError(
      'EventHandler.handleEvent not implemented',
    );
  });

  difference(
    'plain-fault',
    '`EventHandler.listen` with an undefined type adds nothing, rather than a listener for the type last used by any handler.',
    () => {
      const src = new goog.events.EventTarget();
      new goog.events.EventHandler().listen(new goog.events.EventTarget(), 'a', () => {});
      new goog.events.EventHandler().listen(src, undefined, () => {});
      return src.hasListener();
    },
    {original: true, ours: false},
  );

  it('listens to a stand-in that has only attachEvent', () => {
    const view = jasmine.createSpyObj(['attachEvent', 'detachEvent']);
    goog.events.unlistenByKey(goog.events.listen(view, 'load', () => {}));
    expect(view.detachEvent).toHaveBeenCalledOnceWith(
      'onload',
      view.attachEvent.calls.argsFor(0)[1],
    );
  });

  it("takes 0 as the type of an EventHandler's listenOnce", () => {
    const [target, listener] = [new goog.events.EventTarget(), jasmine.createSpy()];
    new goog.events.EventHandler().listenOnce(target, 0, listener);
    target.dispatchEvent('0');
    expect(listener).toHaveBeenCalledTimes(1);
  });

  difference(
    'plain-fault',
    'An `EventHandler` neither keeps nor counts the keys of `listenOnce` listeners that have fired.',
    () => {
      const [target, handler] = [new goog.events.EventTarget(), new goog.events.EventHandler()];
      handler.listen(target, 'b', () => {});
      for (let round = 0; round < 100; round++) {
        handler.listenOnce(target, 'a', () => {});
        target.dispatchEvent('a');
      }
      const largestTable = Math.max(
        ...Object.values(handler).map((field) => Object.keys(field ?? {}).length),
      );
      return [largestTable < 10, handler.getListenerCount()];
    },
    {original: [false, 101], ours: [true, 1]},
  );
});
