import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {inProject, ORIGINAL} from '../../scripts/support/paths.ts';
import {CLI, until, Workspace} from '../support/workspace.js';

/** The calls in a deps.js, by path. */
function listingsIn(script) {
  const listings = {};
  new Function('goog', script)({
    addDependency: (file, provides, requires, flags) =>
      (listings[file] = [provides.sort(), requires.sort(), flags?.module]),
  });
  return listings;
}

const SOURCES = {
  'src/a.js':
    "goog.provide('app.a');\ngoog.require('app.b');\n// goog.require('no.comment');\nconst text = \"goog.require('no.string')\";",
  'src/b.js':
    'goog.module("app.b");\nconst {peek} = goog.require(\n  "goog.array"\n);\ngoog.requireType("app.a");\nclass B { #hidden = 1; }',
};
const LISTED = {
  'src/a.js': [['app.a'], ['app.b'], undefined],
  'src/b.js': [['app.b'], ['goog.array'], 'goog'],
};

describe('reclosure deps', () => {
  const depsOf = async (workspace, line, ...more) =>
    listingsIn((await workspace.succeed(line, ...more)).stdout);

  it('lists real provides and requires, a call to a line with four arguments', async () => {
    const {stdout} = await new Workspace(SOURCES).succeed('deps --root src --closure-path .');
    expect(listingsIn(stdout)).toEqual(LISTED);
    expect(stdout).toContain("\ngoog.addDependency('src/a.js', ['app.a'], ['app.b'], {});\n");
  });

  it('gives paths from our base.js by default', async () => {
    const workspace = new Workspace(SOURCES);
    const paths = Object.keys(await depsOf(workspace, 'deps src'));
    expect(paths.map((file) => path.resolve(inProject('closure/goog'), file))).toEqual(
      ['src/a.js', 'src/b.js'].map((file) => workspace.path(file)),
    );
  });

  it("takes depswriter.py's flags, and quotes odd paths", async () => {
    const workspace = new Workspace({
      "my src/it's.js": "goog.provide('x');",
      'y.js': "goog.provide('y');",
    });
    const listed = await depsOf(
      workspace,
      'deps --root_with_prefix',
      '"my src" ../app',
      '--path-with-depspath=y.js ../z.js',
    );
    expect(Object.keys(listed)).toEqual(["../app/it's.js", '../z.js']);
  });

  it('excludes, and trusts or merges another deps file', async () => {
    const workspace = new Workspace({
      ...SOURCES,
      'other.js': "goog.addDependency('far/b.js', ['app.b'], [], true);",
    });
    const line = 'deps -r src --exclude src/b.js --file other.js --closure_path=.';
    expect(Object.keys(await depsOf(workspace, line))).toEqual(['src/a.js']);
    expect((await depsOf(workspace, `${line} --merge-deps`))['far/b.js']).toEqual([
      ['app.b'],
      [],
      'goog',
    ]);
    expect(
      Object.keys(await depsOf(workspace, 'deps src/a.js --closure_path=. --validate=false')),
    ).toEqual(['src/a.js']);
  });

  it('lists a source file that also calls goog.addDependency', async () => {
    const workspace = new Workspace({
      'a.js': "goog.provide('a'); goog.addDependency('far.js', ['far'], []); goog.require('far');",
    });
    expect(await depsOf(workspace, 'deps --closure-path .')).toEqual({
      'a.js': [['a'], ['far'], undefined],
    });
  });

  it('reads a sum of 20,000 terms, and a long gap after a comment', async () => {
    const workspace = new Workspace({
      'a.js': `/** A. */${' '.repeat(10_000_000)}goog.provide('a' + '.' + 'b'); x = 1${' + 2 * y'.repeat(20_000)};`,
    });
    expect((await depsOf(workspace, 'deps --closure-path .'))['a.js'][0]).toEqual(['a.b']);
  });

  it('watches the files of a glob', async () => {
    const workspace = new Workspace(SOURCES);
    const watcher = workspace.start('deps src/**.js --watch -o deps.js');
    await until(() => workspace.read('deps.js'));
    workspace.write({'src/c.js': "goog.provide('app.c');"});
    await until(() => workspace.read('deps.js').includes('app.c'));
    expect(Object.keys(listingsIn(workspace.read('deps.js'))).length).toBe(3);
    watcher.stop();
  });

  it('lists ES modules with their imports', async () => {
    const workspace = new Workspace({
      'a.js': "import './b.js'; goog.declareModuleId('es.a');",
      'b.js': "import './a.js'; export {};",
    });
    expect(await depsOf(workspace, 'deps --closure-path .')).toEqual({
      'a.js': [['es.a'], ['b.js'], 'es6'],
      'b.js': [[], ['a.js'], 'es6'],
    });
  });

  it('reads files as people save them, through a loop of links', async () => {
    const crlf = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
    for (const save of [
      crlf,
      (text) => Buffer.from(crlf(text), 'utf16le'),
      (text) => Buffer.from(crlf(text), 'utf16le').swap16(),
      (text) => Buffer.from(`// ©\n${text}`, 'latin1'),
    ]) {
      const workspace = new Workspace(
        Object.fromEntries(Object.entries(SOURCES).map(([file, text]) => [file, save(text)])),
      );
      fs.symlinkSync('..', workspace.path('src/up'));
      fs.symlinkSync('self.js', workspace.path('src/self.js'));
      expect(await depsOf(workspace, 'deps --root src --closure-path .')).toEqual(LISTED);
    }
  });

  it("finds what closure-make-deps found in the original's own tree", async () => {
    const listed = await depsOf(new Workspace(), 'deps --root', ORIGINAL);
    const shipped = listingsIn(
      fs.readFileSync(path.join(ORIGINAL, 'closure/goog/deps.js'), 'utf8'),
    );
    // It also lists a few files that were not published.
    for (const file in shipped)
      if (!fs.existsSync(path.join(ORIGINAL, 'closure/goog', file))) delete shipped[file];
    expect(Object.keys(shipped).length).toBeGreaterThan(700);
    expect(listed).toEqual(jasmine.objectContaining(shipped));
  });

  it('keeps its output fresh, and keeps it through a mistake', async () => {
    const workspace = new Workspace(SOURCES);
    const watcher = workspace.start('deps --root . --watch -o deps.js');
    await until(() => workspace.read('deps.js'));
    workspace.write({'src/c.js': "goog.provide('app.c');"});
    await until(() => workspace.read('deps.js').includes('app.c'));
    workspace.write({'src/c.js': "goog.provide('app.c'"});
    await until(() => watcher.output.includes('src/c.js:1:21: syntax error'));
    expect(workspace.read('deps.js')).toContain('app.c');
    fs.rmSync(workspace.path('src/c.js'));
    await until(() => !workspace.read('deps.js').includes('app.c'));
    watcher.stop();
  });
});

