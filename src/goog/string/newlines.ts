/**
 * @fileoverview Splitting text at CRLF, CR and LF.
 * @provide goog.string.newlines
 * @provide goog.string.newlines.Line
 */

/** One line, as offsets into the whole text. */
export class Line {
  /** The whole text. */
  string: string;
  /** Where the line starts. */
  startLineIndex: number;
  /** Where its line end starts. */
  endContentIndex: number;
  /** Where the next line starts. */
  endLineIndex: number;

  constructor(text: string, start: number, contentEnd: number, end: number) {
    this.string = text;
    this.startLineIndex = start;
    this.endContentIndex = contentEnd;
    this.endLineIndex = end;
  }

  /** The line without its line end. */
  getContent(): string {
    return this.string.slice(this.startLineIndex, this.endContentIndex);
  }

  /** The line end, which the last line may lack. */
  getNewline(): string {
    return this.string.slice(this.endContentIndex, this.endLineIndex);
  }

  /** The line with its line end. */
  getFullLine(): string {
    return this.getContent() + this.getNewline();
  }
}

/** The lines of `text`. A final line end does not start another. */
export function getLines(text: string): Line[] {
  const lines = [];
  const pattern = /([^\r\n]*)\r?\n?/g;
  for (let start = 0; start < text.length; start = pattern.lastIndex) {
    const contentEnd = start + pattern.exec(text)![1].length;
    lines.push(new Line(text, start, contentEnd, pattern.lastIndex));
  }
  return lines;
}

/** Like `getLines`, as strings. */
export function splitLines(text: string, keepsLineEnds?: boolean): string[] {
  return getLines(text).map((line) => line.getContent() + (keepsLineEnds ? line.getNewline() : ''));
}
