/** Runs examples/links uncompiled and ADVANCED, on our library and on the original. */
import {execFileSync} from 'node:child_process';
import path from 'node:path';
import {compileAgainst, gzippedSize, PRODUCTION} from './support/compile.js';
import {inProject, ORIGINAL, ROOT} from './support/paths.js';

const SOURCES = inProject('examples/links/src');

const node = (args: string[], input?: string): string =>
  execFileSync(process.execPath, args, {input, encoding: 'utf8'});

function runUncompiled(library: string): string {
  const base = path.join(library, 'closure/goog');
  const deps = node([
    inProject('dist/cli/main.js'),
    'deps',
    '--root',
    SOURCES,
    '--closure_path',
    base,
  ]);
  return node(
    ['--input-type=commonjs'],
    `require(${JSON.stringify(library)});\n${deps}goog.require('links.main');`,
  );
}

function show(title: string, output: string): void {
  console.log(`\n${title}\n${output.trim().replace(/^/gm, '  ')}`);
}

for (const [name, library] of [
  ['Reclosure', ROOT],
  ['The original', ORIGINAL],
]) {
  show(`${name}, uncompiled`, runUncompiled(library));
  const {code} = await compileAgainst(
    library,
    [path.join(SOURCES, '*.js')],
    'links.main',
    PRODUCTION,
  );
  show(
    `${name}, ADVANCED: ${Buffer.byteLength(code)} bytes, ${gzippedSize(code)} gzipped`,
    node([], code),
  );
}
console.log(
  '\nTo open it in a browser: npm run example:links\nTo build the whole package: npm run build',
);
