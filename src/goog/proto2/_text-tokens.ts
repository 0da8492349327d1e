/** @fileoverview Splits the text format into tokens. */

/** A kind of token. Each value is the number of its group in the pattern. */
export enum Kind {
  END = 0,
  IDENTIFIER = 1,
  NUMBER = 2,
  STRING = 3,
  SYMBOL = 4,
}

/** What a parse fails with. It never leaves `Parser`. */
export class Mistake {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** Where the string that opens at `start` ends, or 0. A pattern would overflow the stack on millions of escapes. */
function endOfString(source: string, start: number): number {
  for (let at = start + 1; at < source.length; at++) {
    if (source[at] === '"') return at + 1;
    if (source[at] === '\\' && !/./.test(source.charAt(++at))) break;
  }
  return 0;
}

/** A cursor over the tokens of a text. Any character that starts no other token is a symbol. */
export class Tokens {
  kind: Kind = Kind.END;
  private text = '';
  private readonly source: string;
  private readonly pattern: RegExp =
    /#.*|(-?[a-zA-Z]\w*)|(0x[\da-f]+|-?\d+(?:\.\d+)?(?:e[+-]?\d+|f)?)|(")|(\S)/g;

  constructor(source: string) {
    this.source = source;
    this.next();
  }

  /** Gives the current token, and moves on. Must not be called at the end. */
  private next(): string {
    const current = this.text;
    let match: any;
    do match = this.pattern.exec(this.source);
    while (match && match[0][0] === '#');
    this.text = match ? match[0] : '';
    this.kind = (match ? match.indexOf(this.text, 1) : Kind.END) as Kind;
    if (this.kind === Kind.STRING) {
      const end = endOfString(this.source, match.index);
      if (end) this.text = this.source.slice(match.index, (this.pattern.lastIndex = end));
      else this.kind = Kind.SYMBOL;
    }
    return current;
  }

  /** Takes `symbol` if it is next, and tells whether it was. */
  accept(symbol: string): boolean {
    return this.text === symbol && !!this.next();
  }

  /** Takes `symbol`, which must be next. */
  expect(symbol: string): void {
    if (!this.accept(symbol)) throw new Mistake(`Expected token "${symbol}"`);
  }

  /** Takes the next token, which must be of this kind. `name` is for the message. */
  take(kind: Kind, name: string): string {
    if (this.kind !== kind) throw new Mistake(`Expected token type: ${name}`);
    return this.next();
  }

  /** Tells whether the fields of a message end here. */
  isAtClose(): boolean {
    return this.kind === Kind.END || this.text === '}' || this.text === '>';
  }
}
