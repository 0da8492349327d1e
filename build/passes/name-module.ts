/** Gives a goog.module its public name, readable requires, and the exports that its namespace has. */
import {tokTypes} from 'acorn';
import {full} from 'acorn-walk';
import type {Export} from '../program.js';
import {BuildError} from '../project.js';
import {lastSegment, PRIVATE_PREFIX, type Source, type Sources} from '../sources.js';
import {mapTypeNames, printDoc} from './jsdoc.js';
import {assignmentOf, dottedName, expressionOf, Script} from './script.js';
import {renameMembers, unlink} from './unlink.js';

export interface NamedModule {
  header: string;
  body: string;
  requires: string[];
}

/** Names that an alias must not shadow even where the file does not mention them. */
const RESERVED = [
  ...Object.values(tokTypes).flatMap(({keyword}) => keyword ?? []),
  ...'goog exports string object number window self static interface Error'.split(' '),
];

/** Every variable and type that `script` names. */
function namesIn(script: Script): Set<string> {
  const names = new Set(RESERVED);
  full(script.tree, (node) => {
    if (node.type === 'Identifier') names.add(node.name);
  });
  for (const comment of script.docComments) {
    mapTypeNames(script.textOf(comment), (name) => (names.add(name.split('.')[0]), name));
  }
  return names;
}

const capitalize = (word: string): string => word[0].toUpperCase() + word.slice(1);

/** The shortest ending of `namespace`, in camel case, that is still free. */
function freeAlias(namespace: string, taken: Set<string>): string {
  const segments = namespace.split('.');
  let alias = segments.pop()!;
  const isType = alias === capitalize(alias);
  while (taken.has(alias)) {
    alias = (segments.pop() ?? '$') + capitalize(alias);
    if (isType) alias = capitalize(alias);
  }
  taken.add(alias);
  return alias;
}

/** tsickle re-exports an interface as a typedef, which can be neither implemented nor seen at run time. */
function reexportInterfaces(code: string, exported: Export[]): string {
  const script = new Script(code);
  for (const statement of script.tree.body) {
    const name = dottedName(expressionOf(statement));
    if (!exported.some((entry) => entry.kind === 'interface' && name === `exports.${entry.name}`))
      continue;
    const target = /[\w$]+\.[\w$]+/.exec(script.takeDoc(statement))?.[0];
    script.replace(statement, `${name} = ${target};`);
  }
  for (const comment of script.comments)
    if (comment.value === ' re-export typedef') script.remove(comment);
  return script.toString();
}

/** Makes each typedef a key of the exports, with no value, as it is in the original's modules. */
function assignTypedefs(code: string): string {
  const script = new Script(code);
  for (const statement of script.tree.body) {
    const name = /^exports\.(\w+)$/.exec(dottedName(expressionOf(statement)) ?? '')?.[1];
    // The suffix keeps the variable from hiding a global type of the same name.
    if (name) script.replace(statement, `let ${name}Type;\nexports.${name} = ${name}Type;`);
  }
  return script.toString();
}

/** Rewrites `exports.x` so that the module exports `main` itself, with its other exports as members. */
function exportAsMain(code: string, source: Source, main: Export): string {
  const script = new Script(code);
  const members: string[] = [];
  const locals = new Set<string>();
  let owner = main.localName;
  for (const statement of script.tree.body) {
    const assignment = assignmentOf(statement);
    const name = /^exports\.([\w$]+)$/.exec(
      dottedName(assignment?.left ?? expressionOf(statement)) ?? '',
    )?.[1];
    if (!name) continue;
    const value = dottedName(assignment?.right);
    if (assignment && (!value || script.docOf(statement))) {
      // `export const`, which has no local name yet.
      script.replace(assignment.left, `const ${name}`);
      locals.add(name);
      if (name !== main.name) members.push(`/** @const */\n${owner}.${name} = ${name};`);
      continue;
    }
    const doc = script.takeDoc(statement);
    script.remove(statement);
    if (name !== main.name)
      members.push(
        value ? `/** @const */\n${owner}.${name} = ${value};` : `${doc}\n${owner}.${name};`,
      );
    else if (value) owner = value;
    else members.push(`${doc}\nlet ${name};`);
  }
  if (owner !== main.localName && members.length) {
    throw new BuildError(
      `${source.path}: ${main.name} has members, so it must be declared in this file.`,
    );
  }
  const rest = new Script(script.toString());
  renameMembers(rest, (object, member = '') =>
    object === 'exports' && locals.has(member) ? member : undefined,
  );
  return [rest.toString(), ...members, `exports = ${owner};`].join('\n');
}

export function nameModule(
  code: string,
  source: Source,
  sources: Sources,
  exported: Export[],
): NamedModule {
  const {script, overview, aliases, requires} = unlink(reexportInterfaces(code, exported));
  const providers = new Map([...sources.values()].map((other) => [other.namespace, other]));
  full(script.tree, (node) => {
    if (node.type === 'Identifier' && aliases.has(node.name)) requires.add(aliases.get(node.name)!);
  });
  requires.delete('goog');

  const taken = namesIn(script);
  const localNames = new Map([['goog', 'goog']]);
  renameMembers(script, (alias, member) => {
    const namespace = aliases.get(alias);
    if (!namespace || !member) return undefined;
    // The compiler knows this one only as a global.
    if (namespace === 'goog' && member === 'COMPILED') return member;
    if (!localNames.has(namespace)) localNames.set(namespace, freeAlias(namespace, taken));
    const local = localNames.get(namespace);
    return providers.get(namespace)?.main === member ? local : `${local}.${member}`;
  });
  localNames.delete('goog');

  let body = script.toString();
  for (const name of [source.main, ...source.nested.map(lastSegment)]) {
    if (name && !exported.some((entry) => entry.name === name)) {
      throw new BuildError(
        `${source.path}:1: the header provides ${name}, but the file does not export it.`,
      );
    }
  }
  const main = exported.find(({name}) => name === source.main);
  if (main) body = exportAsMain(body, source, main);
  else if (source.isPublic) body = assignTypedefs(body);

  const requireLine = (namespace: string) => {
    const call = `goog.${requires.has(namespace) ? 'require' : 'requireType'}('${namespace}');`;
    return localNames.has(namespace) ? `const ${localNames.get(namespace)} = ${call}` : call;
  };
  const fileoverview = `@fileoverview ${overview.prose}\n\nGenerated from ${source.path}.`.replace(
    / \n\n/,
    ' ',
  );
  const header = [
    printDoc({prose: '', tags: [fileoverview, ...overview.tags]}),
    `goog.module('${source.namespace}');`,
    ...(source.namespace.startsWith(PRIVATE_PREFIX)
      ? []
      : ['goog.module.declareLegacyNamespace();']),
    '',
    ...[...new Set([...requires, ...localNames.keys()])].map(requireLine),
  ];
  return {header: header.join('\n').trim(), body, requires: [...requires]};
}
