/**
 * @fileoverview Adds line breaks to HTML, where they do not change how it looks.
 * @provide goog.format.HtmlPrettyPrinter = HtmlPrettyPrinter
 * @provide goog.format.HtmlPrettyPrinter.Buffer
 */

/** Nothing is added inside these. */
const VERBATIM = /^(pre|script|style|xmp)$/;
/** These start a line, and end one. */
const BLOCK =
  /^(address|applet|area|base(font)?|blockquote|body|caption|center|col(group)?|dir|div|[dou]l|fieldset|form|i?frame|frameset|h[1-6r]|head|html|isindex|legend|link|menu|meta|noframes|noscript|optgroup|option|p|param|table|t(body|foot|head)|t[dhr]|title)$/;
/** These only end one. */
const LINE_ENDER = /^(br|dd|dt|li)$/;
/** Those of the above that have no end tag. */
const VOID = /^(br|hr|isindex)$/;

/** Finds the next `pattern` from positions that only grow, in one pass over `text` altogether. */
function finder(text: string, pattern: RegExp): (from: number) => number {
  let found = -1;
  return (from) => {
    if (found < from) {
      pattern.lastIndex = from;
      found = pattern.exec(text)?.index ?? Infinity;
    }
    return found;
  };
}

/** Gives where a comment or declaration that starts at an index ends, or 0 if not on its line. */
function declarationEnds(html: string): (start: number) => number {
  const lineEnd = finder(html, /[\n\r\u2028\u2029]/g);
  const commentEnd = finder(html, /-->/g);
  const tagEnd = finder(html, />/g);
  return (start) => {
    if (html.startsWith('<!--', start) && commentEnd(start + 4) < lineEnd(start))
      return commentEnd(start + 4) + 3;
    return tagEnd(start) < lineEnd(start) ? tagEnd(start) + 1 : 0;
  };
}

function withoutBlankLines(html: string): string {
  let start = Math.max(html.search(/\S/), 0);
  while (html[start - 1] === ' ') start--;
  return html.slice(start).trimEnd();
}

/** Puts blocks on lines of their own. It does not indent, and loses nothing but white space at the ends. */
export class HtmlPrettyPrinter {
  private readonly timeLimit: number;

  /** After `timeLimit` milliseconds, the rest is left as it is. */
  constructor(timeLimit?: number) {
    this.timeLimit = timeLimit && timeLimit > 0 ? timeLimit : Infinity;
  }

  /** Formats with no time limit. */
  static format(html: string): string {
    return new HtmlPrettyPrinter().format(html);
  }

  /** `html` with line breaks, one of them at the end. */
  format(html: string): string {
    html = withoutBlankLines(html);
    const deadline = this.timeLimit < Infinity ? Date.now() + this.timeLimit : 0;
    const output = new Buffer();
    const endOfDeclaration = declarationEnds(html);
    const tokens = /<(\/?)(\w+)\b[^<>]*>|[^<]+|</g;
    const verbatim: string[] = [];
    for (let match; (match = tokens.exec(html));) {
      if (html.startsWith('<!', match.index))
        tokens.lastIndex = endOfDeclaration(match.index) || tokens.lastIndex;
      const tag = (match[2] || '').toLowerCase();
      const isEnd = !!match[1];
      let breaksBefore = false;
      let breaksAfter = false;
      if (VERBATIM.test(tag)) {
        if (!isEnd) {
          breaksBefore = verbatim.push(tag) === 1;
        } else if (verbatim[verbatim.length - 1] === tag) {
          verbatim.pop();
          breaksAfter = !verbatim.length;
        }
      } else if (!verbatim.length) {
        const isBlock = BLOCK.test(tag);
        breaksBefore = isBlock && (!isEnd || VOID.test(tag));
        breaksAfter = (isBlock || LINE_ENDER.test(tag)) && (isEnd || VOID.test(tag));
      }
      output.pushToken(breaksBefore, html.slice(match.index, tokens.lastIndex), breaksAfter);
      if (deadline && Date.now() > deadline) {
        output.pushToken(false, html.slice(tokens.lastIndex), false);
        break;
      }
    }
    output.lineBreak();
    return output.toString();
  }
}

/** Collects tokens, and adds a line break between two only where they have none. */
export class Buffer {
  /** How many line breaks were added. */
  breakCount!: number;
  private text: string = '';
  private isAtLineStart: boolean = true;
  private owesBreak: boolean = false;

  /** Adds `token`. No break comes before the end of a `<ul>`, where editors would show it. */
  pushToken(breaksBefore: boolean, token: string, breaksAfter: boolean): void {
    if ((breaksBefore || this.owesBreak) && !/^\r?\n|\/ul/i.test(token)) this.lineBreak();
    this.text += token;
    this.isAtLineStart = token.endsWith('\n');
    this.owesBreak = breaksAfter && !this.isAtLineStart;
  }

  /** Adds a line break, unless the last token ended with one. */
  lineBreak(): void {
    if (this.isAtLineStart) return;
    this.text += '\n';
    this.breakCount++;
  }

  /** All that was added. */
  toString(): string {
    return this.text;
  }
}
Buffer.prototype.breakCount = 0;
