/**
 * @fileoverview Joins items into a phrase: "a, b, and c".
 * @provide goog.i18n.listFormat
 */

import {global} from '../../base/base.js';
import {intlLocale} from './_intl-locale.js';
import * as tables from './listsymbols.js';
import * as LocaleFeature from './localefeature.js';

/** What the list says: all of the items, one of them, or one measure in several units. */
export enum ListFormatType {
  AND = 'conjunction',
  OR = 'disjunction',
  UNIT = 'unit',
}

/** How far the joining words are shortened. */
export enum ListFormatStyle {
  LONG = 'long',
  SHORT = 'short',
  NARROW = 'narrow',
}

/** The patterns for two items, and for the start, the middle and the end of more, each in every style. */
function patternsOf(
  type: ListFormatType,
  symbols: tables.ListFormatSymbols,
): (string[] | undefined)[] {
  const [two, start, middle, end] =
    type === ListFormatType.OR
      ? [symbols.OR_TWO, symbols.OR_START, symbols.OR_MIDDLE, symbols.OR_END]
      : type === ListFormatType.UNIT
        ? [symbols.UNIT_TWO, symbols.UNIT_START, symbols.UNIT_MIDDLE, symbols.UNIT_END]
        : [symbols.AND_TWO, symbols.AND_START, symbols.AND_MIDDLE, symbols.AND_END];
  return [two || end, start || symbols.AND_START, middle || symbols.AND_START, end];
}

/**
 * Joins lists of one type in the locale that was current when it was made.
 * @final
 */
export class ListFormat {
  private join: (items: string[]) => string;

  /** By default a long list with "and". */
  constructor(options?: {type?: ListFormatType; style?: ListFormatStyle} | null) {
    const type = options?.type || ListFormatType.AND;
    const style = options?.style || ListFormatStyle.LONG;
    if (LocaleFeature.USE_ECMASCRIPT_I18N_LISTFORMAT) {
      const intl = new (global['Intl'] as {[key: string]: any})['ListFormat'](intlLocale(), {
        'type': type,
        'style': style,
      });
      this.join = (items) => intl['format'](items);
      return;
    }
    const column = style === ListFormatStyle.NARROW ? 2 : style === ListFormatStyle.SHORT ? 1 : 0;
    const [two, start, middle, end] = patternsOf(type, tables.getListFormatSymbols()).map(
      (styles) => styles![column].split(/(\{[01]\})/),
    );
    this.join = (items) =>
      items.reduce((joined, item, i) => {
        const pieces =
          items.length === 2 ? two : i === 1 ? start : i < items.length - 1 ? middle : end;
        return pieces.reduce(
          (text, piece) => text + (piece === '{0}' ? joined : piece === '{1}' ? item : piece),
          '',
        );
      });
  }

  /** The items as one phrase. */
  format(items: (string | number)[]): string {
    return items.length ? this.join(items.map(String)) : '';
  }
}
