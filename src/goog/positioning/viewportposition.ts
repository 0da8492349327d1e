/**
 * @fileoverview A position in the part of the page that shows.
 * @provide goog.positioning.ViewportPosition = ViewportPosition
 */

import type {Box} from '../math/box.js';
import type {Coordinate} from '../math/coordinate.js';
import type {Size} from '../math/size.js';
import {getClientViewportElement} from '../style/style.js';
import {toCoordinate} from './_points.js';
import {AbstractPosition} from './abstractposition.js';
import {Corner, positionAtAnchor} from './positioning.js';

/** A point that counts from the top left of what shows of the root element. */
export class ViewportPosition extends AbstractPosition {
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
    const root = getClientViewportElement(movable);
    positionAtAnchor(
      root,
      Corner.TOP_LEFT,
      movable,
      corner,
      this.coordinate,
      margin,
      null,
      preferredSize,
    );
  }
}
