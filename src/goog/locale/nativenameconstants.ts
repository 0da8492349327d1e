/**
 * @fileoverview The names that regions and languages have at home.
 * @provide goog.locale.nativeNameConstants = nativeNameConstants
 */

export {nativeNameConstants} from './data/_nativenameconstants.js';
