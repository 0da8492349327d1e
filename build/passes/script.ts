/** A parsed JavaScript file that a pass edits in place, so that its comments survive. */
import * as acorn from 'acorn';
import MagicString from 'magic-string';

/** The dotted name that `node` spells, such as `exports.Uri`, if it is one. */
export function dottedName(node: acorn.AnyNode | null | undefined): string | undefined {
  if (node?.type === 'Identifier') return node.name;
  if (node?.type !== 'MemberExpression' || node.computed) return undefined;
  const owner = node.object.type === 'ThisExpression' ? 'this' : dottedName(node.object);
  return owner && `${owner}.${dottedName(node.property)}`;
}

export const expressionOf = (statement: acorn.AnyNode): acorn.AnyNode | undefined =>
  statement.type === 'ExpressionStatement' ? statement.expression : undefined;

/** The assignment that `statement` consists of, if it is one. */
export function assignmentOf(statement: acorn.AnyNode): acorn.AssignmentExpression | undefined {
  const expression = expressionOf(statement);
  return expression?.type === 'AssignmentExpression' ? expression : undefined;
}

export class Script {
  readonly code: string;
  readonly edits: MagicString;
  readonly tree: acorn.Program;
  readonly comments: acorn.Comment[] = [];

  constructor(code: string) {
    this.code = code;
    this.edits = new MagicString(code);
    this.tree = acorn.parse(code, {ecmaVersion: 'latest', ranges: true, onComment: this.comments});
  }

  get docComments(): acorn.Comment[] {
    return this.comments.filter(({type, value}) => type === 'Block' && value.startsWith('*'));
  }

  textOf({start, end}: {start: number; end: number}): string {
    return this.code.slice(start, end);
  }

  /** The doc comment that stands right before `node`. */
  docOf(node: acorn.Node): acorn.Comment | undefined {
    const doc = this.docComments.findLast(({end}) => end <= node.start);
    const between = doc && this.code.slice(doc.end, node.start);
    return between?.replace(/\/\/.*/g, '').trim() === '' ? doc : undefined;
  }

  /** Removes the doc comment of `node`, and returns its text. */
  takeDoc(node: acorn.Node): string {
    const doc = this.docOf(node);
    if (doc) this.remove(doc);
    return doc ? this.textOf(doc) : '';
  }

  replace({start, end}: {start: number; end: number}, text: string): void {
    this.edits.update(start, end, text);
  }

  /** Removes a range, and its line if it stood alone on it. */
  remove({start, end}: {start: number; end: number}): void {
    const lineStart = this.code.lastIndexOf('\n', start) + 1;
    const isAlone = this.code[end] === '\n' && !this.code.slice(lineStart, start).trim();
    this.edits.remove(start, isAlone ? end + 1 : end);
  }

  toString(): string {
    return this.edits.toString();
  }
}
