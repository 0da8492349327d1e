import fs from 'node:fs';
import {SourceMap} from 'node:module';
import path from 'node:path';
import {pathToFileURL} from 'node:url';
import {inProject, ORIGINAL} from '../../scripts/support/paths.ts';
import {compilerCommand} from '../../src/cli/compiler/locate.ts';
import {useBrowser} from '../support/browser.js';
import {evaluate, Workspace} from '../support/workspace.js';

const SOURCES = {
  'static/app.js':
    "goog.provide('pr');\ngoog.require('pr.sum');\nconsole.log(globalThis.total = pr.sum.of([1, 2])) // no line break",
  'static/sum.js':
    "goog.module('pr.sum');\ngoog.module.declareLegacyNamespace();\nconst array = goog.require('goog.array');\nexports.of = (items) => array.reduce(items, (a, b) => a + b, 0);",
  'static/unused.js': "goog.provide('pr.unused');",
};
const SCRIPT =
  'bundle --root=static --namespace=pr --output_mode=script --output_file=app-calc.js static/app.js';

describe('reclosure bundle', () => {
  const open = useBrowser();

  it('lists base.js and then just the needed files, in order', async () => {
    const files = (
      await new Workspace(SOURCES).succeed('bundle --root static --input static/app.js')
    ).stdout
      .trim()
      .split('\n');
    expect([path.basename(files[0]), ...files.slice(-2)]).toEqual([
      'base.js',
      'static/sum.js',
      'static/app.js',
    ]);
  });

  it('lists what is required only as a type too, so that the compiler takes the list as it is', async () => {
    const workspace = new Workspace({
      'main.js':
        "goog.require('goog.events');\ngoog.requireType('later');\nconsole.log(typeof goog.events.listen);",
      'later.js': "goog.provide('later');",
    });
    const files = (await workspace.succeed('bundle -r . -i main.js')).stdout.trim().split('\n');
    expect(files).toContain('later.js');
    const {stdout, stderr} = await workspace.run(
      ...compilerCommand(workspace.folder),
      '-O=ADVANCED',
      ...files,
    );
    expect([stderr, evaluate(stdout).logged]).toEqual(['', ['function']]);
  });

  it('writes a script that runs in a page with no other request, and in Node', async () => {
    const workspace = new Workspace({
      ...SOURCES,
      'index.html': '<script src="app-calc.js"></script>',
    });
    await workspace.succeed(SCRIPT);
    const page = await open(pathToFileURL(workspace.path('index.html')).href);
    expect([
      await page.evaluate('total'),
      page.errors,
      page.requested.map((file) => path.basename(file)),
    ]).toEqual([3, [], ['index.html', 'app-calc.js']]);
    expect((await workspace.run(process.execPath, 'app-calc.js')).stdout).toBe('3\n');
  });

  it('maps the script back to its sources', async () => {
    const workspace = new Workspace(SOURCES);
    await workspace.succeed(SCRIPT);
    const line = workspace
      .read('app-calc.js')
      .split('\n')
      .findIndex((text) => text.startsWith('exports.of'));
    const {originalSource, originalLine} = new SourceMap(
      JSON.parse(workspace.read('app-calc.js.map')),
    ).findEntry(line, 0);
    expect([originalSource, originalLine]).toEqual(['static/sum.js', 3]);
  });

  it('passes over copies of either library, and earlier bundles, in a root', async () => {
    const workspace = new Workspace(SOURCES);
    fs.symlinkSync(ORIGINAL, workspace.path('static/closure-library'));
    fs.cpSync(inProject('closure'), workspace.path('static/ours/closure'), {recursive: true});
    await workspace.succeed('bundle -r static -n pr --output_mode script -o static/earlier.js');
    const {stdout, stderr} = await workspace.succeed('bundle -r static -n pr --output-mode script');
    expect([evaluate(stdout).logged, stderr]).toEqual([['3'], '']);
  });

  it('takes its earlier output for neither an entry point nor a source', async () => {
    const workspace = new Workspace({
      'main.js': "console.log('new');",
      'out.js': "var COMPILED=false;console.log('old');goog.provide('old');",
    });
    await workspace.succeed('bundle . --output_mode script -o out.js');
    expect(evaluate(workspace.read('out.js')).logged).toEqual(['new']);
  });

  it("writes the files that the compiler's flags name", async () => {
    const workspace = new Workspace(SOURCES);
    const {stdout, stderr} = await workspace.succeed(
      'bundle -r static -n pr --output_mode compiled -f --js=static/unused.js -f --create_source_map=%outname%.map -f',
      '--js_output_file out/my app.js',
    );
    expect([stdout, evaluate(workspace.read('out/my app.js')).logged]).toEqual(['', ['3']]);
    expect(JSON.parse(workspace.read('out/my app.js.map')).sources).toContain('../static/sum.js');
    expect(stderr).toContain('--js among the compiler flags adds nothing');
  });

  it('compiles with the given flags', async () => {
    const {stdout} = await new Workspace(SOURCES).succeed(
      'bundle -r static -n pr --output_mode=compiled --compiler_flags=--compilation_level=ADVANCED_OPTIMIZATIONS -f',
      '--output_wrapper /*mine*/%output%',
    );
    expect(evaluate(stdout).logged).toEqual(['3']);
    expect(stdout).toMatch(/^\/\*mine\*\/.{1,200}$/s);
  });
});
