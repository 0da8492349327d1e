/** acorn's parser, kept from overflowing the stack and the heap. */
import {getHeapStatistics} from 'node:v8';
import * as acorn from 'acorn';
import {MAX_HEAP_SHARE, MAX_NESTING} from '../limits.js';

/** What acorn offers its plugins, and our own state. */
interface Internals {
  input: string;
  /** Of the next token. */
  start: number;
  type: acorn.TokenType;
  next(): void;
  eat(type: acorn.TokenType): boolean;
  expect(type: acorn.TokenType): void;
  raise(position: number, message: string): never;
  startNodeAt(position: number): acorn.Node;
  finishNode(node: acorn.Node, type: string): acorn.Node;
  parseStatement(context: string): acorn.Node;
  parseParenExpression(): acorn.Node;
  parseExprOps(forInit: unknown, errors: unknown): acorn.Node;
  parseMaybeAssign(forInit?: unknown, errors?: unknown): acorn.AnyNode;
  parseSpread(errors: unknown): acorn.AnyNode;
  checkExpressionErrors(errors: unknown): boolean;

  depth?: number;
  nodeCount?: number;
  /** Where the chain of operators that is being parsed starts. */
  chainStart?: number;
  /** Where what follows the last `:` of a chain of conditionals starts. */
  alternateStart?: number;
  isListing?: boolean;
}

/** The tree would not fit in the memory that Node allows itself. */
export class TooLargeError extends Error {}

export class BoundedParser extends acorn.Parser {}

const {tokTypes: tokens} = acorn;

type Method<Args extends unknown[]> = (this: Internals, ...args: Args) => unknown;

/** Replaces a method with what `make` returns for acorn's own. */
function override<Args extends unknown[]>(
  name: string,
  make: (inherited: Method<Args>) => Method<Args>,
): void {
  const inherited = Reflect.get(acorn.Parser.prototype, name) as Method<Args>;
  Reflect.set(BoundedParser.prototype, name, make(inherited));
}

for (const name of ['parseStatement', 'parseMaybeAssign']) {
  override(
    name,
    (parse) =>
      function (...args) {
        this.depth = (this.depth ?? 0) + 1;
        if (this.depth > MAX_NESTING)
          this.raise(
            this.start,
            `the code is nested deeper than the limit of ${MAX_NESTING} levels`,
          );
        const node = parse.apply(this, args);
        this.depth--;
        return node;
      },
  );
}

// acorn calls itself for each further link of `a + b + c`, `else if` and `a ? b : c ? d : e`, and
// generated code has thousands. Loops take the place of those calls.
override<[unknown, number, ...unknown[]]>(
  'parseExprOp',
  (parse) =>
    function (left, start, ...rest) {
      const outer = this.chainStart;
      if (start === outer) return left;
      this.chainStart = start;
      for (let longer; (longer = parse.call(this, left, start, ...rest)) !== left;) left = longer;
      this.chainStart = outer;
      return left;
    },
);

/** Makes each of `links` the alternate of the one before, and `last` that of the last. */
const joinChain = (parser: Internals, type: string, links: acorn.Node[], last: acorn.Node | null) =>
  links.reduceRight(
    (alternate, link) => parser.finishNode(Object.assign(link, {alternate}), type),
    last,
  );

override(
  'parseIfStatement',
  () =>
    function () {
      const links: acorn.Node[] = [];
      do {
        const link = this.startNodeAt(this.start);
        this.next();
        links.push(
          Object.assign(link, {
            test: this.parseParenExpression(),
            consequent: this.parseStatement('if'),
          }),
        );
        if (!this.eat(tokens._else)) return joinChain(this, 'IfStatement', links, null);
      } while (this.type === tokens._if);
      return joinChain(this, 'IfStatement', links, this.parseStatement('if'));
    },
);

override(
  'parseMaybeConditional',
  () =>
    function (forInit, errors) {
      let {start} = this;
      const isAlternate = start === this.alternateStart;
      let last = this.parseExprOps(forInit, errors);
      if (isAlternate || this.type !== tokens.question || this.checkExpressionErrors(errors))
        return last;
      const links: acorn.Node[] = [];
      while (
        !(last.type === 'ArrowFunctionExpression' && last.start === start) &&
        this.eat(tokens.question)
      ) {
        links.push(
          Object.assign(this.startNodeAt(start), {test: last, consequent: this.parseMaybeAssign()}),
        );
        this.expect(tokens.colon);
        start = this.alternateStart = this.start;
        last = this.parseMaybeAssign(forInit);
      }
      return joinChain(this, 'ConditionalExpression', links, last);
    },
);

function isData(node: acorn.AnyNode): boolean {
  if (node.type === 'UnaryExpression') return node.argument.type === 'Literal';
  if (node.type === 'ArrayExpression') return !node.elements.length;
  if (node.type !== 'ObjectExpression') return node.type === 'Literal';
  return node.properties.every(
    (item) => item.type === 'Property' && !item.computed && isData(item.value),
  );
}

// A table's nodes take fifty times the room of its text. No command looks at the plain data in an
// array, except in a deps file, so the tree leaves it out.
override<[acorn.TokenType, boolean, boolean, unknown]>(
  'parseExprList',
  (parse) =>
    function (...args) {
      const [close, , , errors] = args;
      this.isListing ??= this.input.includes('addDependency');
      if (close !== tokens.bracketR || this.isListing) return parse.apply(this, args);
      const elements: acorn.AnyNode[] = [];
      while (!this.eat(close)) {
        if (this.eat(tokens.comma)) continue;
        const element =
          this.type === tokens.ellipsis
            ? this.parseSpread(errors)
            : this.parseMaybeAssign(false, errors);
        if (!isData(element)) elements.push(element);
        if (this.type !== close) this.expect(tokens.comma);
      }
      return elements;
    },
);

const NODES_BETWEEN_LOOKS = 50_000;

override<[acorn.Node, string]>(
  'finishNode',
  (finish) =>
    function (node, type) {
      this.nodeCount = (this.nodeCount ?? 0) + 1;
      if (this.nodeCount % NODES_BETWEEN_LOOKS === 0) {
        const {used_heap_size: used, heap_size_limit: limit} = getHeapStatistics();
        if (used > limit * MAX_HEAP_SHARE)
          throw new TooLargeError(
            `this has more code than Node's ${Math.round(limit / 2 ** 20)} MB of memory can hold. ` +
              'Leave it out with --exclude, or raise NODE_OPTIONS=--max-old-space-size.',
          );
      }
      return finish.call(this, node, type);
    },
);
