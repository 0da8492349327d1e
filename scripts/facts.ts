/** Regenerates build/facts from the original: what its files load, and how loosely its parameters are typed. */
import fs from 'node:fs';
import path from 'node:path';
import type * as acorn from 'acorn';
import {ancestor} from 'acorn-walk';
import {LOADS, type Loads} from '../build/link/load-edges.js';
import {writeWhole} from '../build/output.js';
import {alternativesOf, parseDoc, splitTag, tagName} from '../build/passes/jsdoc.js';
import {dottedName, Script} from '../build/passes/script.js';
import {PARAMETERS, type Parameters} from '../build/passes/widen.js';
import {ORIGINAL} from './support/paths.js';
import {readTree} from './support/tree.js';

/** The copies of a table for each locale, such as `goog.i18n.DateTimeSymbols_fr`. */
const isOfOneLocale = (name: string) => /^goog\.i18n\.[A-Za-z]+_/.test(name);

const files = [...new Set(readTree(ORIGINAL).values())].filter(
  ({file, provides}) =>
    fs.existsSync(file) && provides[0].startsWith('goog.') && !/demos|_test\.js/.test(file),
);

const loads: Loads = {};
for (const {provides, requires} of files) {
  const [own, others] = [provides, requires].map((names) =>
    names.filter((name) => !isOfOneLocale(name)).join(' '),
  );
  if (own) loads[own] = others;
}

const scripts = files
  .filter(({provides}) => !provides.some(isOfOneLocale))
  .map(({file}) => ({file, script: new Script(fs.readFileSync(file, 'utf8'))}));

/** The bare name of an enum or a typedef excludes null, unlike a class's. */
const neverNull = new Set(
  scripts.flatMap(({script}) =>
    script.docComments
      .filter(({value}) => /@(enum|typedef)\b/.test(value))
      .map(({end}) => /(\w+)\s*[=;]/.exec(script.code.slice(end, end + 200))?.[1]),
  ),
);

function letterFor(type: string): string {
  const alternatives = alternativesOf(type.replace(/\s+/g, ''));
  const takesNull = alternatives.some((one) => {
    const name = /^[\w.]+/.exec(one)?.[0].replace(/\.$/, '').split('.').pop() ?? '';
    return /^(null$|\?.)/.test(one) || (/^[A-Z].*[a-z]/.test(name) && !neverNull.has(name));
  });
  if (
    takesNull &&
    alternatives.every((one) => /^\??(null|undefined|string|number|boolean)$/.test(one))
  )
    return 'p';
  const takesAnyFunction = alternatives.some((one) => /^[!?]?Function$/.test(one));
  return '-nfb'[Number(takesNull) + 2 * Number(takesAnyFunction)];
}

/** The segments of the name that a top-level function or class is declared under. */
function declaredAs(node: acorn.AnyNode, parent: acorn.AnyNode): string[] {
  const name =
    parent.type === 'AssignmentExpression'
      ? parent.left
      : parent.type === 'VariableDeclarator'
        ? parent.id
        : (node as acorn.Class).id;
  return dottedName(name)?.split('.') ?? [];
}

/** The key of a function in the table, and the node that its doc comment stands before. */
function describe(ancestors: acorn.AnyNode[]): [key: string | undefined, documented: acorn.Node] {
  const [node, parent, , type, above] = ancestors.toReversed();
  if (parent.type !== 'MethodDefinition') {
    const [name, prototype, owner] = declaredAs(node, parent).reverse();
    const isTopLevel = ancestors.filter((up) => up.type.includes('Function')).length === 1;
    const key = prototype === 'prototype' ? `${owner}#${name}` : name;
    return [isTopLevel ? key : undefined, ancestors[1]];
  }
  const [owner, name] = [declaredAs(type, above).pop(), dottedName(parent.key)];
  return [
    parent.kind === 'constructor' ? owner : parent.static ? name : `${owner}#${name}`,
    parent,
  ];
}

/** Each class that names its parent with `goog.inherits`, and that parent, by their last names. */
const descents = scripts.flatMap(({script}) =>
  [...script.code.matchAll(/^goog\.inherits\(\s*[\w.]*?(\w+),\s*[\w.]*?(\w+)\)/gm)].map(
    ([, child, parent]) => ({child, parent}),
  ),
);

const parameters: Parameters = {};
/** The methods that declare no parameters, and so have those of the method that they override. */
const heirs: Array<[folder: string, key: string]> = [];
for (const {file, script} of scripts) {
  const folder = path.relative(path.join(ORIGINAL, 'closure/goog'), file).split(path.sep)[0];
  ancestor(script.tree, {
    Function(_node, _state, ancestors) {
      const [key, documented] = describe(ancestors as acorn.AnyNode[]);
      const comment = key && !key.endsWith('_') && script.docOf(documented);
      if (!comment) return;
      const declared = parseDoc(script.textOf(comment)).tags.filter(
        (tag) => tagName(tag) === 'param',
      );
      if (!declared.length && key.includes('#')) heirs.push([folder, key]);
      const letters = declared
        .map((tag) => letterFor(splitTag(tag)[1]))
        .join('')
        .replace(/-+$/, '');
      if (letters) (parameters[folder === '..' ? 'async' : folder] ??= {})[key] = letters;
    },
  });
}

for (const [folder, key] of heirs) {
  const [owner, method] = key.split('#');
  const table = parameters[folder] ?? {};
  // Classes in different folders share last names, so one may seem to have several parents.
  const line = new Set([owner]);
  for (const type of line)
    for (const {child, parent} of descents) if (child === type) line.add(parent);
  const inherited = [...line].map((type) => table[`${type}#${method}`]).find(Boolean);
  if (inherited) table[key] = inherited;
}

writeWhole(LOADS, `${JSON.stringify(loads, null, 1)}\n`);
writeWhole(PARAMETERS, `${JSON.stringify(parameters, null, 1)}\n`);
