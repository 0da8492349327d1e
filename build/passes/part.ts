/**
 * Makes a translated file relocatable: a list of statements in which each top-level name, its own
 * or imported, is a numbered hole. The linker decides what those are called, and in which file.
 */
import type * as acorn from 'acorn';
import {ancestor, simple} from 'acorn-walk';
import {analyze} from 'eslint-scope';
import type {Program} from 'estree';
import type {Export} from '../program.js';
import {BuildError} from '../project.js';
import {mapTypeNames} from './jsdoc.js';
import {assignmentOf, dottedName, expressionOf, Script} from './script.js';
import type {Unlinked} from './unlink.js';

/** A top-level declaration, as `path#name`. */
export type Binding = string;

export const bindingOf = ({declaredIn, localName}: Export): Binding => `${declaredIn}#${localName}`;
export const nameOf = (binding: Binding): string => binding.split('#')[1];
export const pathOf = (binding: Binding): string => binding.split('#')[0];

export interface Reference {
  binding: Binding;
  /** The source that it was imported from, and its name there. */
  via?: {path: string; name: string};
  /** A `load` is evaluated while the file loads, a `call` only inside a function. */
  at: 'load' | 'call' | 'type';
}

export interface Statement {
  /** The comments above it. */
  comments: string;
  /** Of a declaration, only the function or the value. */
  code: string;
  declares?: 'function' | 'const' | 'let' | 'typedef';
  /** What it declares, or assigns a member of. */
  subject?: Binding;
  references: Reference[];
  /** Whether it may run the library's functions while the file loads. */
  runsCode: boolean;
}

export interface Part {
  overview: Unlinked['overview'];
  statements: Statement[];
  /** The sources that must load before it. */
  requires: string[];
  /** The globals that it uses, which no top-level name of its file may hide. */
  globals: string[];
  /** The names that its functions declare, which would hide a top-level name. */
  innerNames: string[];
}

const HOLE = /\uE000(\d+)\uE001/g;

/** The comments and the code of `statement`, with each reference spelled by `spell`. */
export function fillHoles(
  {comments, code, references}: Statement,
  spell: (reference: Reference) => string,
): [comments: string, code: string] {
  const fill = (text: string) => text.replace(HOLE, (_hole, at) => spell(references[Number(at)]));
  return [fill(comments), fill(code)];
}

const exportName = (node: acorn.AnyNode | undefined): string | undefined =>
  /^exports\.([\w$]+)$/.exec(dottedName(node) ?? '')?.[1];

/**
 * Turns `exports.x = …` into the declaration that it was in the source, and removes the statements
 * that only export: the linker writes its own.
 */
function withoutExports(script: Script, path: string, exported: Export[]): Script {
  for (const statement of script.tree.body) {
    const assignment = assignmentOf(statement);
    const target = assignment?.left ?? expressionOf(statement);
    const name = exportName(target);
    if (!target || !name) continue;
    const entry = exported.find((other) => other.name === name)!;
    const isOwn = entry.declaredIn === path && entry.localName === name;
    const isDeclared = script.tree.body.some((other) => declaredName(other) === name);
    if (isOwn && !isDeclared) {
      script.replace(target, `${entry.isWritable || !assignment ? 'let' : 'const'} ${name}`);
    } else {
      script.takeDoc(statement);
      script.remove(statement);
    }
  }
  for (const comment of script.comments)
    if (comment.value === ' re-export typedef') script.remove(comment);
  return new Script(script.toString());
}

function declaredName(statement: acorn.AnyNode): string | undefined {
  if (statement.type === 'FunctionDeclaration') return statement.id!.name;
  return statement.type === 'VariableDeclaration'
    ? dottedName(statement.declarations[0].id)
    : undefined;
}

const isFunction = ({type}: acorn.Node): boolean => type.includes('Function');

/** These only link or look up what they are given. */
const INERT_CALLS = ['goog.inherits', 'goog.define', 'Object.defineProperties'];

function runsCode(statement: acorn.AnyNode): boolean {
  let found = false;
  const note = (call: acorn.CallExpression | acorn.NewExpression, _: unknown, up: acorn.Node[]) => {
    found ||= !up.some(isFunction) && !INERT_CALLS.includes(dottedName(call.callee) ?? '');
  };
  ancestor(statement, {CallExpression: note, NewExpression: note});
  return found;
}

