/**
 * @fileoverview A method that only calls abstractMethod becomes that function.
 * @provide goog.golden.Shape = Shape
 */

import {abstractMethod} from '../../base/base.js';

export class Shape {
  /** Its size. */
  area(): number {
    return abstractMethod();
  }
}
