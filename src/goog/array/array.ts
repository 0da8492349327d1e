/**
 * @fileoverview Functions on arrays. Most also take array-likes, and those that only read take strings.
 * @provide goog.array
 */

import {define, FEATURESET_YEAR} from '../../base/base.js';

export * from './_compare.js';
export * from './_create.js';
export * from './_edit.js';
export * from './_group.js';
export * from './_iterate.js';
export * from './_search.js';
export * from './_sort.js';

/** @define Has no effect: the built-in array methods are always assumed. */
export const ASSUME_NATIVE_FUNCTIONS: boolean = define(
  'goog.array.ASSUME_NATIVE_FUNCTIONS',
  FEATURESET_YEAR > 2012,
);

/** Anything with a length and indexed elements. */
type Indexed = ArrayLike<any> | null;
export type {Indexed as ArrayLike};
