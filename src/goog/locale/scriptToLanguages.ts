/**
 * @fileoverview The languages that are written in each script.
 * @provide goog.locale.scriptToLanguages = scriptToLanguages
 */

export {scriptToLanguages} from './data/_scripttolanguages.js';
