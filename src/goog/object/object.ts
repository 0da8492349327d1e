/**
 * @fileoverview Functions on objects that serve as maps. Inherited properties count as entries,
 * except for those of `Object.prototype`.
 * @provide goog.object
 */

export * from './_create.js';
export * from './_entries.js';
export * from './_iterate.js';
export * from './_reflect.js';
