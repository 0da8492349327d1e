/** Turns the compilation of a program into one of its chunks. */
import {createHash} from 'node:crypto';
import {hasFlag} from '../compiler/flags.js';
import {generated} from '../compiler/inputs.js';
import type {Job} from '../compiler/run.js';
import {UserError} from '../errors.js';
import type {Graph} from '../project/graph.js';
import type {Unit} from '../project/unit.js';
import {assignFiles, entriesOfChunk, MAIN, type Chunk} from './chunks.js';
import {markerSources, TABLE_REQUIRES, tableSource} from './scripts.js';

/** These would hide one chunk's names from the next, or move files between chunks. */
const CONFLICTING = [
  '--isolation_mode',
  '--output_wrapper',
  '--output_wrapper_file',
  '--chunk_wrapper',
  '--chunk_output_type',
  '--rename_prefix_namespace',
  '--dependency_mode',
];

/** The parameter through which a chunk reaches the others' names. It must hide no global of the page. */
const SHARED = '$_$';

const supportOf = (graph: Graph): Unit[] => TABLE_REQUIRES.map((name) => graph.providerOf(name)!);

/** The files that a program with `chunks` starts at, besides its own entry points. */
export const furtherEntries = (graph: Graph, chunks: Chunk[]): Unit[] =>
  chunks.length
    ? [...supportOf(graph), ...chunks.flatMap((chunk) => entriesOfChunk(graph, chunk))]
    : [];

/** Keeps ADVANCED's short names in one global object, whose name differs from other programs'. */
function wrapperFlags(chunks: Chunk[], entries: Unit[]): string[] {
  const identity = JSON.stringify([entries.map(({provides}) => provides[0]?.name), chunks]);
  const holder = `this.reclosure$${createHash('sha256').update(identity).digest('hex').slice(0, 6)}`;
  const wrapper = (name: string, argument: string) =>
    `--chunk_wrapper=${name}:(function(${SHARED}){%s}).call(this,${argument});`;
  return [
    `--rename_prefix_namespace=${SHARED}`,
    wrapper(MAIN, `${holder}={}`),
    ...chunks.map(({name}) => wrapper(name, holder)),
  ];
}

/** Divides `job`, whose sources include all that `chunks` need. `loaded` are those files, in order. */
export function splitJob(
  job: Job,
  {graph, entries, loaded}: {graph: Graph; entries: Unit[]; loaded: Unit[]},
  chunks: Chunk[],
  isAdvanced: boolean,
): Job {
  const conflict = CONFLICTING.find((flag) => hasFlag(job.flags, flag));
  if (conflict)
    throw new UserError(`${conflict} cannot be used with --chunk, which sets that itself.`);
  const homes = assignFiles(graph, [...supportOf(graph), ...entries], chunks);
  const filesOf = (name: string) =>
    loaded.filter((unit) => homes.get(unit) === name).map(({file}) => file);

  const sources = new Map(job.sources).set(generated('chunks'), tableSource(chunks));
  const parts = chunks.map(({name, parents}) => {
    const [begin, end] = markerSources(name);
    sources.set(generated(`begin-${name}`), begin).set(generated(`end-${name}`), end);
    return {
      name,
      parents: parents.length ? parents : [MAIN],
      files: [generated(`begin-${name}`), ...filesOf(name), generated(`end-${name}`)],
    };
  });
  return {
    sources,
    // With every file an entry point, the compiler leaves each where it is, and in this order.
    entries: [
      ...new Set([generated('chunks'), ...filesOf(MAIN), ...job.entries]),
      ...parts.flatMap(({files}) => files),
    ],
    flags: [...job.flags, ...(isAdvanced ? wrapperFlags(chunks, entries) : [])],
    chunks: parts,
  };
}
