/**
 * @fileoverview A stand-in for Float32Array, from before every browser had one.
 * @provide goog.vec.Float32Array = Float32Array
 */

import {NumberList} from './_number-list.js';

/** Has a typed array's `length` and `set`, but no buffer. Prefer the built-in class. */
class Float32List extends NumberList {
  static readonly BYTES_PER_ELEMENT: number = 4;
  BYTES_PER_ELEMENT!: number;

  /** Takes a length, or numbers to copy. */
  constructor(from: number | ArrayLike<number> | ArrayBuffer) {
    super(from);
  }
}

Float32List.prototype.BYTES_PER_ELEMENT = 4;

export {Float32List as Float32Array};
