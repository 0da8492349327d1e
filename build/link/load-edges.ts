/**
 * Programs use namespaces that they never required, because the original happened to load them.
 * This makes our files load those too.
 */
import fs from 'node:fs';
import {canUse} from '../folders.js';
import {reachable} from '../graph.js';
import {inProject} from '../project.js';
import {parentOf} from '../sources.js';
import {byNamespace, type TreeFile} from './tree-file.js';

export const LOADS = 'build/facts/loads.json';

/** A file of the original: its namespaces, and those that it requires, each joined by spaces. */
export type Loads = Record<string, string>;

/** For each namespace of the original, the ones that load directly with it. */
function originalEdges(): Map<string, string[]> {
  const rows = Object.entries(JSON.parse(fs.readFileSync(inProject(LOADS), 'utf8')) as Loads);
  return new Map(
    rows.flatMap(([provides, requires]) => {
      const together = `${provides} ${requires}`.trim().split(' ');
      return provides.split(' ').map((name) => [name, together]);
    }),
  );
}

/** Adds to the `requires` of `files`, wherever that closes no cycle and stays within what the tier may use. */
export function addLoadEdges(files: TreeFile[]): void {
  const byName = byNamespace(files);
  const next = ({requires}: TreeFile) => requires.flatMap((name) => byName.get(name) ?? []);
  const loaded = new Map(files.map((file) => [file, new Set(reachable([file], next))]));
  const connect = (from: TreeFile, name: string): void => {
    const to = byName.get(name);
    if (!to || !canUse(from.tier, to.tier)) return;
    // A member is there as soon as its parent is.
    if (to.isAlias) return connect(from, to.requires[0]);
    if (loaded.get(from)!.has(to) || loaded.get(to)!.has(from)) return;
    from.requires.push(name);
    for (const set of loaded.values())
      if (set.has(from)) for (const file of loaded.get(to)!) set.add(file);
  };

  const edges = originalEdges();
  const withIt = (name: string) => edges.get(name) ?? [];
  // Of two siblings that the original loaded together, the first loads the other.
  const firsts = [...edges].filter(([name, [first]]) => name === first).map(([name]) => name);
  for (const [name, together] of edges) {
    const file = byName.get(name);
    if (file && name === together[0])
      for (const other of together) if (edges.get(other) === together) connect(file, other);
  }
  for (const name of reachable([...firsts, ...edges.keys()], withIt)) {
    const file = byName.get(name);
    if (!file || file.isAlias) continue;
    for (const other of reachable([name], withIt).reverse()) connect(file, other);
  }
  // The compiler finds a type that is nested in a namespace only if the parent loads first, or if
  // the type's own module is loaded.
  for (const file of files.filter(({hasNestedTypes}) => hasNestedTypes)) {
    const [name] = file.provides;
    const parent = byName.get(parentOf(name));
    // Its globals could clash with the program's.
    if (!parent?.hasGlobals) connect(file, parentOf(name));
    if (parent?.form !== 'module' || !loaded.get(parent)!.has(file)) continue;
    for (const {isAliasOfClass, requires, provides} of files)
      if (isAliasOfClass && requires[0] === name) parent.requires.push(provides[0]);
  }
}
