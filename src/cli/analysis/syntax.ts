/** Parses JavaScript, and answers simple questions about its tree. */
import type * as acorn from 'acorn';
import {errorAt, ProblemsError, type Place} from '../errors.js';
import {BoundedParser, TooLargeError} from './parser.js';

export type Node = acorn.AnyNode;

/** A parsed file. */
export class Syntax {
  readonly file: string;
  readonly text: string;
  readonly tree: acorn.Program;
  /** The doc comments, by where the code after each one starts. */
  private readonly docs = new Map<number, acorn.Comment>();
  private lineStarts?: number[];

  /** Throws a ProblemsError for a syntax error. */
  constructor(file: string, text: string) {
    this.file = file;
    this.text = text;
    let furthest: {pos: number; message: string} | undefined;
    for (const sourceType of ['script', 'module'] as const) {
      try {
        this.tree = this.parse(sourceType);
        return;
      } catch (error) {
        if (error instanceof TooLargeError)
          throw new ProblemsError([
            errorAt({file, line: 1, column: 1}, 'unreadable-file', error.message),
          ]);
        const failure = error as {pos?: number; message: string};
        if (!furthest || (failure.pos ?? 0) > furthest.pos)
          furthest = {pos: failure.pos ?? 0, message: failure.message};
      }
    }
    const cause = furthest!.message.replace(/ \(\d+:\d+\)$/, '');
    throw new ProblemsError([
      errorAt(this.placeOf(furthest!.pos), 'syntax-error', `syntax error: ${cause}.`),
    ]);
  }

  private parse(sourceType: 'script' | 'module'): acorn.Program {
    const gap = /\s*(?:\/\/.*\s*)*/y;
    const onComment = (isBlock: boolean, value: string, start: number, end: number) => {
      if (!isBlock || value[0] !== '*') return;
      gap.lastIndex = end;
      gap.test(this.text);
      this.docs.set(gap.lastIndex, {type: 'Block', value, start, end});
    };
    return BoundedParser.parse(this.text, {
      ecmaVersion: 'latest',
      sourceType,
      allowReturnOutsideFunction: true,
      onComment,
    });
  }

  placeOf(offset: number): Place {
    this.lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), ({index}) => index + 1)];
    let low = 0;
    for (let high = this.lineStarts.length; high - low > 1;) {
      const middle = (low + high) >>> 1;
      if (this.lineStarts[middle] <= offset) low = middle;
      else high = middle;
    }
    return {file: this.file, line: low + 1, column: offset - this.lineStarts[low] + 1};
  }

  /** The doc comment right before `node`. */
  docOf(node: acorn.Node): acorn.Comment | undefined {
    return this.docs.get(node.start);
  }

  /** Tells whether the file has the tag `@name`: above its code, or at the start of a line of any doc comment. */
  hasTag(name: string): boolean {
    if (!this.text.includes(`@${name}`)) return false;
    const codeStart = this.tree.body.at(0)?.start ?? Infinity;
    const [anywhere, leading] = ['[\\s*]', '^[ \\t*]*'].map(
      (before) => new RegExp(`${before}@${name}\\b`, 'm'),
    );
    return [...this.docs.values()].some(({value, start}) =>
      (start < codeStart ? anywhere : leading).test(value),
    );
  }
}

/** A node, and the way up from it. */
export interface Path {
  node: Node;
  up?: Path;
}

/** Visits `root` and all under it, parents first, without recursion. `visit` returns false to skip the children. */
export function walk(root: Node, visit: (path: Path) => boolean | void): void {
  const pending: Path[] = [{node: root}];
  for (let path; (path = pending.pop());) {
    if (visit(path) === false) continue;
    const children = Object.values(path.node).flat() as Array<Node | null>;
    for (const node of children.reverse())
      if (typeof node?.type === 'string') pending.push({node, up: path});
  }
}

export const isFunction = (node: Node): node is acorn.Function & Node =>
  node.type.includes('Function');

/** The text of a string literal, of a template with no substitution, or of a sum of those. */
export function stringValue(node: Node | null | undefined): string | undefined {
  let text = '';
  for (; node?.type === 'BinaryExpression' && node.operator === '+'; node = node.left) {
    const last = stringValue(node.right);
    if (last === undefined) return undefined;
    text = last + text;
  }
  if (node?.type === 'TemplateLiteral' && !node.expressions.length)
    return `${node.quasis[0].value.cooked}${text}`;
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value + text : undefined;
}

/** The dotted name that `node` spells, such as `goog.array.map`, if it is one. */
export function dottedName(node: Node | null | undefined): string | undefined {
  let tail = '';
  for (; node?.type === 'MemberExpression'; node = node.object) {
    if (node.computed || node.property.type !== 'Identifier') return undefined;
    tail = `.${node.property.name}${tail}`;
  }
  if (node?.type === 'ThisExpression') return `this${tail}`;
  return node?.type === 'Identifier' ? node.name + tail : undefined;
}

/** The name of the function that `node` calls, if it is a call. */
export const calleeOf = (node: Node | null | undefined): string | undefined =>
  node?.type === 'CallExpression' ? dottedName(node.callee) : undefined;

/** The key of an object's property or a class's member, unless it is computed. */
export function keyOf(member: Node): string | undefined {
  if (!('computed' in member && 'key' in member) || member.computed) return undefined;
  return dottedName(member.key) ?? stringValue(member.key);
}

/** The statement that holds `path`, if that runs once, as the file loads: in no function but a `goog.scope`. */
export function topStatementOf(path: Path): Node | undefined {
  let statement: Node | undefined;
  for (let step = path; step.up; step = step.up) {
    const {node} = step.up;
    if (node.type === 'Program' || node.type === 'BlockStatement') statement ??= step.node;
    if (
      node.type === 'ClassBody' ||
      (isFunction(node) && calleeOf(step.up.up?.node) !== 'goog.scope')
    )
      return undefined;
  }
  return statement;
}
