/**
 * @fileoverview A group on any kind of surface.
 * @provide goog.graphics.GroupElement = GroupElement
 */

import {abstractMethod} from '../../base/base.js';
import type {AbstractGraphics} from './abstractgraphics.js';
import {Element as GraphicsElement} from './element.js';

/** What `createGroup` returns. */
export class GroupElement extends GraphicsElement {
  constructor(element: Element | null, graphics: AbstractGraphics) {
    super(element, graphics);
  }

  /** Removes everything in it. */
  clear(): void {
    return abstractMethod();
  }

  /** Notes a size, which neither clips nor scales what is in it. */
  setSize(width: number | string, height: number | string): void {
    return abstractMethod();
  }
}
