/**
 * @fileoverview The old name of `goog.async.Throttle`.
 * @provide goog.Throttle = Throttle
 */

export {Throttle} from './throttle.js';
