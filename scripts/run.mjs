// Builds, and then runs scripts/<name>.ts unless the jar or the tree is all that is wanted.
// It first installs what a fresh clone lacks, so it is plain JavaScript.
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import {fileURLToPath} from 'node:url';

const cwd = fileURLToPath(new URL('..', import.meta.url));
const [name, ...args] = process.argv.slice(2);

function run(command, commandArgs, options) {
  const {status} = spawnSync(command, commandArgs, {cwd, stdio: 'inherit', ...options});
  if (status !== 0) process.exit(status ?? 1);
}

const modified = (file) => fs.statSync(cwd + file, {throwIfNoEntry: false})?.mtimeMs ?? 0;
if (modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
  console.log('Installing the development dependencies…');
  run('npm', ['ci', '--include=dev', '--ignore-scripts'], {shell: process.platform === 'win32'});
}
console.log('Building…');
const buildFlags = {
  jar: ['--jar', '--no-bundle'],
  release: ['--jar'],
  site: ['--no-bundle'],
  // The first whole build takes minutes, and the example needs little of it.
  start: modified('dist/esm') ? [] : ['--for', 'examples/links/src'],
  test: ['--jar'],
  tree: ['--no-bundle'],
};
run(process.execPath, ['--import', 'tsx', 'build/main.ts', ...(buildFlags[name] ?? [])]);
if (name === 'jar') console.log('Wrote dist/reclosure.jar and dist/reclosure.pom.');
else if (name !== 'tree') run(process.execPath, ['--import', 'tsx', `scripts/${name}.ts`, ...args]);
