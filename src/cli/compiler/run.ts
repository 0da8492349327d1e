/** Runs Closure Compiler. Sources go in and results come out as JSON streams, so it touches no output file. */
import {spawn} from 'node:child_process';
import path from 'node:path';
import {text} from 'node:stream/consumers';
import {MAIN} from '../chunks/chunks.js';
import {note, UserError} from '../errors.js';
import {withTemporaryFile} from '../files/interrupt.js';
import {display} from '../files/paths.js';
import {hasFlag, printFlagFile, takeFlags} from './flags.js';
import {compilerCommand} from './locate.js';
import {locateSource, type SourceMap} from './source-map.js';

export interface Job {
  /** The text of each input, by its path, in order. */
  sources: Map<string, string>;
  /** The paths of the inputs at which the program starts. */
  entries: string[];
  flags: string[];
  /** The chunks after the main one, which has all other sources. Each comes after its parents. */
  chunks?: Array<{name: string; parents: string[]; files: string[]}>;
  /** The program and leading arguments, if not the installed compiler. */
  command?: [string, ...string[]];
}

export interface Compiled {
  code: string;
  map: SourceMap;
  /** The further chunks, by name. */
  chunks?: Map<string, Compiled>;
}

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

/** Gives what the compiler prints on standard output. Its diagnostics are shown, or thrown. */
async function execute([program, ...args]: string[], sources: Job['sources']): Promise<string> {
  const child = spawn(program, args);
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
  return output;
}

/** The compiler takes a chunk to be so many of its inputs in a row. */
function inChunks(
  sources: Job['sources'],
  chunks: Job['chunks'],
): {inputs: Job['sources']; flags: string[]} {
  if (!chunks) return {inputs: sources, flags: []};
  const later = new Set(chunks.flatMap(({files}) => files));
  const files = [...[...sources.keys()].filter((file) => !later.has(file)), ...later];
  return {
    inputs: new Map(files.map((file) => [file, sources.get(file)!])),
    flags: [
      `--chunk=${MAIN}:${files.length - later.size}`,
      ...chunks.map(
        ({name, parents, files}) => `--chunk=${name}:${files.length}:${parents.join()}`,
      ),
    ],
  };
}

/** Gives nothing if the flags ask for no code, as `--checks_only` does. What they ask for instead is printed. */
export async function runCompiler({
  sources,
  entries,
  flags,
  chunks,
  command = compilerCommand(process.cwd()),
}: Job): Promise<Compiled | undefined> {
  if (hasFlag(flags, '--chunk', '--module')) {
    throw new UserError(
      "The compiler's own --chunk is not supported here. Use `reclosure compile --chunk NAME:NAMESPACE`.",
    );
  }
  const pruning = hasFlag(flags, '--dependency_mode')
    ? []
    : ['--dependency_mode=PRUNE', ...entries.map((file) => `--entry_point=${display(file)}`)];
  // The compiler would map the names without escaping them, and would print a tree over the output.
  const {values: mappings, others} = takeFlags(flags, /^--source_map_location_mapping$/);
  const badMapping = mappings.find((mapping) => !mapping.includes('|'));
  if (badMapping !== undefined)
    throw new UserError(`--source_map_location_mapping ${badMapping}: write it as "path|url".`);
  const isPrinting = hasFlag(flags, '--print_tree', '--print_tree_json', '--print_ast');
  const passed = isPrinting ? takeFlags(others, /^--js_output_file$/).others : others;

  const {inputs, flags: chunking} = inChunks(sources, chunks);
  // A command line on Windows has room for only some hundred entry points.
  const output = await withTemporaryFile(
    'flags.txt',
    printFlagFile([
      '--json_streams=BOTH',
      '--create_source_map=%outname%.map',
      ...pruning,
      ...chunking,
      ...passed,
    ]),
    (file) => execute([...command, `--flagfile=${file}`], inputs),
  );
  if (!output.startsWith('[')) return void process.stdout.write(output);
  const results = JSON.parse(output) as Array<{path: string; src: string; source_map?: string}>;
  if (!results.length) return undefined;

  const textByName = new Map([...sources].map(([file, src]) => [display(file), src]));
  const read = ({src, source_map: mapText}: (typeof results)[number]): Compiled => {
    const map = JSON.parse(mapText || '{"sources": []}') as {sources: string[]};
    const sourcesContent = map.sources.map((name) => textByName.get(name) ?? null);
    const located = map.sources.map((name) => locateSource(name, mappings));
    return {code: src, map: {sourcesContent, ...map, sources: located} as SourceMap};
  };
  if (!chunks) return read(results[0]);
  const named = (name: string) =>
    read(results.find((one) => path.basename(one.path) === `${name}.js`)!);
  return {...named(MAIN), chunks: new Map(chunks.map(({name}) => [name, named(name)]))};
}
