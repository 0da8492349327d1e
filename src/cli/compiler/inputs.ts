import fs from 'node:fs';
import path from 'node:path';
import MagicString from 'magic-string';
import {refuseProblems, type Problem} from '../errors.js';
import {findScripts} from '../files/find.js';
import {toSlashes} from '../files/paths.js';
import {readText} from '../files/read.js';
import type {Graph} from '../project/graph.js';
import {GOOG, parse} from '../project/library.js';
import {emptyUnit, scan, type Unit} from '../project/unit.js';
import {flagValues} from './flags.js';

export const BASE: Unit = {...emptyUnit(path.join(GOOG, 'base.js'), 'library'), isBase: true};

/** Names an input that exists only in memory. */
export const generated = (name: string): string => path.resolve(`reclosure-${name}.js`);

/** The further files whose types `loaded` names with `goog.requireType`. The compiler reads them, and emits nothing for them. */
function typeOnlyUnits(graph: Graph, loaded: Unit[]): Unit[] {
  const all = [...loaded];
  const done = new Set(loaded);
  const problems: Problem[] = [];
  for (const unit of all) {
    // A deps.js does not list these.
    const {typeRequires} = unit.origin === 'project' ? unit : scan(parse(unit.file), unit.origin);
    const more = graph.order(
      typeRequires.flatMap((reference) => graph.follow(reference, problems) ?? []),
      done,
    );
    for (const found of more.units) all.push(found);
    problems.push(...more.problems);
  }
  refuseProblems(problems);
  return all.slice(loaded.length);
}

/** What the compiler needs of the graph for a program that loads `loaded`, apart from externs. */
export const unitsToCompile = (graph: Graph, loaded: Unit[]): Unit[] => [
  BASE,
  ...loaded,
  ...typeOnlyUnits(graph, loaded),
];

/** The project's `@externs` files, less those that the compiler's `flags` name, as it refuses one twice. */
export function externsOf(graph: Graph, flags: string[]): Unit[] {
  const found = graph.project.filter(({isExterns}) => isExterns);
  const given = found.length ? findScripts(flagValues(flags, '--externs'), []) : [];
  const named = new Set(given.map((file) => fs.realpathSync(file)));
  return found.filter(({file}) => !named.has(fs.realpathSync(file)));
}

/** The text of an ES module in which any library's goog.js is ours: the compiler knows only the one beside base.js. */
function importingOurs(unit: Unit): string {
  const {text, tree} = parse(unit.file);
  const code = new MagicString(text);
  const ours = toSlashes(path.relative(path.dirname(unit.file), path.join(GOOG, 'goog.js')));
  for (const statement of tree.body) {
    if (
      statement.type !== 'ImportDeclaration' ||
      !String(statement.source.value).endsWith('/goog/goog.js')
    )
      continue;
    code.update(statement.source.start, statement.source.end, JSON.stringify(`./${ours}`));
  }
  return code.toString();
}

/** The text of each of `units`, by path. */
export const readSources = (units: Unit[]): Map<string, string> =>
  new Map(
    units.map((unit) => [
      unit.file,
      unit.imports.length ? importingOurs(unit) : readText(unit.file),
    ]),
  );
