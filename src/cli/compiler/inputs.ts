import path from 'node:path';
import MagicString from 'magic-string';
import {refuseProblems, type Problem} from '../errors.js';
import {toSlashes} from '../files/paths.js';
import {readText} from '../files/read.js';
import type {Graph} from '../project/graph.js';
import {GOOG, parse} from '../project/library.js';
import {emptyUnit, scan, type Unit} from '../project/unit.js';

export const BASE: Unit = {...emptyUnit(path.join(GOOG, 'base.js'), 'library'), isBase: true};

/** The further files whose types `loaded` names with `goog.requireType`. The compiler reads them, and emits nothing for them. */
export function typeOnlyUnits(graph: Graph, loaded: Unit[]): Unit[] {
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
