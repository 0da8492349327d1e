/**
 * ClojureScript 1.11 learns a function's arities from the names of its parameters, and not from
 * their types. This gives them the names that it looks for: `opt_…` and `var_args`.
 */
import type * as acorn from 'acorn';
import {full} from 'acorn-walk';
import {analyze} from 'eslint-scope';
import type {Program} from 'estree';
import {parseDoc, printDoc, splitTag, tagName} from '../passes/jsdoc.js';
import {assignmentOf, dottedName, Script} from '../passes/script.js';

function conventional(name: string, type: string): string {
  if (type.startsWith('...')) return 'var_args';
  return type.endsWith('=') && !name.startsWith('opt_') ? `opt_${name}` : name;
}

function renameParameters(script: Script, fn: acorn.Node, names: Map<string, string>): void {
  const shorthands = new Set<number>();
  full(fn, (node) => {
    if (node.type !== 'ObjectExpression' && node.type !== 'ObjectPattern') return;
    for (const property of node.properties)
      if (property.type === 'Property' && property.shorthand) shorthands.add(property.start);
  });
  const body = [{type: 'ExpressionStatement', expression: fn}];
  const {scopes} = analyze({type: 'Program', sourceType: 'script', body} as Program, {
    ecmaVersion: 2022,
  });
  for (const {name, identifiers, references} of scopes.find(({type}) => type === 'function')!
    .variables) {
    if (!names.has(name)) continue;
    for (const {range} of new Set([...identifiers, ...references.map((one) => one.identifier)])) {
      const [start, end] = range!;
      script.replace({start, end}, `${shorthands.has(start) ? `${name}: ` : ''}${names.get(name)}`);
    }
  }
}

/** Renames the parameters of what the top level assigns. Methods stay, since their calls are not checked. */
export function nameParametersByConvention(code: string): string {
  const script = new Script(code);
  for (const statement of script.tree.body) {
    const assignment = assignmentOf(statement);
    const target = dottedName(assignment?.left);
    const doc = target && !target.includes('.prototype.') && script.docOf(statement);
    if (!assignment || !doc) continue;

    const names = new Map<string, string>();
    const {prose, tags} = parseDoc(script.textOf(doc));
    const renamed = tags.map((tag) => {
      if (tagName(tag) !== 'param') return tag;
      const [before, type, after] = splitTag(tag);
      const rename = (name: string) => names.set(name, conventional(name, type)).get(name)!;
      return before + type + after.replace(/[\w$]+/, rename);
    });
    if (renamed.join() === tags.join()) continue;
    script.replace(doc, printDoc({prose, tags: renamed}));
    if (assignment.right.type.endsWith('FunctionExpression'))
      renameParameters(script, assignment.right, names);
  }
  return script.toString();
}
