/**
 * @fileoverview The codes of countries and territories.
 * @provide goog.locale.countries = countries
 */

export {countries} from './data/_countries.js';
