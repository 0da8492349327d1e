/**
 * @fileoverview Currencies' signs, by ISO 4217 code.
 * @provide goog.i18n.currencyCodeMap = currencyCodeMap
 * @provide goog.i18n.currencyCodeMapTier2
 */

export {currencyCodeMap, currencyCodeMapTier2} from './data/_currency-signs.js';
