/** Takes tsickle's module boilerplate off a file, and finds each use of what it imported. */
import type * as acorn from 'acorn';
import {simple} from 'acorn-walk';
import {mapTypeNames, parseDoc} from './jsdoc.js';
import {dottedName, expressionOf, Script} from './script.js';

export interface Unlinked {
  /** The file with no header, `goog.module` or requires. */
  script: Script;
  /** The prose of its `@fileoverview`, and the checks that it suppresses. */
  overview: {prose: string; suppressed: string[]};
  /** The path of the source behind each of tsickle's import aliases, or `goog` for base.js. */
  aliases: Map<string, string>;
  /** Those of them that it needs at run time, in order. */
  requires: Set<string>;
}

function googCall(
  node: acorn.AnyNode | null | undefined,
): {callee: string; namespace: string} | undefined {
  if (node?.type !== 'CallExpression') return undefined;
  const callee = dottedName(node.callee) ?? '';
  if (!['goog.module', 'goog.require', 'goog.requireType'].includes(callee)) return undefined;
  return {callee, namespace: String((node.arguments[0] as acorn.Literal).value)};
}

export function unlink(code: string): Unlinked {
  const script = new Script(code);
  const aliases = new Map<string, string>();
  const requires = new Set<string>();
  for (const statement of script.tree.body) {
    const {id, init} =
      statement.type === 'VariableDeclaration' ? statement.declarations[0] : {id: null, init: null};
    const alias = dottedName(id);
    const call = googCall(init ?? expressionOf(statement));
    // A second import of one file is an alias of the first.
    const namespace =
      call?.namespace ?? (init?.type === 'Identifier' ? aliases.get(init.name) : undefined);
    if (call?.callee === 'goog.require' && call.namespace !== 'tslib') requires.add(call.namespace);
    if (alias && namespace) aliases.set(alias, namespace);
    if (namespace || alias === 'module') script.remove(statement);
  }
  simple(script.tree, {
    // `(0, asserts.assert)(x)` would hide the callee from the compiler, which strips asserts by name.
    CallExpression({callee, start}) {
      if (callee.type !== 'SequenceExpression' || script.textOf(callee.expressions[0]) !== '0')
        return;
      // `(0, eval)` is the source's own.
      if (callee.expressions[1].type !== 'MemberExpression') return;
      script.edits.remove(start, callee.expressions[1].start).remove(callee.end, callee.end + 1);
    },
  });

  const header = script.docComments[0];
  script.remove(header);
  const {prose, tags} = parseDoc(script.textOf(header));
  const overview = [prose, ...tags.filter((tag) => tag.startsWith('@fileoverview'))].join('');
  return {
    script: new Script(script.toString()),
    overview: {
      prose: overview.replace(/@fileoverview ?|added by tsickle|\n?Generated from: .*/g, '').trim(),
      suppressed: tags.flatMap((tag) => /^@suppress \{(.*)\}/.exec(tag)?.[1].split(/[, ]+/) ?? []),
    },
    aliases,
    requires,
  };
}

/**
 * Replaces each `owner.member` in code and in types with what `rename` returns for it, if anything.
 * In types it is also asked about lone names, with no member.
 */
export function renameMembers(
  script: Script,
  rename: (owner: string, member?: string) => string | undefined,
): void {
  simple(script.tree, {
    MemberExpression(node) {
      if (node.object.type !== 'Identifier' || node.computed) return;
      const renamed = rename(node.object.name, dottedName(node.property));
      if (renamed) script.replace(node, renamed);
    },
  });
  for (const comment of script.docComments) {
    const text = mapTypeNames(script.textOf(comment), (name) => {
      const [owner, member, ...rest] = name.split('.');
      const renamed = rename(owner, member);
      return renamed ? [renamed, ...rest].join('.') : name;
    });
    if (text !== script.textOf(comment)) script.replace(comment, text);
  }
}
