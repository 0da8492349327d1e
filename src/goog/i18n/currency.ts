/**
 * @fileoverview Currencies' signs and digits. The rarer ones are known after `addTier2Support()`.
 * @provide goog.i18n.currency
 */

import {CurrencyInfo, CurrencyInfoTier2} from './data/_currencies.js';

export {CurrencyInfo, CurrencyInfoTier2};

// The bits of a currency's layout.
const DIGITS = 7;
const SIGN_AFTER = 16;
const SPACED = 32;

let hasTier2 = false;

/** Adds the rarer currencies to `CurrencyInfo`. */
export function addTier2Support(): void {
  if (!hasTier2) Object.assign(CurrencyInfo, CurrencyInfoTier2);
  hasTier2 = true;
}

/** Tells whether `CurrencyInfo` has this currency. */
export function isAvailable(code: string): boolean {
  return Array.isArray(CurrencyInfo[code]);
}

/** Tells whether `code` is three ASCII letters, in either case. */
export function isValid(code: string): boolean {
  return /^[a-z]{3}$/i.test(code);
}

/** The sign that is used at home, such as "$". */
export function getLocalCurrencySign(code: string): string {
  return CurrencyInfo[code][1];
}

/** A sign that tells the currency from other common ones, such as "US$". */
export function getPortableCurrencySign(code: string): string {
  return CurrencyInfo[code][2];
}

/** The code with the local sign, such as "USD $". */
export function getGlobalCurrencySign(code: string): string {
  const sign = getLocalCurrencySign(code);
  return sign === code ? code : code + ' ' + sign;
}

/** The local sign, or the code if the currency is not known. */
export function getLocalCurrencySignWithFallback(code: string): string {
  return isAvailable(code) ? getLocalCurrencySign(code) : code;
}

/** The portable sign, or the code if the currency is not known. */
export function getPortableCurrencySignWithFallback(code: string): string {
  return isAvailable(code) ? getPortableCurrencySign(code) : code;
}

/** The global sign, or the code if the currency is not known. */
export function getGlobalCurrencySignWithFallback(code: string): string {
  return isAvailable(code) ? getGlobalCurrencySign(code) : code;
}

/** Tells whether the sign comes before the amount where the currency is at home. */
export function isPrefixSignPosition(code: string): boolean {
  return !(CurrencyInfo[code][0] & SIGN_AFTER);
}

/** "0", "0.00" and so on. */
function unitsOf(code: string): string {
  return (0).toFixed(CurrencyInfo[code][0] & DIGITS);
}

/** Gives a pattern that has two decimals as many as the currency has. */
export function adjustPrecision(pattern: string, code: string): string {
  return isAvailable(code) ? pattern.replace(/0.00/g, unitsOf(code)) : pattern;
}

function patternWith(sign: string, code: string): string {
  const parts = [`'${sign}'`, '#,##' + unitsOf(code)];
  return (isPrefixSignPosition(code) ? parts : parts.reverse()).join(
    CurrencyInfo[code][0] & SPACED ? ' ' : '',
  );
}

/**
 * A number pattern with the local sign.
 * @deprecated Use NumberFormat.Format.CURRENCY, which follows the reader's locale.
 */
export function getLocalCurrencyPattern(code: string): string {
  return patternWith(getLocalCurrencySign(code), code);
}

/**
 * A number pattern with the portable sign.
 * @deprecated Use NumberFormat.Format.CURRENCY, which follows the reader's locale.
 */
export function getPortableCurrencyPattern(code: string): string {
  return patternWith(getPortableCurrencySign(code), code);
}

/**
 * A number pattern with the code and the local sign.
 * @deprecated Use NumberFormat.Format.CURRENCY, which follows the reader's locale.
 */
export function getGlobalCurrencyPattern(code: string): string {
  const sign = getLocalCurrencySign(code);
  return (sign === code ? '' : code + ' ') + patternWith(sign, code);
}
