/**
 * Makes a method that only calls `goog.abstractMethod` that function itself, which the compiler
 * then drops from a program.
 */
import type * as acorn from 'acorn';
import {parseDoc, printDoc} from './jsdoc.js';
import {assignmentOf, dottedName, expressionOf, Script} from './script.js';

const STUB = 'goog.abstractMethod';

export interface AbstractMethod {
  /** The local name of its class. */
  owner: string;
  name: string;
  /** The code of the function that stands in for it. */
  stub: string;
}

function onlyCallsStub(method: acorn.Expression): boolean {
  if (method.type !== 'FunctionExpression' || method.body.body.length !== 1) return false;
  const [statement] = method.body.body;
  const call = statement.type === 'ReturnStatement' ? statement.argument : expressionOf(statement);
  return call?.type === 'CallExpression' && dottedName(call.callee) === STUB;
}

export function markAbstractMethods(code: string): string {
  const script = new Script(code);
  for (const statement of script.tree.body) {
    const method = assignmentOf(statement)?.right;
    if (!method || !onlyCallsStub(method)) continue;
    const {prose, tags} = parseDoc(script.takeDoc(statement));
    const doc = printDoc({prose, tags: [...tags, '@suppress {deprecated}']});
    script.edits.appendLeft(statement.start, `${doc}\n`);
    script.replace(method, STUB);
  }
  return script.toString();
}

/** The methods of a translated file that the compiler drops: those, and the `@abstract` ones. */
export function abstractMethodsIn(code: string): AbstractMethod[] {
  const script = new Script(code);
  return script.tree.body.flatMap((statement) => {
    const assignment = assignmentOf(statement);
    const [owner, prototype, name] = dottedName(assignment?.left)?.split('.') ?? [];
    if (!assignment || prototype !== 'prototype') return [];
    const stub = script.textOf(assignment.right);
    const doc = script.docOf(statement);
    const isAbstract = !!doc && parseDoc(script.textOf(doc)).tags.includes('@abstract');
    return isAbstract || stub === STUB ? [{owner, name, stub}] : [];
  });
}
