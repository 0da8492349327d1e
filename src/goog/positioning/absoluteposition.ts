/**
 * @fileoverview A position in an element's offset parent.
 * @provide goog.positioning.AbsolutePosition = AbsolutePosition
 */

import type {Box} from '../math/box.js';
import type {Coordinate} from '../math/coordinate.js';
import type {Size} from '../math/size.js';
import {toCoordinate} from './_points.js';
import {AbstractPosition} from './abstractposition.js';
import {positionAtCoordinate} from './positioning.js';
import type {Corner} from './positioning.js';

/** A point that counts from where the element's `left` and `top` do. */
export class AbsolutePosition extends AbstractPosition {
  /** The point. */
  coordinate: Coordinate;

  constructor(x: number | Coordinate | null, y?: number) {
    super();
    this.coordinate = toCoordinate(x, y);
  }

  /** Puts `corner` of `movable` on the point. */
  override reposition(
    movable: Element | null,
    corner: Corner,
    margin?: Box | null,
    preferredSize?: Size | null,
  ): void {
    positionAtCoordinate(this.coordinate, movable, corner, margin, null, null, preferredSize);
  }
}
