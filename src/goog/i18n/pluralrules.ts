/**
 * @fileoverview Chooses the form of a word for an amount of things: 1 day, 2 days.
 * @provide goog.i18n.pluralRules
 */

import {applyIntlRule, applyRule, type Rule} from './_plural-operands.js';
import {english} from './data/_pluralrules-en.js';
import * as LocaleFeature from './localefeature.js';

/** The forms that a language may have. Every language has OTHER. */
export enum Keyword {
  ZERO = 'zero',
  ONE = 'one',
  TWO = 'two',
  FEW = 'few',
  MANY = 'many',
  OTHER = 'other',
}

let current: Rule = english;

/** Replaces the locale's rule, with one from a locale's module. */
export function setRule(rule: Rule): void {
  current = rule;
}

/** The locale's form for `n`, when it is shown with `precision` digits after the point. */
export function select(n: number, precision?: number): Keyword {
  const form = LocaleFeature.USE_ECMASCRIPT_I18N_PLURALRULES
    ? applyIntlRule('cardinal', n, precision)
    : applyRule(current, n, precision);
  return form as Keyword;
}
