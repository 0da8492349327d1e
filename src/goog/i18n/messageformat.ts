/**
 * @fileoverview Fills in messages that choose their words by number or by keyword.
 * @provide goog.i18n.MessageFormat = MessageFormat
 */

import {type MessagePart, parseMessage} from './_message-parser.js';
import {Format, NumberFormat} from './numberformat.js';
import {NumberFormatSymbols} from './numberformatsymbols.js';
import * as ordinalRules from './ordinalrules.js';
import * as pluralRules from './pluralrules.js';

/** One formatter serves all messages, until the locale changes. */
let shared: NumberFormat | undefined;
let sharedSymbols: object | undefined;

/**
 * A message in ICU's syntax: "{N, plural, one {# file} other {# files}} from {NAME}". It is read at
 * its first use.
 * @final
 */
export class MessageFormat {
  private readonly message: string;
  private readonly numbers: NumberFormat;
  private parts: MessagePart[] | undefined = undefined;

  constructor(message: string) {
    this.message = message;
    if (!shared || sharedSymbols !== NumberFormatSymbols) shared = new NumberFormat(Format.DECIMAL);
    sharedSymbols = NumberFormatSymbols;
    this.numbers = shared;
  }

  /** Fills in the parameters, whose keys must be quoted in compiled code. A `#` in a plural is its number. */
  format(parameters: object): string {
    return this.print(this.parsed(), parameters, this.numbers, NaN);
  }

  /** Like `format`, but leaves each `#` for the caller to replace. */
  formatIgnoringPound(parameters: object): string {
    return this.print(this.parsed(), parameters, null, NaN);
  }

  private parsed(): MessagePart[] {
    return (this.parts ??= parseMessage(this.message || ''));
  }

  /** `count` is the number of the plural around these parts, or NaN. */
  private print(
    parts: MessagePart[],
    parameters: object,
    numbers: NumberFormat | null,
    count: number,
  ): string {
    let result = '';
    for (let i = 0; i < parts.length; i++) {
      const part = parts[i];
      if (!part || typeof part === 'string') {
        result += part ?? (numbers && !isNaN(count) ? numbers.format(count) : '#');
        continue;
      }
      const {parameter, chooser, offset, choices} = part;
      const value = (parameters as {[key: string]: any})[parameter];
      const isCounted = chooser && chooser !== 'select';
      if (isCounted ? isNaN(value) : value === undefined) {
        result += `Undefined ${isCounted ? 'or invalid ' : ''}parameter - ${parameter}`;
      } else if (chooser) {
        const amount = isCounted ? value - offset : count;
        let chosen = choices[value];
        if (!chosen && isCounted) {
          const size = Math.abs(amount);
          chosen =
            choices[chooser === 'plural' ? pluralRules.select(size) : ordinalRules.select(size)];
        }
        result += this.print(chosen || choices['other'] || [], parameters, numbers, amount);
      } else {
        result += String(value);
      }
    }
    return result;
  }
}
