import {difference, hasDom, isUncompiled, itUncompiled} from '../support/spec.js';

/** Runs `body` as the goog.module `name`. It may return the exports. */
const defineModule = (name, body) =>
  goog.loadModule((exports) => (goog.module(name), body(exports) ?? exports));

describe('base.js: namespaces and modules', () => {
  itUncompiled('creates a provided namespace once, and lets its parent be provided later', () => {
    goog.provide('specProvided.inner');
    goog.provide('specProvided');
    expect(globalThis.specProvided).toEqual({inner: {}});
    expect(() => goog.provide('specProvided.inner')).toThrowError(
      'Namespace "specProvided.inner" already declared.',
    );
  });

  itUncompiled('keeps the exports of a module sealed and off the global object', () => {
    defineModule('specModule.a', (exports) => void (exports.value = 1));
    defineModule('specModule.b', () => [
      goog.require('specModule.a').value,
      goog.requireType('specModule.none'),
    ]);
    expect(goog.module.get('specModule.b')).toEqual([1, {}]);
    expect([Object.isSealed(goog.module.get('specModule.a')), 'specModule' in globalThis]).toEqual([
      true,
      false,
    ]);
    expect(goog.require('specModule.a')).toBeNull();
  });

  itUncompiled('publishes a legacy namespace beside its children, also from source text', () => {
    goog.provide('specLegacy.child');
    goog.loadModule(
      "goog.module('specLegacy'); goog.module.declareLegacyNamespace(); exports.value = 1;",
    );
    expect(globalThis.specLegacy).toEqual({child: {}, value: 1});
  });

  itUncompiled('refuses primitives in the wrong place', () => {
    expect(() => goog.module('specLoose')).toThrowError(/specLoose has been loaded incorrectly/);
    expect(() => defineModule('1st', () => {})).toThrowError('Invalid module identifier');
    expect(() => defineModule('specTwice', () => goog.module('again'))).toThrowError(
      /only be called once/,
    );
    expect(() => defineModule('specMixed', () => goog.provide('x'))).toThrowError(
      /cannot be used within a module/,
    );
    expect(() => defineModule('specScoped', () => goog.scope(() => {}))).toThrowError(
      /not supported within a module/,
    );
    expect(() => goog.declareModuleId('specId')).toThrowError(/within an ES6 module/);
  });

  itUncompiled('runs a scope on the global object, and allows test-only code', () => {
    const body = jasmine.createSpy();
    goog.setTestOnly();
    goog.forwardDeclare('spec.Later');
    goog.scope(body);
    expect(body.calls.first().object).toBe(globalThis);
  });

  itUncompiled('reads defines from the globals, the uncompiled ones first', () => {
    const before = globalThis.CLOSURE_UNCOMPILED_DEFINES;
    Object.assign(globalThis, {
      CLOSURE_UNCOMPILED_DEFINES: {a: 1},
      CLOSURE_DEFINES: {a: 2, b: false},
    });
    const values = ['a', 'b', 'toString'].map((name) => goog.define(name, 'default'));
    Object.assign(globalThis, {CLOSURE_UNCOMPILED_DEFINES: before, CLOSURE_DEFINES: undefined});
    expect(values).toEqual([1, false, 'default']);
  });

  if (!isUncompiled) return;

  difference(
    'shared-state',
    'a class that is a legacy namespace keeps the children that loaded before it',
    () => {
      goog.provide('specClass.Child');
      defineModule('specClass', () => (goog.module.declareLegacyNamespace(), class {}));
      return 'Child' in globalThis.specClass;
    },
    {original: false, ours: true},
  );

  difference(
    'loader',
    '`goog.require` throws on an unknown namespace',
    () => {
      spyOn(console, 'error');
      return goog.require('spec.unknown');
    },
    {
      original: null,
      ours: {
        thrown: jasmine.objectContaining({
          message: jasmine.stringContaining('could not find: spec.unknown'),
        }),
      },
    },
  );
});

