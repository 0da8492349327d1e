// What ClojureScript and its tools assume of the library, checked with no ClojureScript installed.
import fs from 'node:fs';
import {unzipSync} from 'fflate';
import {parseDoc} from '../build/passes/jsdoc.ts';
import {assignmentOf, dottedName, expressionOf, Script} from '../build/passes/script.ts';
import {publicNames} from '../build/public-names.ts';
import {zip} from '../build/steps/jar.ts';
import {runCompiler} from '../scripts/support/compile.ts';
import {PROVIDERS} from '../scripts/support/namespaces.ts';
import {inProject, JAR_ROOT, ROOT} from '../scripts/support/paths.ts';
import {isolatedLibrary, readTree} from '../scripts/support/tree.ts';
import {evaluate, Workspace} from './support/workspace.js';

const bytes = fs.readFileSync(inProject('dist/reclosure.jar'));
const jar = new Map(
  Object.entries(unzipSync(bytes)).map(([name, data]) => [name, Buffer.from(data).toString()]),
);

/** As ClojureScript reads a row: one line, single quotes, and a flags object. */
const ROW = /^goog\.addDependency\('(.*?)', \[(.*?)\], \[(.*?)\], (\{.*\})\);$/;
const rowsOf = (deps) =>
  deps
    .split('\n')
    .filter((line) => line && !line.startsWith('//'))
    .map((line) => {
      const [, file, provides, requires, flags] = ROW.exec(line);
      const list = (text) => text.match(/[\w.$]+/g) ?? [];
      return {
        file,
        provides: list(provides),
        requires: list(requires),
        flags: JSON.parse(flags.replaceAll("'", '"')),
      };
    });
const rows = rowsOf(jar.get('goog/deps.js')).filter(
  ({file}) => !['base.js', 'goog.js'].includes(file),
);
const scripts = new Map(rows.map(({file}) => [file, new Script(jar.get(`goog/${file}`))]));
const scriptOf = (namespace) =>
  scripts.get(rows.find(({provides}) => provides.includes(namespace)).file);

/** The names that a file's top-level statements define, each with its doc comment's tags. */
function definedIn(script) {
  const names = new Map();
  for (const statement of script.tree.body) {
    const name = dottedName(assignmentOf(statement)?.left ?? expressionOf(statement));
    const doc = script.docOf(statement);
    if (name) names.set(name, doc ? parseDoc(script.textOf(doc)).tags : []);
    for (const {key} of assignmentOf(statement)?.right.properties ?? [])
      names.set(`${name}.${key?.name ?? key?.value}`, []);
  }
  return names;
}