/** `exportsOf` gives the exports of a source by its path. */
export function toPart(
  unlinked: Unlinked,
  path: string,
  exportsOf: (path: string) => Export[],
): Part {
  const {aliases, overview} = unlinked;
  const script = withoutExports(unlinked.script, path, exportsOf(path));
  const program = script.tree as unknown as Program;
  const scopes = analyze(program, {ecmaVersion: 2022, sourceType: 'module'});
  const top = scopes.acquire(program, true)!;
  const own = (name: string) => (top.set.has(name) ? {binding: `${path}#${name}`} : undefined);
  const member = (owner: string, name: string | undefined) => {
    const from = owner === 'exports' ? path : aliases.get(owner);
    const entry = from && exportsOf(from).find((other) => other.name === name);
    if (!entry) return undefined;
    return {binding: bindingOf(entry), via: from === path ? undefined : {path: from, name: name!}};
  };

  const references: Reference[] = [];
  const hole = (reference: Reference) => `\uE000${references.push(reference) - 1}\uE001`;
  const outer = [...top.variables.flatMap((variable) => variable.references), ...top.through];
  const outerUses = new Set(outer.filter(({init}) => !init).map((use) => use.identifier));
  const shorthands = new Set<number>();
  simple(script.tree, {Property: ({shorthand, start}) => shorthand && shorthands.add(start)});
  const globals = new Set<string>();
  const replaceUse = (node: acorn.Pattern | acorn.Identifier, _: unknown, up: acorn.Node[]) => {
    if (node.type !== 'Identifier' || !outerUses.has(node as never)) return;
    const at = up.some(isFunction) ? 'call' : 'load';
    const local = own(node.name);
    if (local) {
      const key = shorthands.has(node.start) ? `${node.name}: ` : '';
      return script.replace(node, key + hole({...local, at}));
    }
    if (node.name !== 'exports' && !aliases.has(node.name)) return void globals.add(node.name);
    const access = up.at(-2) as acorn.AnyNode;
    const imported = member(node.name, dottedName(access)?.split('.')[1]);
    if (!imported) throw new BuildError(`${path}: use the members of an import, not all of it.`);
    script.replace(access, hole({...imported, at}));
  };
  ancestor(script.tree, {Identifier: replaceUse, Pattern: replaceUse});
  for (const comment of script.docComments) {
    const text = mapTypeNames(script.textOf(comment), (name) => {
      const [first, ...rest] = name.split('.');
      const target = own(first) ?? member(first, rest.shift());
      if (!target) globals.add(first);
      return target ? [hole({...target, at: 'type'}), ...rest].join('.') : name;
    });
    if (text !== script.textOf(comment)) script.replace(comment, text);
  }

  const slice = (start: number, end: number) => script.edits.slice(start, end).trim();
  const statements = script.tree.body.map((node, at, body): Statement => {
    const name = declaredName(node);
    let code = slice(node.start, node.end);
    let declares: Statement['declares'];
    const before = slice(body[at - 1]?.end ?? 0, node.start);
    if (node.type === 'FunctionDeclaration') {
      declares = 'function';
      code = slice(node.start, node.id.start) + slice(node.id.end, node.end);
    } else if (node.type === 'VariableDeclaration') {
      if (!name || node.declarations.length > 1)
        throw new BuildError(`${path}: give each top-level variable a statement of its own.`);
      declares = before.includes('@typedef') ? 'typedef' : node.kind === 'const' ? 'const' : 'let';
      code = slice(node.declarations[0].id.end, node.end).replace(/^=\s*|;$/g, '');
    }
    const used: Reference[] = [];
    const renumber = (text: string) =>
      text.replace(HOLE, (_hole, old) => `\uE000${used.push(references[Number(old)]) - 1}\uE001`);
    code = renumber(code);
    const subject = name ? own(name)!.binding : used[0]?.binding;
    return {
      comments: renumber(before),
      code,
      declares,
      subject,
      references: used,
      runsCode: runsCode(node),
    };
  });
  const inner = scopes.scopes.filter((scope) => scope !== top).flatMap(({variables}) => variables);
  return {
    overview,
    statements,
    requires: [...unlinked.requires].filter((file) => file !== 'goog'),
    globals: [...globals],
    innerNames: [...new Set(inner.map(({name}) => name))],
  };
}
