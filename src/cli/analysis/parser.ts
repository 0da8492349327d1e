/** acorn's parser, kept from overflowing the stack. */
import * as acorn from 'acorn';
import {MAX_NESTING} from '../limits.js';

type Method = (...args: unknown[]) => unknown;
interface ParserInternals {
  depth?: number;
  /** Where the chain of operators that is being parsed starts. */
  chainStart?: number;
  start: number;
  raise(position: number, message: string): never;
}

export class BoundedParser extends acorn.Parser {}
for (const name of ['parseStatement', 'parseMaybeAssign']) {
  const parse = Reflect.get(acorn.Parser.prototype, name) as Method;
  Reflect.set(BoundedParser.prototype, name, function (this: ParserInternals, ...args: unknown[]) {
    this.depth = (this.depth ?? 0) + 1;
    if (this.depth > MAX_NESTING)
      this.raise(this.start, `the code is nested deeper than the limit of ${MAX_NESTING} levels`);
    const node = parse.apply(this, args);
    this.depth--;
    return node;
  });
}

// acorn calls itself for each further operator of `a + b + c`, and generated code has thousands.
const parseOperator = Reflect.get(acorn.Parser.prototype, 'parseExprOp') as Method;
Reflect.set(
  BoundedParser.prototype,
  'parseExprOp',
  function (this: ParserInternals, left: unknown, start: number, ...rest: unknown[]) {
    const outer = this.chainStart;
    // This is that call. The loop below takes its place.
    if (start === outer) return left;
    this.chainStart = start;
    for (let longer; (longer = parseOperator.call(this, left, start, ...rest)) !== left;)
      left = longer;
    this.chainStart = outer;
    return left;
  },
);
