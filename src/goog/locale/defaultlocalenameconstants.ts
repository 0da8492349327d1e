/**
 * @fileoverview The English names of regions and languages.
 * @provide goog.locale.defaultLocaleNameConstants = defaultLocaleNameConstants
 */

export {defaultLocaleNameConstants} from './data/_defaultlocalenameconstants.js';
