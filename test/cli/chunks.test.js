import {SourceMap} from 'node:module';
import vm from 'node:vm';
import {evaluate, Workspace} from '../support/workspace.js';

/** A module that logs its name as it runs. */
const moduleOf = (name, requires = [], body = '') =>
  `goog.module('${name}');\n${requires.map((other) => `goog.require('${other}');`).join('')}\nconsole.log('ran ${name}');\n${body}`;

const PROGRAM = {
  'src/app.js': `goog.module('app');
    const Manager = goog.require('goog.module.ModuleManager');
    const manager = Manager.getInstance();
    manager.setLoader({
      prefetchModule() {},
      loadModules: (ids, infos) => goog.global['fetchScript'](infos[ids[0]].getUris()[0].getTypedStringValue()),
    });
    goog.exportSymbol('load', (id) => void manager.execOnLoad(id, () => console.log('loaded ' + id)));`,
  'src/editor.js': moduleOf('editor'),
  'src/shared.js': moduleOf('shared'),
  'src/spell.js': moduleOf('spell', ['shared']),
  'src/print.js': moduleOf(
    'print',
    ['shared', 'editor'],
    "/** @desc A button. */ const MSG_PRINT = goog.getMsg('Print');\nconsole.log(MSG_PRINT);",
  ),
};
const COMPILE =
  'compile -r src -n app --chunk print:print:editor --chunk spell:spell:editor --chunk editor:editor';

/** Runs `scripts` from out/, loads `chunk`, and gives what was fetched and logged. */
function load(workspace, chunk, ...scripts) {
  const realm = evaluate('var self = this, setTimeout = () => {}');
  const fetched = [];
  realm.fetchScript = (url) => fetched.push(decodeURIComponent(url));
  const run = (file) => vm.runInContext(workspace.read(`out/${file}`), realm);
  scripts.forEach(run);
  realm.load(chunk);
  for (const file of fetched) run(file);
  return {fetched, logged: realm.logged, realm};
}

const LOGGED = ['ran editor', 'ran shared', 'ran print', 'Print', 'loaded print'];

describe('reclosure compile --chunk', () => {
  let xtb;
  beforeAll(async () => {
    const {stdout} = await new Workspace(PROGRAM).succeed('messages -r src');
    const id = /<msg id="(\d+)"/.exec(stdout)[1];
    xtb = `<translationbundle lang="de"><translation id="${id}">Drucken</translation></translationbundle>`;
  });

  it('puts what siblings share into their parent, with hashes, source maps and a set for each language', async () => {
    const workspace = new Workspace({...PROGRAM, 'de.xtb': xtb});
    await workspace.succeed(
      `${COMPILE} --hash --source_map --translations de.xtb -o`,
      'out/my app.js',
    );
    const manifest = JSON.parse(workspace.read('out/manifest.json'));
    const {fetched, logged, realm} = load(workspace, 'print', manifest['my app.js']);
    expect([fetched, logged]).toEqual([
      [manifest['my app-editor.js'], manifest['my app-print.js']],
      LOGGED,
    ]);
    expect(Object.keys(realm).filter((name) => name.length < 4)).toEqual([]);
    expect(load(workspace, 'print', manifest['my app.de.js']).logged).toContain('Drucken');

    const origin = (name, text) => {
      const lines = workspace.read(`out/${manifest[name]}`).split('\n');
      const line = lines.findIndex((one) => one.includes(text));
      const map = new SourceMap(JSON.parse(workspace.read(`out/${manifest[name]}.map`)));
      const {originalSource, originalLine} = map.findEntry(line, lines[line].indexOf(text));
      return `${originalSource}:${originalLine + 1}`;
    };
    expect([origin('my app.js', '"loaded '), origin('my app-editor.js', '"ran shared')]).toEqual([
      '../src/app.js:8',
      '../src/shared.js:3',
    ]);
  });

  it('works in SIMPLE with --runtime_locale, and warns of a namespace that the main chunk requires', async () => {
    const workspace = new Workspace({...PROGRAM, 'de.xtb': xtb});
    const {stderr} = await workspace.succeed(
      `${COMPILE} -n editor -O SIMPLE --runtime_locale --translations de.xtb -o out/app.js`,
    );
    expect(stderr).toContain(
      '--chunk editor: editor is also required outside this chunk, so it goes into main.',
    );
    expect(load(workspace, 'print', 'app.js', 'app.de.js').logged).toEqual(
      LOGGED.with(3, 'Drucken'),
    );
  });

  it('moves the requires of a shared file as far up as its chunk needs', async () => {
    const workspace = new Workspace({
      ...PROGRAM,
      'src/a.js': moduleOf('a', ['low']),
      'src/b.js': moduleOf('b'),
      'src/low.js': moduleOf('low'),
      'src/high.js': moduleOf('high', ['low']),
      'src/x.js': moduleOf('x', ['high']),
      'src/y.js': moduleOf('y', ['high']),
    });
    await workspace.succeed(
      'compile -r src -n app --chunk a:a --chunk b:b --chunk x:x:a,b --chunk y:y:a,b -o out/app.js',
    );
    expect(load(workspace, 'b', 'app.js').logged).toEqual([
      'ran low',
      'ran b',
      'ran high',
      'loaded b',
    ]);
  });

  it('names what is wrong with a chunk, and writes nothing', async () => {
    const workspace = new Workspace(PROGRAM);
    for (const [flags, cause] of [
      ['--chunk editor:3', 'write it as NAME:NAMESPACE'],
      ['--chunk ../up:editor', 'a name starts with a letter'],
      ['--chunk main:editor', 'Choose another name'],
      ['--chunk a:editor --chunk A:print', 'two chunks have this name'],
      ['--chunk editor:editor --chunk b:print:editr', "Did you mean 'editor'?"],
      ['--chunk a:editor:b --chunk b:print:a', 'a -> b -> a'],
      ['--chunk a:editr', '--chunk a: editr: no file provides'],
      ['--chunk a:editor --isolation_mode IIFE', '--isolation_mode cannot be used with --chunk'],
    ]) {
      const {status, stderr} = await workspace.reclosure(
        `compile -r src -n app -o app.js ${flags}`,
      );
      expect([status, stderr]).toEqual([1, jasmine.stringContaining(cause)]);
    }
    expect(workspace.read('app.js')).toBeUndefined();
    expect((await workspace.reclosure(COMPILE)).stderr).toContain('needs --output_file');
  });
});
