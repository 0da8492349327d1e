/**
 * What ClojureScript's analyzer needs of a `goog.provide` file. It learns a namespace's names and
 * their signatures from the top-level statements of the providing file alone.
 */
import type * as acorn from 'acorn';
import {parseDoc, printDoc, tagName} from '../passes/jsdoc.js';
import {fillHoles, type Reference, type Statement} from '../passes/part.js';
import {assignmentOf, dottedName, expressionOf, Script} from '../passes/script.js';

type Spell = (reference: Reference) => string;

/** The tags that describe a value wherever it is named. */
const REPEATED = 'param return template this constructor record interface enum type deprecated';

/** The doc comment for another name of what `statement` declares. */
export function repeatedDoc(statement: Statement, spell: Spell): string {
  const [comments] = fillHoles(statement, spell);
  const start = comments.lastIndexOf('/**');
  const {prose, tags} = parseDoc(start < 0 ? '' : comments.slice(start));
  const kept = tags.filter((tag) => REPEATED.split(' ').includes(tagName(tag)));
  const isEnum = kept.some((tag) => tagName(tag) === 'enum');
  return printDoc({prose, tags: isEnum ? kept : [...kept, '@const']});
}

/** Declares under `name` the enum keys and static members that `statements` give their subject. */
export function memberStubs(name: string, statements: Statement[]): string[] {
  const keys = statements.flatMap((statement) => {
    const [, code] = fillHoles(statement, () => 'subject');
    if (statement.declares && !code.startsWith('{')) return [];
    const [first] = new Script(statement.declares ? `(${code})` : code).tree.body;
    const literal = expressionOf(first);
    if (literal?.type === 'ObjectExpression')
      return literal.properties.flatMap((one) => dottedName((one as acorn.Property).key) ?? []);
    return /^subject\.(\w*[^\W_])$/.exec(dottedName(assignmentOf(first)?.left) ?? '')?.[1] ?? [];
  });
  return keys.map((key) => `/** @suppress {duplicate} */\n${name}.${key};`);
}

/** The analyzer crashes on a property of anything but a name, where it looks for one. */
function crashesAnalyzer(node: acorn.AnyNode | null | undefined): boolean {
  if (node?.type === 'MemberExpression') return !node.computed && !dottedName(node);
  if (node?.type === 'AssignmentExpression') return crashesAnalyzer(node.left);
  if (node?.type !== 'ObjectExpression') return false;
  return node.properties.some((one) => one.type === 'Property' && crashesAnalyzer(one.value));
}

/** Puts each statement that the analyzer cannot read into a block, which it skips. */
export function hideUnreadable(code: string): string {
  const script = new Script(code);
  for (const statement of script.tree.body) {
    const isVariable = statement.type === 'VariableDeclaration';
    if (!crashesAnalyzer(isVariable ? statement.declarations[0].init : expressionOf(statement)))
      continue;
    script.edits.appendLeft((script.docOf(statement) ?? statement).start, '{\n');
    script.edits.appendLeft(statement.end, '\n}');
  }
  return script.toString();
}
