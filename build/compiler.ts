import {spawnSync} from 'node:child_process';
import {compilerCommand} from '../src/cli/compiler/locate.js';
import {BuildError, ROOT} from './project.js';

/** Runs Closure Compiler in ADVANCED mode on files of the checkout. Any warning is an error. */
export function compileStrictly(flags: string[]): void {
  const [command, ...leading] = compilerCommand(ROOT);
  const strict = ['--compilation_level=ADVANCED', '--warning_level=VERBOSE'];
  const {status, stderr, error} = spawnSync(command, [...leading, ...strict, ...flags], {
    cwd: ROOT,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (error) throw error;
  if (status !== 0 || stderr.trim()) throw new BuildError(stderr.trim());
}
