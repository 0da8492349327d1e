/**
 * @fileoverview Lays out JSON for people to read, as text or as HTML.
 * @provide goog.format.JsonPrettyPrinter = JsonPrettyPrinter
 * @provide goog.format.JsonPrettyPrinter.SafeHtmlDelimiters
 * @provide goog.format.JsonPrettyPrinter.TextDelimiters
 */

import {getCssName, typeOf} from '../../base/base.js';
import {SafeHtml} from '../html/safehtml.js';
import {serialize} from '../json/json.js';
import {format as formatString} from '../string/stringformat.js';

/** Puts each member on a line of its own, indented by its depth. */
export class JsonPrettyPrinter {
  private readonly delimiters: TextDelimiters;

  constructor(delimiters?: TextDelimiters | null) {
    this.delimiters = delimiters || new TextDelimiters();
  }

  /** Lays out a value, or JSON text. Null, undefined and blank text give `''`. */
  format(json: unknown): string {
    return this.piecesOf(json)
      .map((piece) => (piece instanceof SafeHtml ? SafeHtml.unwrap(piece) : piece))
      .join('');
  }

  /** Like `format`, and escapes whatever the delimiters give as text. */
  formatSafeHtml(json: unknown): SafeHtml {
    return SafeHtml.concat(this.piecesOf(json));
  }

  private piecesOf(json: unknown): Array<string | SafeHtml> {
    const pieces: Array<string | SafeHtml> = [];
    if (typeof json === 'string') {
      if (json.trim()) this.print(JSON.parse(json), 0, pieces);
    } else if (json != null) {
      this.print(json, 0, pieces);
    }
    return pieces;
  }

  private print(value: any, depth: number, pieces: Array<string | SafeHtml>): void {
    const marks = this.delimiters;
    const type = typeOf(value);
    if (type !== 'array' && type !== 'object') {
      const isJson = /^(null|boolean|number|string)$/.test(type);
      pieces.push(marks.formatValue(serialize(isJson ? value : ''), isJson ? type : 'unknown'));
      return;
    }
    const startLine = (level: number) =>
      pieces.push(marks.lineBreak, marks.space.repeat(level * marks.indent));
    const names = type === 'object' ? Object.keys(value) : null;
    const count: number = (names || value).length;
    pieces.push(names ? marks.objectStart : marks.arrayStart);
    for (let at = 0; at < count; at++) {
      if (at) pieces.push(marks.propertySeparator);
      startLine(depth + 1);
      if (names)
        pieces.push(marks.formatName(serialize(names[at])), marks.nameValueSeparator, marks.space);
      this.print(value[names ? names[at] : at], depth + 1, pieces);
    }
    if (count) startLine(depth);
    pieces.push(names ? marks.objectEnd : marks.arrayEnd);
  }
}

/** The punctuation of plain text. The defaults are on the prototype, where subclasses change them. */
export class TextDelimiters {
  /** Follows a name's separator, and makes up the indentation. */
  space!: string;
  /** How many of `space` each level adds. */
  indent!: number;
  /** Ends a line. */
  lineBreak!: string;
  /** Opens an object. */
  objectStart!: string;
  /** Closes an object. */
  objectEnd!: string;
  /** Opens an array. */
  arrayStart!: string;
  /** Closes an array. */
  arrayEnd!: string;
  /** Comes between members. */
  propertySeparator!: string;
  /** Comes between a name and its value. */
  nameValueSeparator!: string;
  /** Comes before a name. */
  preName!: string;
  /** Comes after a name. */
  postName!: string;
  /** Comes before a simple value. A `%s` in it becomes the value's type. */
  preValue!: string;
  /** Comes after a simple value. */
  postValue!: string;

  constructor() {}

  /** Decorates a name, which is already in quotes. */
  formatName(name: string): string | SafeHtml {
    return this.preName + name + this.postName;
  }

  /** Decorates the JSON of a simple value. */
  formatValue(json: string, type: string): string | SafeHtml {
    return formatString(this.preValue, type) + json + this.postValue;
  }
}
TextDelimiters.prototype.space = ' ';
TextDelimiters.prototype.indent = 2;
TextDelimiters.prototype.lineBreak = '\n';
TextDelimiters.prototype.objectStart = '{';
TextDelimiters.prototype.objectEnd = '}';
TextDelimiters.prototype.arrayStart = '[';
TextDelimiters.prototype.arrayEnd = ']';
TextDelimiters.prototype.propertySeparator = ',';
TextDelimiters.prototype.nameValueSeparator = ':';
TextDelimiters.prototype.preName = '';
TextDelimiters.prototype.postName = '';
TextDelimiters.prototype.preValue = '';
TextDelimiters.prototype.postValue = '';

/** Puts names and values in `<span>`s with classes. Show the result with `white-space: pre`. */
export class SafeHtmlDelimiters extends TextDelimiters {
  constructor() {
    super();
  }

  override formatName(name: string): SafeHtml {
    return SafeHtml.create(
      'span',
      {'class': getCssName('goog-jsonprettyprinter-propertyname')},
      name,
    );
  }

  override formatValue(json: string, type: string): SafeHtml {
    return SafeHtml.create('span', {'class': this.getValueCssName(type)}, json);
  }

  /** The class for values of `type`. */
  protected getValueCssName(type: string): string {
    // Each name is written out, for the compiler to rename.
    if (type === 'string') return getCssName('goog-jsonprettyprinter-propertyvalue-string');
    if (type === 'number') return getCssName('goog-jsonprettyprinter-propertyvalue-number');
    if (type === 'boolean') return getCssName('goog-jsonprettyprinter-propertyvalue-boolean');
    if (type === 'null') return getCssName('goog-jsonprettyprinter-propertyvalue-null');
    if (type === 'object') return getCssName('goog-jsonprettyprinter-propertyvalue-object');
    if (type === 'array') return getCssName('goog-jsonprettyprinter-propertyvalue-array');
    return getCssName('goog-jsonprettyprinter-propertyvalue-unknown');
  }
}
