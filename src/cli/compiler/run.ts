/** Runs Closure Compiler. Sources go in and results come out as JSON streams, so it touches no output file. */
import {spawn} from 'node:child_process';
import {text} from 'node:stream/consumers';
import {note, UserError} from '../errors.js';
import {display} from '../files/paths.js';
import {compilerCommand} from './locate.js';
import type {SourceMap} from './source-map.js';

export interface Job {
  /** The text of each input, by its path, in order. */
  sources: Map<string, string>;
  /** The paths of the inputs at which the program starts. */
  entries: string[];
  flags: string[];
  /** The program and leading arguments, if not the installed compiler. */
  command?: [string, ...string[]];
}

export interface Compiled {
  code: string;
  map: SourceMap;
}

export const hasFlag = (flags: string[], ...names: string[]): boolean =>
  flags.some((flag) => names.includes(flag.split('=')[0]));

/** The last value of a flag, which is given as `--name=value` or as two words. */
export function flagValue(flags: string[], name: string): string | undefined {
  const at = flags.findLastIndex((flag) => hasFlag([flag], name));
  if (at < 0) return undefined;
  return flags[at] === name ? flags[at + 1] : flags[at].slice(name.length + 1);
}

/** Tells whether the compiler will give no code, so that an earlier output must stay. */
export const isCheckOnly = (flags: string[]): boolean =>
  flags.some((flag) => /^--checks[_-]only(=true)?$/.test(flag));

/** One value of `--compiler_flags` may hold a flag, a space and its argument. */
export const splitFlags = (flags: string[]): string[] =>
  flags.flatMap((flag) => /^(--?\w+) +(.*)/s.exec(flag)?.slice(1) ?? flag);

/** Shows the seconds so far, on a terminal. Returns the function that takes the line away. */
function showProgress(label: string): () => void {
  if (!process.stderr.isTTY) return () => {};
  const start = Date.now();
  const draw = () =>
    process.stderr.write(`\r${label}… ${((Date.now() - start) / 1000).toFixed(1)} s`);
  const timer = setInterval(draw, 100);
  draw();
  return () => {
    clearInterval(timer);
    process.stderr.write('\r\x1b[K');
  };
}

export async function runCompiler({
  sources,
  entries,
  flags,
  command = compilerCommand(process.cwd()),
}: Job): Promise<Compiled> {
  if (hasFlag(flags, '--chunk', '--module')) {
    throw new UserError(
      '--chunk makes several outputs, which is not supported here. Give the compiler the files of `bundle --output_mode=list`.',
    );
  }
  const pruning = hasFlag(flags, '--dependency_mode')
    ? []
    : ['--dependency_mode=PRUNE', ...entries.map((file) => `--entry_point=${display(file)}`)];
  const [program, ...leading] = command;
  const child = spawn(program, [
    ...leading,
    '--json_streams=BOTH',
    '--create_source_map=%outname%.map',
    ...pruning,
    ...flags,
  ]);
  const exited = new Promise((resolve, reject) => {
    child
      .on('close', resolve)
      .on('error', ({message}) => reject(new UserError(`Could not run the compiler: ${message}`)));
  });
  // The compiler stops reading when it rejects a flag, and says why itself.
  child.stdin
    .on('error', () => {})
    .end(JSON.stringify([...sources].map(([file, src]) => ({path: display(file), src}))));

  const hideProgress = showProgress(`Compiling ${sources.size} files`);
  const [status, output, report] = await Promise.all([
    exited,
    text(child.stdout),
    text(child.stderr),
  ]).finally(hideProgress);
  const diagnostics = report.replace(/^\s+at [\w.$/]+\(.*\n?/gm, '').trim();
  if (status !== 0)
    throw new UserError(
      diagnostics || output.trim() || `The compiler exited with status ${String(status)}.`,
    );
  if (diagnostics) note(diagnostics);

  // With --checks_only there is no output.
  const [result] = (output.startsWith('[') ? JSON.parse(output) : []) as Array<{
    src: string;
    source_map?: string;
  }>;
  const map = JSON.parse(result?.source_map || '{"sources": []}') as SourceMap;
  const textByName = new Map([...sources].map(([file, src]) => [display(file), src]));
  const sourcesContent = map.sources.map((name) => textByName.get(name) ?? null);
  return {code: result?.src ?? '', map: {sourcesContent, ...map} as SourceMap};
}
