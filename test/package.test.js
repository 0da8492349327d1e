// The package as users get it: installed in an empty folder outside the checkout.
import fs from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import * as esbuild from 'esbuild';
import {publint} from 'publint';
import {CACHE} from '../build/cache.ts';
import {runCompiler} from '../scripts/support/compile.ts';
import {checkEntryTypes} from '../scripts/support/entry-types.ts';
import {inProject, ROOT} from '../scripts/support/paths.ts';
import {evaluate, run, Workspace} from './support/workspace.js';

const OLD_NAME = 'google-closure-library';
/** Installing from git builds the package. */
const INSTALL_TIME_LIMIT = 600_000;

async function succeed(command, args, cwd) {
  const {status, stdout, stderr} = await run(command, args, {
    cwd,
    shell: process.platform === 'win32',
  });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** A copy of what a fresh clone would hold, or with `built`, of that and the built files. */
async function copyOfCheckout(built, folder = new Workspace({}, 'reclosure-').folder) {
  const tracked = (
    await succeed('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], ROOT)
  ).split('\0');
  for (const file of [
    ...tracked.filter((name) => name && fs.existsSync(inProject(name))),
    ...(built ? ['closure', 'third_party', 'dist'] : []),
  ]) {
    fs.cpSync(inProject(file), path.join(folder, file), {recursive: true});
  }
  return folder;
}

async function packTarball() {
  const folder = await copyOfCheckout(true);
  const [{filename, files}] = JSON.parse(
    await succeed('npm', ['pack', '--json', '--ignore-scripts'], folder),
  );
  return {file: path.join(folder, filename), paths: files.map((entry) => entry.path)};
}

async function install(dependencies) {
  const workspace = new Workspace({'package.json': JSON.stringify({type: 'module', dependencies})});
  await succeed(
    'npm',
    ['install', '--prefer-offline', '--no-audit', '--no-fund'],
    workspace.folder,
  );
  return workspace;
}

const TYPED = (name) => `import {binarySearch, map} from '${name}/array';
import {Uri} from '${name}/Uri';
import {getParamValue} from '${name}/uri/utils';
import '${name}/global';
import '${name}';
const lengths: number[] = map(['a'], (word) => word.length);
const query: Uri.QueryData = new Uri.QueryData(getParamValue('?q=a', 'q'));
const path: string = goog.Uri.parse(binarySearch(lengths, goog.array.peek(lengths))).getPath() + query + goog.DEBUG;
// @ts-expect-error
const wrong: number = goog.string.trim(path);
// @ts-expect-error
const alsoWrong: string[] = map(['a'], (word) => word.length);`;

/** The five ways to use the package that `workspace()` has installed as `name`. */
function specifyUses(name, workspace) {
  const node = (type, script) =>
    succeed(process.execPath, [`--input-type=${type}`, '-e', script], workspace().folder);

  it(`is used as ${name} by goog.require`, async () => {
    for (const entry of [name, `${name}/closure/goog/bootstrap/nodejs`]) {
      expect(
        await node(
          'commonjs',
          `require('${entry}'); goog.require('goog.Uri'); console.log(new goog.Uri('/a').getPath())`,
        ),
      ).toBe('/a\n');
    }
  });

  it(`gives as ${name} the paths of its files, with or without their .js`, () => {
    const {resolve} = createRequire(workspace().path('app.js'));
    const files = ['base', 'base.js', 'array/array', 'conformance_proto.txt'];
    expect(files.map((file) => path.basename(resolve(`${name}/closure/goog/${file}`)))).toEqual([
      'base.js',
      'base.js',
      'array.js',
      'conformance_proto.txt',
    ]);
  });

  it(`gives as ${name} its stylesheets and images`, () => {
    const {resolve} = createRequire(workspace().path('app.js'));
    const files = ['css/menu.css', 'css/editor/bubble.css', 'images/tree/cleardot.gif'];
    for (const file of files.flatMap((file) => [file, `closure/goog/${file}`]))
      expect(path.basename(resolve(`${name}/${file}`))).toBe(path.basename(file));
  });

  it(`is used as ${name} by an ADVANCED compile with a glob`, async () => {
    workspace().write({
      'app.js':
        "goog.module('app'); const Deferred = goog.require('goog.async.Deferred'); Deferred.succeed(7).addCallback((n) => console.log(n));",
    });
    const inputs = [`node_modules/${name}/**.js`, 'app.js'].map(
      (glob) => `--js=${workspace().path(glob)}`,
    );
    const {code, warnings} = await runCompiler([
      ...inputs,
      '--dependency_mode=PRUNE',
      '--entry_point=goog:app',
      '--warning_level=VERBOSE',
    ]);
    expect([warnings, evaluate(code).logged]).toEqual(['', ['7']]);
  });

  it(`is used as ${name} by import, with no global and with defines set first`, async () => {
    const script = `globalThis.CLOSURE_DEFINES = {'goog.DEBUG': false};
      const before = Object.keys(globalThis).length;
      const [{Uri}, {assert}] = await Promise.all([import('${name}/Uri'), import('${name}/asserts')]);
      console.log(new Uri('?a=b').getParameterValue('a'), assert(0), Object.keys(globalThis).length - before);`;
    expect(await node('module', script)).toBe('b 0 0\n');
  });

  it(`is used as ${name} by tsc --strict`, async () => {
    workspace().write({'typed.ts': TYPED(name)});
    const check = (...flags) =>
      succeed(
        process.execPath,
        [
          inProject('node_modules/typescript/bin/tsc'),
          '--strict',
          '--noEmit',
          '--target',
          'es2020',
          ...flags,
          'typed.ts',
        ],
        workspace().folder,
      );
    expect([
      await check('--module', 'nodenext'),
      await check('--module', 'esnext', '--moduleResolution', 'bundler', '--skipLibCheck'),
    ]).toEqual(['', '']);
  });

  it(`is used as ${name} by esbuild, which keeps only what is used`, async () => {
    const stdin = {
      contents: `import {binarySearch} from '${name}/array'; console.log(binarySearch([1, 2], 2));`,
      resolveDir: workspace().folder,
    };
    const [{text}] = (await esbuild.build({stdin, bundle: true, minify: true, write: false}))
      .outputFiles;
    expect(evaluate(text).logged).toEqual(['1']);
    expect(text.length).toBeLessThan(500);
  });
}

describe('the packed tarball', () => {
  let tarball, workspace;
  beforeAll(async () => {
    tarball = await packTarball();
    workspace = await install({
      reclosure: `file:${tarball.file}`,
      [OLD_NAME]: `file:${tarball.file}`,
    });
  }, INSTALL_TIME_LIMIT);

  specifyUses('reclosure', () => workspace);
  specifyUses(OLD_NAME, () => workspace);

  it('holds only what users need, and brings neither the compiler nor the original', async () => {
    expect(new Set(tarball.paths.map((file) => file.split('/')[0]))).toEqual(
      new Set([
        'LICENSE',
        'README.md',
        'closure',
        'data',
        'dist',
        'docs',
        'package.json',
        'third_party',
      ]),
    );
    expect(tarball.paths.filter((file) => file.startsWith('data/'))).toEqual(['data/LICENSE']);
    workspace.write({'a/main.js': "goog.require('goog.retired.Banner');", 'b/main.js': ''});
    const reclosure = async (...args) =>
      (await workspace.run(workspace.path('node_modules/.bin/reclosure'), ...args)).stderr;
    expect(await reclosure('compile', 'b/main.js')).toBe(
      'This needs Closure Compiler. Install it with: npm install --save-dev google-closure-compiler\n',
    );
    expect(await reclosure('deps', 'a')).toContain('name a copy of that with --fallback');
  });

  it('passes publint and Are the Types Wrong for its ES modules', async () => {
    const {messages} = await publint({
      pkgDir: workspace.path('node_modules/reclosure'),
      pack: false,
    });
    expect(
      messages.filter(
        (message) => /dist\/esm/.test(JSON.stringify(message)) || message.type === 'error',
      ),
    ).toEqual([]);
    // One of each kind. All of them take minutes, and `npm run release` checks those.
    const entries =
      `. ./global ./goog ./array ./Uri ./Uri/QueryData ./Promise ./structs/Map ./vec/mat4f
      ./disposable/IDisposable ./i18n/locale/de`.split(/\s+/);
    expect(await checkEntryTypes(tarball.file, entries)).toEqual([]);
  });
});

const firstCommandsOf = (page) =>
  /```sh\n([^]*?)```/.exec(fs.readFileSync(inProject(page), 'utf8'))[1];

describe('the package from a git URL, installed as the README says', () => {
  let workspace, printed;
  beforeAll(async () => {
    workspace = new Workspace({
      'package.json': '{"type": "module"}',
      'src/main.js': "goog.require('goog.Uri');",
    });
    const parent = new Workspace();
    fs.renameSync(workspace.folder, (workspace.folder = parent.path('project')));
    const repository = await copyOfCheckout(false, parent.path('reclosure'));
    const identity = [
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.com',
      '-c',
      'commit.gpgsign=false',
    ];
    for (const args of [
      ['init', '-q'],
      ['add', '-A'],
      [...identity, 'commit', '-qm', 'Snapshot'],
    ])
      await succeed('git', args, repository);
    workspace.write({'.npmrc': 'prefer-offline=true\naudit=false\nfund=false\n'});
    const {status, stdout, stderr} = await run('sh', ['-ec', firstCommandsOf('README.md')], {
      cwd: workspace.folder,
      // This checkout has just made the same translations.
      env: {...process.env, RECLOSURE_CACHE: CACHE},
    });
    if (status !== 0) throw new Error(`The README's commands failed:\n${stdout}${stderr}`);
    printed = stdout;
  }, INSTALL_TIME_LIMIT);

  it('is checked by the same commands as the guide gives', () => {
    expect(printed).toContain('This project can switch.');
    expect(firstCommandsOf('docs/migrating.md')).toBe(firstCommandsOf('README.md'));
  });

  specifyUses(OLD_NAME, () => workspace);
});
