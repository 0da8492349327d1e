/**
 * @fileoverview Reads dates and times by the patterns that DateTimeFormat prints them by.
 * @provide goog.i18n.DateTimeParse = DateTimeParse
 */

import * as asserts from '../asserts/asserts.js';
import type {DateLike} from '../date/date.js';
import {DateReader} from './_date-reader.js';
import {type FieldReader, isNumeric, readerOf} from './_field-readers.js';
import {ParsedDate} from './_parsed-date.js';
import {standardPattern} from './_standard-pattern.js';
import {DateTimeSymbols, type DateTimeSymbolsType} from './datetimesymbols.js';

/** How strictly `parse` reads. */
export interface ParseOptions {
  /** Takes a time that is still being typed: "9:3" for 9:30. The pattern may have only hours, minutes and day periods. */
  predictive?: boolean;
  /** Refuses a field that is out of range, where otherwise it carries over. */
  validate?: boolean;
}

interface Field {
  letter: string;
  count: number;
  isNumber: boolean;
  read: FieldReader;
}

/** Reads one piece of the pattern. */
type Step = (reader: DateReader, into: ParsedDate) => boolean;

/** Quoted text, a run of one field's letter, or any other character. */
const TOKEN = /''|'((?:[^']|'')*)'?|([GyQMLdDEabBhKHkmsSzZv])\2*|(c)cc+|[^]/g;
const SPACES = /([ \t\xa0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000]+)/;

/** Any white space stands for any other. */
function literalSteps(literal: string): Step[] {
  const steps: Step[] = [];
  literal.split(SPACES).forEach((piece, i) => {
    if (i % 2) steps.push((reader) => reader.skipSpace());
    else if (piece) steps.push((reader) => reader.skip(piece) || reader.skipStartOf(piece, false));
  });
  return steps;
}

/**
 * Numbers with nothing between them, as in "HHmmss", take their widths from the pattern. The first
 * gives way where the text is short: "93000" is 9:30:00.
 */
function abuttingStep(fields: Field[]): Step {
  return (reader, into) => {
    const start = reader.position;
    for (let firstWidth = fields[0].count; firstWidth > 0; firstWidth--) {
      reader.position = start;
      const fits = fields.every(({count, isNumber, read}, i) => {
        const width = i ? count : firstWidth;
        const from = reader.position;
        reader.skipSpace();
        if (!isNumber) return read(reader, into, 0);
        const hasRoom = reader.position + width <= reader.text.length;
        return hasRoom && read(reader, into, width) && (!i || reader.position - from >= width);
      });
      if (fits) return true;
    }
    return false;
  };
}

const abuts = (field: Field, i: number, fields: Field[]): boolean =>
  field.isNumber && !!fields[i + 1]?.isNumber;

/** The steps for fields that have no text between them. */
function fieldSteps(fields: Field[]): Step[] {
  const first = fields.findIndex(abuts);
  const steps = fields
    .slice(0, first < 0 ? fields.length : first)
    .map(({read}): Step => (reader, into) => {
      reader.skipSpace();
      return read(reader, into, 0);
    });
  return first < 0 ? steps : steps.concat(abuttingStep(fields.slice(first)));
}

/**
 * A compiled pattern. It is lenient: names match in any case and length, and a month may be a name
 * where the pattern has a number.
 * @final
 */
export class DateTimeParse {
  /** How many years ago the century starts that two-digit years fall in. */
  static ambiguousYearCenturyStart: number = 80;

  private readonly symbols: DateTimeSymbolsType;
  private readonly steps: Step[] = [];
  /** The first letter that predictive parsing cannot take. */
  private unpredictable: string | undefined;

  /**
   * Takes a pattern or a `DateTimeFormat.Format`, and by default the symbols of the current locale.
   * @closure param {?=} symbols
   */
  constructor(pattern: string | number, symbols?: DateTimeSymbolsType) {
    this.symbols = symbols || DateTimeSymbols;
    asserts.assert(this.symbols, 'goog.i18n.DateTimeSymbols or explicit symbols must be defined');
    const source = typeof pattern === 'number' ? standardPattern(pattern, this.symbols) : pattern;
    const yearsBack = () => DateTimeParse.ambiguousYearCenturyStart;
    let fields: Field[] = [];
    let literal = '';
    const flush = () => {
      this.unpredictable ??= fields.find(
        (field, i) =>
          !'abBhHkKm'.includes(field.letter) || field.count > 2 || abuts(field, i, fields),
      )?.letter;
      fieldSteps(fields)
        .concat(literalSteps(literal))
        .forEach((step) => this.steps.push(step));
      fields = [];
      literal = '';
    };
    // A pattern that was refused has left the search half done.
    TOKEN.lastIndex = 0;
    for (let token; (token = TOKEN.exec(source));) {
      const letter = token[2] || token[3];
      if (letter) {
        if (literal) flush();
        const count = token[0].length;
        fields.push({
          letter,
          count,
          isNumber: isNumeric(letter, count),
          read: readerOf(letter, count, this.symbols, yearsBack),
        });
      } else {
        literal += (token[1] ?? token[0]).replace(/''/g, "'");
      }
    }
    flush();
  }

  /**
   * Reads the start of `text` into `date`, which keeps the fields that the text does not give.
   * Returns how many characters it read, or 0 if they did not match.
   */
  parse(text: string, date: DateLike | null, options?: ParseOptions): number {
    const predictive = !!options?.predictive;
    if (predictive && this.unpredictable) {
      throw new Error(`'predictive' parsing is not supported for symbol '${this.unpredictable}'.`);
    }
    const reader = new DateReader(text, this.symbols.ZERODIGIT || 48, predictive);
    const parsed = new ParsedDate();
    for (let i = 0; i < this.steps.length && !(predictive && reader.atEnd()); i++) {
      if (!this.steps[i](reader, parsed)) return 0;
    }
    if (!date) throw new Error("Parameter 'date' should not be null.");
    return parsed.applyTo(date, !!options?.validate) ? reader.position : 0;
  }
}
