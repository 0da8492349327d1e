import {execFile} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {promisify} from 'node:util';
import {gzipSync} from 'node:zlib';
import {commandOfPackage, compilerCommand} from '../../src/cli/compiler/locate.js';
import {inProject, ROOT} from './paths.js';

export interface Compiled {
  code: string;
  warnings: string;
}

/** The flags for a production bundle for today's browsers. */
export const PRODUCTION = [
  '--define=goog.DEBUG=false',
  '--language_out=ECMASCRIPT_2020',
  '--rewrite_polyfills=false',
];

export const gzippedSize = (code: string): number => gzipSync(code, {level: 9}).length;

/** The manifest of the oldest compiler that the tree supports. */
export const OLDEST_COMPILER = fs.realpathSync(
  inProject('node_modules/closure-compiler-oldest/package.json'),
);

export const COMPILERS = {
  oldest: commandOfPackage(OLDEST_COMPILER),
  newest: compilerCommand(ROOT),
};

/** Runs the compiler itself, in ADVANCED mode. */
export async function runCompiler(
  flags: string[],
  [command, ...leading]: string[] = COMPILERS.newest,
): Promise<Compiled> {
  const {stdout, stderr} = await promisify(execFile)(
    command,
    [...leading, '--compilation_level=ADVANCED', ...flags],
    {maxBuffer: Infinity},
  );
  return {code: stdout, warnings: stderr};
}

/** Compiles the program at `entry`, among `files`, against the whole library at `root`, as a project's build does. */
export function compileAgainst(
  root: string,
  files: string[],
  entry: string,
  flags: string[] = [],
): Promise<Compiled> {
  const library = ['closure/goog', 'third_party/closure/goog'].map((folder) =>
    path.join(root, folder, '**.js'),
  );
  return runCompiler([
    '--dependency_mode=PRUNE',
    `--entry_point=goog:${entry}`,
    ...flags,
    ...library,
    ...files,
  ]);
}
