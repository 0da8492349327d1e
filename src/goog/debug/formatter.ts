/**
 * @fileoverview Turning log records into text or markup.
 * @provide goog.debug.formatter
 */

export {Formatter} from './baseformatter.js';
export {HtmlFormatter} from './htmlformatter.js';
export {TextFormatter} from './textformatter.js';
