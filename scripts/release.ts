/** Puts the tarball and the jar into release/, once each has worked outside the checkout. It publishes nothing. */
import {execFileSync} from 'node:child_process';
import {createHash} from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {checkEntryTypes} from './support/entry-types.js';
import {runCompiler} from './support/compile.js';
import {inProject, ROOT} from './support/paths.js';

const RELEASE = inProject('release');
const PROGRAM = "goog.require('goog.Uri'); console.log(new goog.Uri('/a?b=c').getQuery());";

const output = (cwd: string, command: string, ...args: string[]): string =>
  execFileSync(command, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
    shell: command === 'npm' && process.platform === 'win32',
  });

function expectOfNode(what: string, cwd: string, type: string, script: string): void {
  const printed = output(cwd, process.execPath, `--input-type=${type}`, '-e', script);
  if (printed !== 'b=c\n') throw new Error(`${what} printed ${JSON.stringify(printed)}.`);
  console.log(`Works: ${what}`);
}

function tryTarball(tarball: string, project: string): void {
  fs.writeFileSync(path.join(project, 'package.json'), '{}');
  output(
    project,
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    `google-closure-library@file:${tarball}`,
  );
  expectOfNode(
    'goog.require',
    project,
    'commonjs',
    `require('google-closure-library'); ${PROGRAM}`,
  );
  expectOfNode(
    'import',
    project,
    'module',
    "import {Uri} from 'google-closure-library/Uri'; console.log(new Uri('/a?b=c').getQuery());",
  );
  output(project, 'npm', 'exec', '--no', '--', 'reclosure', 'check', 'app.js');
  console.log('Works: reclosure check');
}

async function tryJar(jar: string, project: string): Promise<void> {
  // The compiler reads an archive only if its name ends in `.zip`.
  const archive = path.join(project, 'library.zip');
  fs.copyFileSync(jar, archive);
  const {code} = await runCompiler([
    `--jszip=${archive}`,
    `--js=${path.join(project, 'app.js')}`,
    '--dependency_mode=PRUNE',
    '--entry_point=goog:app',
  ]);
  expectOfNode('an ADVANCED compile against the jar', project, 'commonjs', code);
}

/** Gives the names of the files that it has put into `folder`. */
async function assemble(folder: string, project: string): Promise<string[]> {
  const [{filename, version}] = JSON.parse(
    output(ROOT, 'npm', 'pack', '--json', '--ignore-scripts', '--pack-destination', folder),
  ) as Array<{filename: string; version: string}>;
  const [jar, pom] = ['jar', 'pom'].map((kind) => {
    fs.copyFileSync(
      inProject(`dist/reclosure.${kind}`),
      path.join(folder, `reclosure-${version}.${kind}`),
    );
    return `reclosure-${version}.${kind}`;
  });
  fs.writeFileSync(path.join(project, 'app.js'), `goog.provide('app');\n${PROGRAM}`);
  tryTarball(path.join(folder, filename), project);
  await tryJar(path.join(folder, jar), project);
  const problems = await checkEntryTypes(path.join(folder, filename));
  if (problems.length) throw new Error(`Are the Types Wrong objects:\n${problems.join('\n')}`);
  console.log('Works: the types of every entry');
  return [filename, jar, pom];
}

const changes = output(ROOT, 'git', 'status', '--short');
if (changes) {
  console.error(`A release is made from a commit. Commit or undo these first:\n${changes}`);
  process.exit(1);
}
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'reclosure-release-'));
try {
  const [draft, project] = ['draft', 'project'].map((name) => path.join(scratch, name));
  for (const folder of [draft, project]) fs.mkdirSync(folder);
  const files = await assemble(draft, project);
  const sumOf = (file: string) =>
    createHash('sha256')
      .update(fs.readFileSync(path.join(draft, file)))
      .digest('hex');
  fs.writeFileSync(
    path.join(draft, 'SHA256SUMS'),
    files.map((file) => `${sumOf(file)}  ${file}\n`).join(''),
  );
  fs.rmSync(RELEASE, {recursive: true, force: true});
  fs.cpSync(draft, RELEASE, {recursive: true});
  console.log(`Wrote ${files.join(', ')} to release/. Nothing is published: see CONTRIBUTING.md.`);
} finally {
  fs.rmSync(scratch, {recursive: true});
}
