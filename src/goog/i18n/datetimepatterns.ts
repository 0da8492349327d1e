/**
 * @fileoverview Patterns for parts of a date, such as a month and a day. The build adds the other locales, and chooses one by goog.LOCALE.
 * @provide goog.i18n.DateTimePatterns = DateTimePatterns
 * @provide goog.i18n.DateTimePatterns_en
 * @provide goog.i18n.setDateTimePatterns
 */

import type {DateTimePatternsType} from './datetimepatternstype.js';
import {DateTimePatterns_en} from './data/_datetimepatterns-en.js';

export {DateTimePatterns_en};

/** The current locale's table. Assign another, or in an ES module call the setter. */
export let DateTimePatterns: DateTimePatternsType = DateTimePatterns_en;

/** Makes `table` the current one. */
export function setDateTimePatterns(table: DateTimePatternsType): void {
  DateTimePatterns = table;
}
