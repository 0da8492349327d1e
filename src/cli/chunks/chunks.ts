/** Reads the values of `--chunk`, and decides which files each chunk holds. */
import {note, UserError} from '../errors.js';
import type {Graph} from '../project/graph.js';
import {closest} from '../project/suggest.js';
import type {Unit} from '../project/unit.js';

/** The chunk of the program's own entry points, which the page loads. Every other descends from it. */
export const MAIN = 'main';

export interface Chunk {
  name: string;
  namespaces: string[];
  /** The chunks that run before it, apart from the main one. */
  parents: string[];
}

const listOf = (text = ''): string[] =>
  [...new Set(text.split(',').map((word) => word.trim()))].filter(Boolean);

function readChunk(value: string): Chunk {
  const refuse = (cause: string) => new UserError(`--chunk ${value}: ${cause}`);
  const [name, namespaces, parents, ...rest] = value.split(':');
  const chunk = {
    name,
    namespaces: listOf(namespaces),
    parents: listOf(parents).filter((parent) => parent !== MAIN),
  };
  if (rest.length || !chunk.namespaces.length || /^(\d+|auto)$/.test(namespaces))
    throw refuse(
      'write it as NAME:NAMESPACE,… or NAME:NAMESPACE,…:PARENT,…. The files are worked out for you.',
    );
  if (!/^[a-z]\w*$/i.test(name))
    throw refuse('a name starts with a letter, and has only letters, digits and underscores.');
  if (name === MAIN)
    throw refuse(`'${MAIN}' is the chunk of --namespace and --input. Choose another name.`);
  return chunk;
}

/** The chunks that `values` name, each after its parents. */
export function readChunks(values: string[]): Chunk[] {
  const given = new Map<string, Chunk>();
  const fileNames = new Set<string>();
  for (const chunk of values.map(readChunk)) {
    // Some file systems ignore case.
    if (fileNames.has(chunk.name.toLowerCase()))
      throw new UserError(`--chunk ${chunk.name}: two chunks have this name.`);
    fileNames.add(chunk.name.toLowerCase());
    given.set(chunk.name, chunk);
  }
  const ordered = new Set<Chunk>();
  const visit = (chunk: Chunk, trail: string[]): void => {
    const path = [...trail, chunk.name];
    if (ordered.has(chunk)) return;
    if (trail.includes(chunk.name))
      throw new UserError(`--chunk ${chunk.name}: its parents form a cycle: ${path.join(' -> ')}.`);
    for (const name of chunk.parents) {
      const parent = given.get(name);
      if (!parent) {
        const guess = closest(name, [...given.keys()]);
        throw new UserError(
          `--chunk ${chunk.name}: there is no chunk '${name}' to be its parent.${guess ? ` Did you mean '${guess}'?` : ''}`,
        );
      }
      visit(parent, path);
    }
    ordered.add(chunk);
  };
  for (const chunk of given.values()) visit(chunk, []);
  return [...ordered];
}

export const entriesOfChunk = (graph: Graph, {name, namespaces}: Chunk): Unit[] =>
  namespaces.map((namespace) => graph.entryFor(namespace, `--chunk ${name}:`));

/**
 * The name of the chunk that holds each file: the last that is sure to have run wherever the file
 * is required. `entries` are those of the main chunk.
 */
export function assignFiles(graph: Graph, entries: Unit[], chunks: Chunk[]): Map<Unit, string> {
  const lineage = new Map([[MAIN, new Set([MAIN])]]);
  for (const {name, parents} of chunks) {
    const inherited = parents.flatMap((parent) => [...lineage.get(parent)!]);
    lineage.set(name, new Set([MAIN, ...inherited, name]));
  }
  const lastInCommon = (one: string, other: string) =>
    [...lineage.get(one)!].findLast((name) => lineage.get(other)!.has(name))!;

  const homes = new Map<Unit, string>();
  const claims = [
    ...chunks.flatMap((chunk) =>
      entriesOfChunk(graph, chunk).map((unit) => ({unit, by: chunk.name})),
    ),
    ...entries.map((unit) => ({unit, by: MAIN})),
  ];
  for (let claim; (claim = claims.pop());) {
    const {unit, by} = claim;
    const home = lastInCommon(homes.get(unit) ?? by, by);
    if (home === homes.get(unit)) continue;
    // What it requires has to move up with it.
    homes.set(unit, home);
    for (const reference of [...unit.imports, ...unit.requires])
      claims.push({unit: graph.follow(reference, [])!, by: home});
  }

  for (const {name, namespaces} of chunks) {
    for (const namespace of namespaces) {
      const home = homes.get(graph.providerOf(namespace)!);
      if (home !== name)
        note(
          `warning: --chunk ${name}: ${namespace} is also required outside this chunk, so it goes into ${home}. Use goog.requireType there.`,
        );
    }
  }
  return homes;
}
