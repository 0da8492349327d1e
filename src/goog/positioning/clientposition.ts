/**
 * @fileoverview A position in the window.
 * @provide goog.positioning.ClientPosition = ClientPosition
 */

import {assert} from '../asserts/asserts.js';
import {getOwnerDocument} from '../dom/dom.js';
import type {Box} from '../math/box.js';
import {Coordinate} from '../math/coordinate.js';
import type {Size} from '../math/size.js';
import {getViewportPageOffset} from '../style/style.js';
import {toCoordinate} from './_points.js';
import {AbstractPosition} from './abstractposition.js';
import {getOffsetParentPageOffset, positionAtCoordinate} from './positioning.js';
import type {Corner} from './positioning.js';

/** A point that counts as an event's `clientX` and `clientY` do. */
export class ClientPosition extends AbstractPosition {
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
    const scroll = getViewportPageOffset(getOwnerDocument(assert(movable)));
    const inPage = Coordinate.sum(this.coordinate, scroll);
    const point = Coordinate.difference(inPage, getOffsetParentPageOffset(movable!));
    positionAtCoordinate(point, movable, corner, margin, null, null, preferredSize);
  }
}