describe('the jar', () => {
  it('holds every namespace under goog/, and its POM', () => {
    const provided = new Set(rows.flatMap(({provides}) => provides));
    const wanted = [...readTree(ROOT).keys()].filter((name) => !/^goog(\.impl\.|$)/.test(name));
    expect(wanted.filter((name) => !provided.has(name))).toEqual([]);
    expect([...jar.keys()].filter((name) => !/^(goog|META-INF)\//.test(name))).toEqual([]);
    expect(jar.get('META-INF/maven/reclosure/reclosure/pom.xml')).toBe(
      fs.readFileSync(inProject('dist/reclosure.pom'), 'utf8'),
    );
  });

  it('holds the stylesheets and images', () => {
    const entries = unzipSync(bytes);
    for (const file of ['goog/css/editor/bubble.css', 'goog/images/tree/tree.png'])
      expect(fs.readFileSync(inProject('closure', file)).equals(entries[file])).toBeTrue();
  });

  it('has the same bytes whenever and wherever its files are packed', () => {
    const {TZ} = process.env;
    process.env.TZ = 'Pacific/Apia';
    const again = zip(new Map(Object.entries(unzipSync(bytes)).reverse()));
    if (TZ) process.env.TZ = TZ;
    else delete process.env.TZ;
    expect(bytes.equals(again)).toBeTrue();
  });

  it('has goog.provide files, whose headers agree with deps.js and name only goog', () => {
    const wrong = rows.filter(({file, provides, requires, flags}) => {
      const named = (call) =>
        [...scripts.get(file).code.matchAll(new RegExp(`^goog\\.${call}\\('(.*)'\\);$`, 'gm'))].map(
          ([, name]) => name,
        );
      return (
        flags.module ||
        named('provide').join() !== provides.join() ||
        named('require').join() !== requires.join() ||
        provides.some((name) => !name.startsWith('goog.') || /^goog\.impl\..*_/.test(name))
      );
    });
    expect(wrong.map(({file}) => file)).toEqual([]);
  });

  it('has only vars at the top level, each with a name of its own, so that files can load again', () => {
    const declarations = [...scripts.values()].flatMap(({tree}) =>
      tree.body.filter(({type}) => type.endsWith('Declaration')),
    );
    expect(declarations.filter(({kind}) => kind !== 'var')).toEqual([]);
    const names = declarations.map(({declarations: [{id}]}) => id.name);
    expect(names.length).toBeGreaterThan(500);
    expect(new Set(names).size).toBe(names.length);
  });

  it("defines each member of a namespace at the top level of the namespace's own file", () => {
    const namespaces = [...PROVIDERS].filter(([, {tier}]) => tier === 'core').map(([name]) => name);
    const names = [
      ...publicNames(evaluate(`var lib = ${isolatedLibrary(JAR_ROOT, namespaces)}`).lib).keys(),
    ];
    const defined = new Map(namespaces.map((name) => [name, definedIn(scriptOf(name))]));
    const members = names.filter(
      (name) =>
        defined.has(name.replace(/\.[^.]*$/, '')) &&
        !defined.has(name) &&
        !namespaces.some((other) => other.startsWith(`${name}.`)),
    );
    expect(members).toEqual(jasmine.arrayContaining(['goog.log.Level.INFO', 'goog.string.trim']));
    // The analyzer looks no further into what a call or a variable holds, in the original either.
    const isOpaque = (owner) =>
      !/^(function|\{|goog\.impl\.)/.test(
        new RegExp(`^${owner} =\\s+(.*)`, 'm').exec(scriptOf(owner).code)?.[1] ?? '{',
      );
    const hidden = members.filter((name) => {
      const owner = name.replace(/\.[^.]*$/, '');
      return (
        !defined.get(owner).has(name) &&
        !/\.(getInstance|closure_\w+)$/.test(name) &&
        !isOpaque(owner)
      );
    });
    expect(hidden).toEqual([]);
  });

  it("repeats a function's signature where it is passed on, and writes a nullable type with ?", () => {
    const passedOn = [...scripts.values()].flatMap((script) =>
      [...script.code.matchAll(/\*\/\n(goog\.[\w.]+) =\s+goog\.impl\.[\w.]+;/g)].map(([, name]) => [
        name,
        script,
      ]),
    );
    const [name, script] = passedOn.find(([one]) => one === 'goog.uri.utils.appendParam');
    expect(definedIn(script).get(name)).toContain('@return {string}');
    expect(definedIn(scriptOf('goog.dom')).get('goog.dom.getParentElement')).toContain(
      '@return {?Element}',
    );
    expect(
      [...scripts].filter(([, {code}]) => /\{\(null\|![\w.]+\)\}/.test(code)).map(([file]) => file),
    ).toEqual([]);
  });

  it('calls an optional parameter opt_ and a rest parameter var_args', () => {
    const tags = [...scripts.values(), new Script(jar.get('goog/base.js'))]
      .flatMap((script) => [...definedIn(script)])
      .filter(([name]) => !name.includes('.prototype.'))
      .flatMap(([name, tags]) => tags.map((tag) => `${name} ${tag}`));
    expect(tags).toContain('goog.object.get @param {R=} opt_fallback');
    expect(
      tags.filter((tag) => /@param \{(.*=\} (?!opt_)|\.\.\..*\} (?!var_args))\w+$/.test(tag)),
    ).toEqual([]);
  });

  it('assigns a property of nothing but a name at the top level', () => {
    const unreadable = [...scripts].filter(([, {tree}]) =>
      tree.body.some((statement) => {
        const target = assignmentOf(statement)?.left;
        return target && !target.computed && !dottedName(target);
      }),
    );
    expect(unreadable.map(([file]) => file)).toEqual([]);
  });

  it('type-checks with no warning', async () => {
    const inputs = ['base.js', ...scripts.keys()].map(
      (file) => `--js=${JSON.stringify(`${JAR_ROOT}/closure/goog/${file}`)}`,
    );
    const {warnings} = await runCompiler([
      `--flagfile=${new Workspace({inputs: inputs.join('\n')}).path('inputs')}`,
      '--checks_only',
      '--dependency_mode=SORT_ONLY',
      '--warning_level=VERBOSE',
    ]);
    expect(warnings).toBe('');
  });

  it('finds the global object with no this and no self', () => {
    const realm = evaluate(
      `var CLOSURE_NO_DEPS = true; var found = (function () { ${jar.get('goog/base.js')}\nreturn goog.global; }).call({});`,
    );
    expect(realm.found.CLOSURE_NO_DEPS).toBeTrue();
  });
});

for (const [name, root] of Object.entries({'the jar': JAR_ROOT, 'the package': ROOT})) {
  describe(`for ClojureScript's tools, ${name}`, () => {
    const read = (file) => fs.readFileSync(`${root}/closure/goog/${file}`, 'utf8');

    it('lists base.js as what provides goog', () => {
      expect(rowsOf(read('deps.js')).find(({file}) => file === 'base.js').provides).toEqual([
        'goog',
      ]);
    });

    it("has nothing but comments between the global object's line and the next doc comment", () => {
      const [cut] = /goog\.global =[^]*?(?=\/\*\*)/.exec(read('base.js'));
      expect(cut.replace(/^\/\/.*/gm, '').trim()).toMatch(/^goog\.global = [\w |]+;$/);
    });

    it('lets a REPL take over loading, and load a file again', () => {
      const {logged} = evaluate(
        'var CLOSURE_NO_DEPS = true;',
        read('base.js'),
        `goog.addDependency('app.js', ['app.core'], [], {'lang': 'es5'});
        CLOSURE_IMPORT_SCRIPT = (path) => (console.log('import', path), true);
        goog.isProvided_ = () => false;
        goog.require('app.core');
        goog.require('app.core');
        const path = goog.debugLoader_.getPathFromDeps_('app.core');
        console.log(goog.debugLoader_.dependencies_[path].loadFlags.lang, goog.basePath === '');
        delete goog.debugLoader_.written_[path];
        goog.require('app.core');
        goog.provide('app.core');
        goog.provide('app.core');
        goog.constructNamespace_('app.other');
        const scope = {};
        goog.exportPath_('a.b', 1, true, scope);
        console.log(goog.isInModuleLoader_(), goog.module.getInternal_('app.other') === app.other, scope.a.b);`,
      );
      expect(logged).toEqual(['import app.js', 'es5 true', 'import app.js', 'false true 1']);
    });

    it('has the private fields that test.check, glogi and figwheel read', () => {
      const {lib} = evaluate(
        `var lib = ${isolatedLibrary(root, ['goog.math.Long', 'goog.log', 'goog.events.BrowserEvent'])}`,
      );
      const record = new lib.log.LogRecord(lib.log.Level.INFO, 'hello', 'app', 5, 7);
      record.setException('failure');
      const event = {type: 'click'};
      expect({...lib.math.Long.fromBits(1, 2)}).toEqual({low_: 1, high_: 2});
      expect({...record}).toEqual({
        level_: lib.log.Level.INFO,
        msg_: 'hello',
        loggerName_: 'app',
        time_: 5,
        sequenceNumber_: 7,
        exception_: 'failure',
      });
      expect(new lib.events.BrowserEvent(event).event_).toBe(event);
    });
  });
}
