import path from 'node:path';
import type {Graph} from './graph.js';
import type {Listing, Unit} from './unit.js';

/** A single-quoted literal that is safe in a script element too. */
function quote(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'");
  return `'${escaped.replace(/[<\u2028\u2029]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`)}'`;
}

/** ClojureScript reads these with a pattern: a call to a line, single quotes, and always four arguments. */
export function printListing({path: file, provides, requires, flags}: Listing): string {
  const list = (names: string[]) => `[${names.map(quote).join(', ')}]`;
  const entries = Object.entries(flags).map(([key, value]) => `${quote(key)}: ${quote(value)}`);
  return `goog.addDependency(${quote(file)}, ${list(provides)}, ${list(requires)}, {${entries.join(', ')}});\n`;
}

/** The line for `unit`. `pathOf` gives a file's path from base.js. */
export function listingFor(unit: Unit, graph: Graph, pathOf: (unit: Unit) => string): Listing {
  const imported = unit.imports.flatMap(({name}) => graph.unitAt(name) ?? []);
  const importPath = (other: Unit) =>
    other.origin === 'library' ? path.basename(other.file) : pathOf(other);
  return {
    path: pathOf(unit),
    provides: unit.provides.map(({name}) => name).sort(),
    requires: [...new Set([...imported.map(importPath), ...unit.requires.map(({name}) => name)])],
    flags: unit.module ? {lang: 'es6', module: unit.module} : {},
  };
}