describe('reclosure, given bad input,', () => {
  const mistakes = [
    [
      'a misspelt namespace',
      {
        'cart.js': "goog.provide('shop.Cart');\ngoog.require('shop.Pirce');",
        'price.js': "goog.provide('shop.Price');",
      },
      "cart.js:2:1: goog.require('shop.Pirce'): no file provides this namespace. Did you mean 'shop.Price' (price.js)?",
    ],
    [
      'a cycle',
      {
        'a.js': "goog.provide('a'); goog.require('b');",
        'b.js': "goog.provide('b'); goog.require('c');",
        'c.js': "goog.provide('c');\ngoog.require('a');",
      },
      'c.js:2:1: circular dependency: a -> b -> c -> a (in a.js, b.js, c.js).',
    ],
    [
      'the start of a long cycle',
      Object.fromEntries(
        Array.from({length: 30}, (_, at) => [
          `${at}.js`,
          `goog.provide('n${at}'); goog.require('n${(at + 1) % 30}');`,
        ]),
      ),
      'n18 -> n19 -> … 10 more -> n0 (in 0.js, 1.js,',
    ],
    [
      'a cycle through ES modules and a script',
      {
        'a.js': "import './b.js'; goog.declareModuleId('a');",
        'b.js': "import './c.js';",
        'c.js': "goog.provide('c'); goog.require('d');",
        'd.js': "import './a.js'; goog.declareModuleId('d');",
      },
      'circular dependency: a.js -> b.js -> c.js -> d -> a.js',
    ],
    [
      'a duplicate',
      {'a.js': "goog.provide('a');", 'b.js': "\ngoog.module('a');"},
      "b.js:2:1: 'a' is also provided by a.js:1.",
    ],
    ['a syntax error', {'a.js': 'import x from "./b.js";\nlet = = 1;'}, 'a.js:2:'],
    [
      'a computed namespace',
      {'a.js': 'goog.require(name);'},
      'a.js:1:1: goog.require needs a dotted name, in quotes.',
    ],
    [
      'deep nesting',
      {'a.js': `x = ${'['.repeat(100_000)}`},
      'nested deeper than the limit of 500 levels',
    ],
    [
      'a huge file',
      {'a.js': Buffer.alloc(33 * 2 ** 20, ' ')},
      'a.js:1:1: the file is larger than the limit of 32 MB.',
    ],
    [
      'a namespace that only an older library has',
      {'a.js': "goog.require('goog.retired.Banner');"},
      'name a copy of that with --fallback',
    ],
  ];
  for (const [mistake, files, message] of mistakes) {
    it(`names ${mistake}, and leaves the earlier output`, async () => {
      const workspace = new Workspace({...files, 'out/deps.js': '// earlier'});
      const {status, stderr} = await workspace.reclosure(
        'deps --no-fallback --output_file out/deps.js',
      );
      expect(stderr).toContain(message);
      expect(stderr).not.toMatch(/^\s+at /m);
      expect([status, workspace.read('out/deps.js')]).toEqual([1, '// earlier']);
    });
  }

  it('names a bad flag or path', async () => {
    const workspace = new Workspace(SOURCES);
    const messages = {
      'deps --root nowhere': '--root nowhere: there is no such folder.',
      'deps none.js': 'none.js: there is no such file or folder.',
      'deps --rot src': 'Did you mean --root?',
      'deps --fallback src': 'there is no closure/goog/base.js in it',
      'deps -o src': 'Cannot write src: it is a folder.',
      'deps -o src/a.js/deps.js': 'Cannot write src/a.js/deps.js: not a directory.',
      'deps -o src/a.js': "this is a source file, which provides 'app.a'",
      'bundle -n app.x': "Did you mean 'app.a'",
      'bundle -r src': 'Say where the program starts',
    };
    for (const [line, message] of Object.entries(messages)) {
      expect(await workspace.reclosure(line)).toEqual({
        status: 1,
        stdout: '',
        stderr: jasmine.stringContaining(message),
      });
    }
  });

  it('names a broken package.json', async () => {
    const workspace = new Workspace({
      'package.json': '{',
      'a.js': "goog.require('goog.retired.Banner');",
    });
    expect((await workspace.reclosure('deps')).stderr).toMatch(
      /^package.json: this is not valid JSON .*\n$/,
    );
  });

  it('fails when standard output cannot be written', async () => {
    const workspace = new Workspace({...SOURCES, 'read-only.txt': ''});
    const descriptor = fs.openSync(workspace.path('read-only.txt'), 'r');
    const {status, stderr} = spawnSync(process.execPath, [CLI, 'deps'], {
      cwd: workspace.folder,
      stdio: ['ignore', descriptor, 'pipe'],
    });
    fs.closeSync(descriptor);
    expect([status, String(stderr)]).toEqual([
      1,
      jasmine.stringMatching(/^Cannot write to standard output: .*\n$/),
    ]);
  });

  it('writes over none of its inputs', async () => {
    const files = {
      'main.js': "goog.require('goog.array');",
      'plain.js': 'console.log(1);',
      'de.xtb': '<translationbundle lang="de"/>',
    };
    const workspace = new Workspace(files);
    const messages = {
      'deps -o main.js': "this is a source file, which requires 'goog.array'.",
      'bundle plain.js -o plain.js': 'Cannot write plain.js: it is also an input.',
      'compile plain.js --translations de.xtb --runtime_locale -o de.xtb':
        'Cannot write de.xtb: it is also an input.',
    };
    for (const [line, message] of Object.entries(messages))
      expect((await workspace.reclosure(line)).stderr).toContain(message);
    expect(Object.keys(files).map((file) => workspace.read(file))).toEqual(Object.values(files));
  });

  it('has an example for each command in its help', async () => {
    const {stdout} = await new Workspace().succeed('--help');
    expect([...stdout.matchAll(/^ {2}reclosure (\w+) --/gm)].map(([, name]) => name)).toEqual([
      'deps',
      'bundle',
      'compile',
      'messages',
      'serve',
      'check',
      'test',
    ]);
  });
});