describe('base.js: the debug loader', () => {
  /** Lists files whose loading only notes their names, and then does what `load` says. */
  function listFiles(graph, load) {
    const loaded = [];
    goog.setDependencyFactory({
      createDependency: (...args) =>
        Object.assign(new goog.Dependency(...args), {
          load(controller) {
            loaded.push(this.provides[0]);
            load(controller, this);
          },
        }),
    });
    for (const [name, requires] of Object.entries(graph))
      goog.addDependency(`${name}.js`, [name], requires);
    goog.setDependencyFactory(new goog.DependencyFactory());
    return loaded;
  }

  itUncompiled('loads each file once, after its own, and waits while paused', async () => {
    const loaded = listFiles(
      {loadA: ['loadB', 'loadC'], loadB: ['loadC'], loadC: []},
      (controller) => {
        controller.pause();
        setTimeout(() => (controller.loaded(), controller.resume()));
      },
    );
    const done = new Promise((resolve) => goog.bootstrap(['loadA'], resolve));
    expect(loaded).toEqual(['loadC']);
    await done;
    expect(loaded).toEqual(['loadC', 'loadB', 'loadA']);
  });

  itUncompiled('chooses a kind of dependency by the load flags', () => {
    const create = (module) =>
      new goog.DependencyFactory().createDependency('http://host/a/b.js', 'b.js', [], [], {module});
    expect([create('goog'), create('es6')]).toEqual([
      jasmine.any(goog.GoogModuleDependency),
      jasmine.any(goog.Es6ModuleDependency),
    ]);
    expect([create().getPathName(), create('goog').transform('body')]).toEqual([
      'a/b.js',
      jasmine.stringMatching(/^goog.loadModule.*body/),
    ]);
  });

  itUncompiled('hands ES modules and deps.js to CLOSURE_IMPORT_SCRIPT', () => {
    const {CLOSURE_IMPORT_SCRIPT, CLOSURE_IMPORT_MODULE} = globalThis;
    const importScript = jasmine.createSpy().and.returnValue(true);
    Object.assign(globalThis, {
      CLOSURE_IMPORT_SCRIPT: importScript,
      CLOSURE_IMPORT_MODULE: undefined,
    });
    goog.addDependency('hooked.js', ['specHooked'], [], {module: 'es6'});
    goog.require('specHooked');
    goog.loadClosureDeps();
    Object.assign(globalThis, {CLOSURE_IMPORT_SCRIPT, CLOSURE_IMPORT_MODULE});
    expect(importScript.calls.allArgs()).toEqual([
      [`${goog.basePath}hooked.js`],
      [`${goog.basePath}deps.js`],
    ]);
    expect(goog.basePath).toMatch(hasDom ? /\/closure\/goog\/$/ : /^$/);
  });

  itUncompiled('runs a transpiled ES module as it is', () => {
    const {CLOSURE_LOAD_FILE_SYNC} = globalThis;
    const require = Object.assign(() => ({}), {ensure() {}});
    Object.assign(globalThis, {
      CLOSURE_LOAD_FILE_SYNC: () => 'globalThis.specTranspiled = 1;',
      $jscomp: {require},
    });
    const controller = jasmine.createSpyObj({loaded: 0, pending: [], clearModuleState: 0});
    const dependency = new goog.PreTranspiledEs6ModuleDependency('a.js', 'a.js', [], [], {});
    dependency.load(controller);
    Object.assign(globalThis, {CLOSURE_LOAD_FILE_SYNC, $jscomp: undefined});
    expect([globalThis.specTranspiled, controller.loaded.calls.count()]).toEqual([1, 1]);
  });

  if (!isUncompiled) return;

  difference(
    'loader',
    '`goog.require` throws on a cycle, and gives its whole path',
    () => {
      listFiles({loopA: ['loopB'], loopB: ['loopA']}, (controller) => controller.loaded());
      return goog.require('loopA');
    },
    {original: null, ours: {thrown: new Error('Circular dependency: loopA -> loopB -> loopA')}},
  );
});
