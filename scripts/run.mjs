// Runs scripts/<name>.ts, first installing what a fresh clone lacks. Plain JavaScript, as nothing is installed yet.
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
run(process.execPath, ['--import', 'tsx', 'build/main.ts']);
run(process.execPath, ['--import', 'tsx', `scripts/${name}.ts`, ...args]);
