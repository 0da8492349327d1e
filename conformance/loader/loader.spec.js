const {AbstractModuleManager, activeModuleManager} = goog.loader;

describe('goog.loader.activeModuleManager', () => {
  beforeEach(() => activeModuleManager.reset());
  afterEach(() => activeModuleManager.reset());

  it('makes a ModuleManager by default, configures it, and passes on what modules say', () => {
    const seen = [];
    activeModuleManager.setLoaded();
    activeModuleManager.configure((manager) => seen.push(manager));
    activeModuleManager.maybeInitialize('a/b:0');
    activeModuleManager.beforeLoadModuleCode('a');
    activeModuleManager.setLoaded();
    const manager = goog.module.ModuleManager.getInstance();
    expect([seen.length, seen[0] === manager, manager.getModuleInfo('a').isLoaded()]).toEqual([
      1,
      true,
      true,
    ]);
  });

  it('makes the default for the first who asks', () => {
    expect(activeModuleManager.get()).toBeInstanceOf(goog.module.ModuleManager);
  });

  it('prefers one that is set', () => {
    const manager = new goog.module.ModuleManager();
    activeModuleManager.setDefault(() => new goog.module.ModuleManager());
    activeModuleManager.set(manager);
    expect(activeModuleManager.get()).toBe(manager);
  });
});

describe('goog.loader.AbstractModuleManager', () => {
  it('holds a loader and a context, is idle, and refuses what it does not implement', () => {
    const manager = new (class extends AbstractModuleManager {})();
    const [loader, context] = [{}, {}];
    manager.setLoader(loader);
    manager.setModuleContext(context);
    expect([manager.getLoader() === loader, manager.getModuleContext() === context]).toEqual([
      true,
      true,
    ]);
    expect([manager.isActive(), manager.isUserActive()]).toEqual([false, false]);
    for (const name of ['addExtraEdge', 'removeExtraEdge', 'prefetchModule'])
      expect(() => manager[name]('a', 'b')).toThrowError(`${name} is not implemented.`);
  });
});
