/**
 * tsickle declares fields, abstract methods and interface members inside `if (false)`. This brings
 * them out: interfaces then have their methods at run time, as in the original, and no file has to
 * suppress a warning about dead code. A static field's declaration joins its assignment.
 */
import type * as acorn from 'acorn';
import {parseDoc, printDoc} from './jsdoc.js';
import {privateName} from './private-members.js';
import {assignmentOf, dottedName, expressionOf, Script} from './script.js';

function declare(script: Script, declaration: acorn.Statement): void {
  const member = expressionOf(declaration);
  const comment = script.docOf(declaration);
  if (member?.type !== 'MemberExpression' || member.computed || !comment) return;

  const doc = parseDoc(script.textOf(comment));
  const isPrivate = doc.tags.includes('@private');
  const declared = script.textOf(member);
  const name = isPrivate ? privateName(declared) : declared;
  const assignment = script.tree.body.find(
    (statement) => dottedName(assignmentOf(statement)?.left) === name,
  );
  if (assignment) {
    script.takeDoc(assignment);
    script.edits.appendRight(assignment.start, `${printDoc(doc)}\n`);
    script.remove(comment);
    script.remove(declaration);
  } else {
    const tags = doc.tags.filter((tag) => tag !== '@stub');
    script.replace(comment, printDoc({...doc, tags}));
    script.replace(member, tags.length < doc.tags.length ? `${name} = function () {}` : name);
  }
}

export function declareMembers(code: string): string {
  const script = new Script(code);
  for (const statement of script.tree.body) {
    if (statement.type !== 'IfStatement' || script.textOf(statement.test) !== 'false') continue;
    const block = statement.consequent as acorn.BlockStatement;
    script.remove({start: statement.start, end: block.start + 1});
    script.remove({start: block.end - 1, end: block.end});
    for (const declaration of block.body) declare(script, declaration);
  }
  for (const comment of script.comments) {
    if (comment.value.trim() === 'istanbul ignore if') script.remove(comment);
  }
  return script.toString();
}
