/**
 * @fileoverview What the inside of a shape is painted with.
 * @provide goog.graphics.Fill = Fill
 */

import {abstractMethod} from '../../base/base.js';

/** The base of `SolidFill` and `LinearGradient`. */
export class Fill {
  /** The colour at a gradient's start. */
  getColor1(): string {
    return abstractMethod();
  }

  /** The colour at a gradient's end. */
  getColor2(): string {
    return abstractMethod();
  }
}
