/**
 * @fileoverview The platform's JSON, with goog.json for what that refuses.
 * @provide goog.json.hybrid
 */

import * as json from './json.js';

/** Tries `JSON.stringify`, and then `goog.json.serialize`. */
export function stringify(value: object): string {
  try {
    return JSON.stringify(value);
  } catch {
    return json.serialize(value);
  }
}

/**
 * Tries `JSON.parse`, and then `goog.json.parse`.
 * @closure return {?Object}
 * @suppress {deprecated}
 */
export function parse(text: string): any {
  try {
    return JSON.parse(text) as object;
  } catch {
    return json.parse(text);
  }
}
