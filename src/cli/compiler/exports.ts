/** Keeps the names that `--export` gives callable from outside the compiled program. */
import {
  keysOf,
  membersNamed,
  NameTable,
  withAncestors,
  type Definition,
} from '../analysis/names.js';
import {UserError} from '../errors.js';
import type {Graph} from '../project/graph.js';
import {parse} from '../project/library.js';
import {closest} from '../project/suggest.js';
import type {Unit} from '../project/unit.js';

const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

/** The namespace that holds an exported `name`. */
export function namespaceOf(name: string, graph: Graph): string {
  const namespace = graph.namespaceOf(name);
  if (!namespace)
    throw new UserError(`--export ${name}: ${graph.explainUnknown(name.replace(/\.[^.]*$/, ''))}`);
  return namespace;
}

const publicKeys = (owners: Definition[]): string[] =>
  keysOf(owners).filter(
    (key) => IDENTIFIER.test(key) && !owners.some(({members}) => members.get(key)?.isPrivate),
  );

/**
 * A goog.module that publishes `names`, and externs that keep their members' names. Externs, as
 * `goog.exportProperty` would not keep fields, nor the overrides of a subclass that is written outside.
 */
export function exportSources(
  names: string[],
  graph: Graph,
  units: Unit[],
): {entry: string; externs: string} {
  const table = new NameTable();
  for (const unit of units) table.add(parse(unit.file), unit);
  const requires = new Map<string, string>();
  const calls: string[] = [];
  const kept = new Set<string>();

  function expressionFor(name: string): string {
    const namespace = namespaceOf(name, graph);
    if (!requires.has(namespace)) requires.set(namespace, `exported${requires.size}`);
    return requires.get(namespace) + name.slice(namespace.length);
  }

  function publish(name: string, value: Definition[], above: Definition[]): void {
    const isNamespace =
      !value.some(({hasValue}) => hasValue) ||
      (graph.providerOf(name) && !value.some(({isFunction, isOpaque}) => isFunction || isOpaque));
    if (!isNamespace) calls.push(`goog.exportSymbol('${name}', ${expressionFor(name)});`);
    if (value.some((definition) => above.includes(definition))) return;
    for (const key of publicKeys(membersNamed(withAncestors(value), 'prototype'))) kept.add(key);
    for (const key of publicKeys(value).filter((member) => member !== 'prototype')) {
      publish(`${name}.${key}`, membersNamed(value, key), [...above, ...value]);
    }
  }

  for (const name of names) {
    const method = /^(.*)\.prototype\.([^.]+)$/.exec(name);
    const value = table.find(name);
    const owner = name.replace(/\.[^.]*$/, '');
    if (!value.length && !table.find(owner).some(({isOpaque}) => isOpaque)) {
      const guess = closest(
        name,
        keysOf(table.find(owner)).map((key) => `${owner}.${key}`),
      );
      throw new UserError(
        `--export ${name}: nothing defines this name.${guess ? ` Did you mean '${guess}'?` : ''}`,
      );
    }
    if (method) kept.add(method[2]);
    else if (value.length) publish(name, value, []);
    else calls.push(`goog.exportSymbol('${name}', ${expressionFor(name)});`);
  }
  const header = [...requires].map(
    ([namespace, alias]) => `const ${alias} = goog.require('${namespace}');`,
  );
  const overview = '/** @fileoverview @suppress {accessControls, deprecated} */';
  return {
    entry: [overview, "goog.module('reclosure.exports');", ...header, ...calls].join('\n'),
    externs: [
      '/** @fileoverview @externs @suppress {checkTypes, duplicate} */',
      ...[...kept].map((key) => `Object.prototype.${key};`),
    ].join('\n'),
  };
}
