import {useFakeClock} from '../support/clock.js';
import {difference, throws} from '../support/spec.js';
import {managed, watch} from './helpers.js';

const {BaseModule, ModuleInfo, ModuleLoadCallback, ModuleLoadFailure, ModuleManager} = goog.module;
const app = (modes) => managed(goog, {core: [], page: ['core'], other: []}, modes);

describe('goog.module.ModuleManager', () => {
  const tick = useFakeClock();

  it('loads dependencies first, one request at a time, and reports its activity', () => {
    const {manager, requests, events, deliver} = app();
    const page = watch(manager.load('page', true));
    expect([manager.isActive(), manager.isUserActive(), manager.isModuleLoading('page')]).toEqual([
      true,
      true,
      true,
    ]);
    deliver();
    expect([requests, page.state]).toEqual([['core', 'page'], 'pending']);
    deliver();
    expect([page.state, events]).toEqual(['loaded', ['active', 'userActive', 'idle', 'userIdle']]);
  });

  it('batches, preloads later and prefetches', () => {
    const batched = app({batch: true});
    batched.manager.loadMultiple(['page', 'other', 'page']);
    expect(() => batched.manager.prefetchModule('page')).toThrowError(/batch mode/);
    const single = app();
    single.manager.prefetchModule('page');
    single.manager.preloadModule('other', 10);
    tick(10);
    expect([batched.requests, single.requests]).toEqual([
      ['core+page+other'],
      ['prefetch core', 'prefetch page', 'other'],
    ]);
  });

  it("reads the short form, and holds requests until the page's own modules have run", () => {
    const {manager, requests, run} = managed(goog, null, {concurrent: true});
    manager.setAllModuleInfoString('a/b:0/c:0,1', ['a']);
    manager.load('b');
    expect([requests, manager.getModuleInfo('c').getDependencies()]).toEqual([[], ['a', 'b']]);
    run('a');
    expect(requests).toEqual(['b']);
  });

  it('runs the module object, initializers, those who wait and late callbacks, in that order', () => {
    const {manager, deliver} = app();
    const seen = [];
    const note = (step) => (context) => seen.push(`${step} ${context.name}`);
    class Page extends BaseModule {}
    Page.prototype.initialize = note('object');
    manager.setModuleContext({name: 'app'});
    manager.execOnLoad('core', note('waiting'));
    manager.execOnLoad('core', note('called off')).abort();
    deliver(() => {
      manager.registerLateInitializationCallback(note('late'));
      manager.registerInitializationCallback(note('early'));
      manager.setModuleConstructor(Page);
    });
    expect(seen).toEqual(['object app', 'early app', 'waiting app', 'late app']);
    const instance = manager.getModuleInfo('core').getModule();
    manager.dispose();
    expect([instance.isDisposed(), manager.isDisposed()]).toEqual([true, true]);
  });

  it('runs what was registered between two modules before the next', () => {
    const {manager, run} = app();
    const seen = [];
    manager.registerInitializationCallback(() => seen.push('between'));
    run('page', () => seen.push('page'));
    expect([seen, manager.getModuleInfo('core').isLoaded()]).toEqual([['between', 'page'], true]);
  });

  it('follows extra edges', () => {
    const {manager, requests, deliver} = app();
    manager.addExtraEdge('core', 'other');
    manager.addExtraEdge('core', 'page');
    manager.removeExtraEdge('core', 'page');
    manager.load('core');
    deliver();
    deliver();
    expect(requests).toEqual(['core', 'other']);
  });

  it('follows an edge from a loaded module at once, and refuses edges for a loader without them', () => {
    const {manager, requests, run} = app();
    run('core');
    manager.addExtraEdge('core', 'other');
    run('other');
    manager.addExtraEdge('page', 'other');
    manager.getLoader().supportsExtraEdges = false;
    expect(() => manager.load('page')).toThrowError(/^Extra edges are not supported/);
    expect(requests).toEqual(['other']);
  });

  it('answers for a loaded module without a request, and at once if asked to', () => {
    const {manager, requests, run} = app();
    const callback = jasmine.createSpy();
    run('core');
    manager.execOnLoad('core', callback, null, false, false, true);
    expect(callback).toHaveBeenCalledTimes(1);
    const preloaded = watch(manager.preloadModule('core'));
    tick(0);
    expect([preloaded.state, requests]).toEqual(['loaded', []]);
  });

  difference(
    'plain-fault',
    'A start-up callback that throws does not fail the module that is on its way.',
    () => {
      const {manager, deliver} = managed(goog, null);
      let core;
      manager.registerInitializationCallback(() => {
        core = watch(manager.load('core'));
        throw new Error('start-up');
      });
      manager.setAllModuleInfo({core: []});
      expect(() => tick(0)).toThrowError('start-up');
      deliver();
      return core.state;
    },
    {original: 'Error loading core: Init error (?)', ours: 'loaded'},
  );

  it('tries three times, 5 and 20 seconds apart, and past caches after a corrupt reply', () => {
    const {manager, requests, fail} = app();
    const core = watch(manager.load('core'));
    fail(ModuleManager.CORRUPT_RESPONSE_STATUS_CODE);
    tick(4999);
    expect(requests).toEqual(['core']);
    tick(1);
    fail(500);
    tick(20000);
    fail(503);
    expect([requests, core.state]).toEqual([
      ['core', 'core!', 'core'],
      'Error loading core: Consecutive load failures (503)',
    ]);
  });

  it('splits a batch that is gone, to find the module at fault', () => {
    const {manager, requests, fail, deliver} = app({batch: true});
    const outcomes = Object.values(manager.loadMultiple(['core', 'other'])).map(watch);
    fail(410);
    fail(410);
    deliver();
    expect([requests, outcomes.map(({state}) => state)]).toEqual([
      ['core+other', 'core', 'other'],
      ['Error loading core: Out of date module id (410)', 'loaded'],
    ]);
  });

  difference(
    'plain-fault',
    "A `ModuleManager`'s load fails when a dependency is given up, or when a 401 empties the queue.",
    () =>
      [
        ['page', 410],
        ['other', 401],
      ].map(([id, status]) => {
        const {manager, fail} = app();
        watch(manager.load('core'));
        const outcome = watch(manager.load(id));
        fail(status);
        return outcome.state;
      }),
    {
      original: ['pending', 'pending'],
      ours: [
        'Error loading page: Out of date module id (410)',
        'Error loading other: Unauthorized (401)',
      ],
    },
  );

  difference(
    'plain-fault',
    'A module that timed out can be loaded again, and its dependents do not run without it.',
    () => {
      const {manager, requests, fail} = app();
      watch(manager.load('page'));
      fail('timeout');
      manager.load('core');
      return requests;
    },
    {original: ['core', 'page'], ours: ['core', 'core']},
  );

  difference(
    'plain-fault',
    "A module's errback can load it again.",
    () => {
      const {manager, fail, deliver} = app();
      let again;
      manager.load('core').addErrback(() => void (again = watch(manager.load('core'))));
      fail(410);
      deliver();
      return again.state;
    },
    {original: 'Error loading core: Out of date module id (410)', ours: 'loaded'},
  );

  difference(
    'plain-fault',
    'Of concurrent module requests, the one that failed is blamed, not the latest.',
    () => {
      const {manager, fail} = app({concurrent: true});
      const outcomes = ['core', 'other'].map((id) => watch(manager.load(id)));
      fail(410);
      return outcomes.map(({state}) => state === 'pending');
    },
    {original: [true, false], ours: [false, true]},
  );

  difference(
    'plain-fault',
    '`execOnLoad` passes the context also when the module has loaded already.',
    () => {
      const {manager, run} = app();
      let context;
      manager.setModuleContext({name: 'app'});
      run('core');
      manager.execOnLoad('core', (given) => (context = given));
      tick(0);
      return context;
    },
    {original: undefined, ours: {name: 'app'}},
  );

  difference(
    'user-keys',
    'A module may be named `constructor`.',
    () => {
      const {manager, requests} = managed(goog, {constructor: []});
      manager.load('constructor');
      return requests;
    },
    {original: throws(TypeError), ours: ['constructor']},
  );

  it('refuses an unknown module, and keeps the URLs of a known one', () => {
    const {manager} = app();
    const uris = [goog.html.legacyconversions.trustedResourceUrlFromString('/core.js')];
    manager.setModuleTrustedUris({core: uris});
    expect(manager.getModuleInfo('core').getUris()).toBe(uris);
    expect(() => manager.load('none')).toThrowError('Unknown module: none');
  });
});

describe('goog.module.ModuleInfo', () => {
  it('tells errbacks of a failure, and drops the callbacks', () => {
    const info = new ModuleInfo([], 'a');
    const seen = [];
    info.registerCallback(() => seen.push('loaded'));
    info.registerErrback((cause) => seen.push(String(cause)));
    info.onError(new ModuleLoadFailure(ModuleLoadFailure.Type.TIMEOUT));
    expect([info.onLoad(() => null), seen, info.getId()]).toEqual([false, ['Timed out (?)'], 'a']);
  });

  it('takes one constructor', () => {
    const info = new ModuleInfo([], 'a');
    info.setModuleConstructor(class extends BaseModule {});
    expect(() => info.setModuleConstructor(class {})).toThrowError(/more than once/);
  });
});

describe('goog.module.ModuleLoadCallback', () => {
  it('runs once, on its scope', () => {
    const seen = [];
    const callback = new ModuleLoadCallback(seen.push, seen);
    callback.execute(1);
    callback.execute(2);
    expect(seen).toEqual([1]);
  });
});
