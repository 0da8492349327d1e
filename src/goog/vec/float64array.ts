/**
 * @fileoverview A stand-in for Float64Array, from before every browser had one.
 * @provide goog.vec.Float64Array = Float64Array
 */

import {NumberList} from './_number-list.js';

/** Has a typed array's `length` and `set`, but no buffer. Prefer the built-in class. */
class Float64List extends NumberList {
  static readonly BYTES_PER_ELEMENT: number = 8;
  BYTES_PER_ELEMENT!: number;

  /** Takes a length, or numbers to copy. */
  constructor(from: number | ArrayLike<number> | ArrayBuffer) {
    super(from);
  }
}

Float64List.prototype.BYTES_PER_ELEMENT = 8;

export {Float64List as Float64Array};
