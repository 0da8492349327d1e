/**
 * @fileoverview The base class of the places where a popup can go.
 * @provide goog.positioning.AbstractPosition = AbstractPosition
 */

import type {Box} from '../math/box.js';
import type {Size} from '../math/size.js';
import type {Corner} from './positioning.js';

/** A place, and a way to put an element there. */
export class AbstractPosition {
  /**
   * Puts `corner` of `movable` at this place. This one does nothing.
   * @param margin Room to leave round the element.
   * @param preferredSize The size to give it, with its border.
   */
  reposition(
    movable: Element | null,
    corner: Corner,
    margin?: Box | null,
    preferredSize?: Size | null,
  ): void {}
}
