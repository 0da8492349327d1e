/**
 * @fileoverview Something that has been drawn.
 * @provide goog.graphics.Element = Element
 */

import * as events from '../events/events.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import {IMPLEMENTED_BY_PROP} from '../events/listenable.js';
import {toRadians} from '../math/math.js';
import {setOwn} from '../object/_own.js';
import type {AbstractGraphics} from './abstractgraphics.js';
import {AffineTransform} from './affinetransform.js';

/** The base of the handles that a surface's `draw…` methods return. Its listeners go on its DOM element. */
class GraphicsElement extends GoogEventTarget {
  private readonly node: Element | null;
  private readonly surface: AbstractGraphics;
  private placement: AffineTransform | null = null;

  constructor(element: Element | null, graphics: AbstractGraphics) {
    super();
    this.node = element;
    this.surface = graphics;
    // So `goog.events.listen` takes it for a DOM node, and calls `addEventListener`.
    setOwn(this as object as {[key: string]: boolean}, IMPLEMENTED_BY_PROP, false);
  }

  /** Its DOM element. On a canvas, only text has one. */
  getElement(): Element | null {
    return this.node;
  }

  /** The surface that it is on. */
  getGraphics(): AbstractGraphics {
    return this.surface;
  }

  /** Sets its transform to a move, and a rotation in degrees about a point. */
  setTransformation(x: number, y: number, angle: number, centerX: number, centerY: number): void {
    const rotation = AffineTransform.getRotateInstance(toRadians(angle), centerX, centerY);
    this.placement = rotation.translate(x, y);
    this.getGraphics().setElementTransform(this, x, y, angle, centerX, centerY);
  }

  /** A copy of its transform. */
  getTransform(): AffineTransform {
    return this.placement?.clone() ?? new AffineTransform();
  }

  /** Sets its transform to a copy of this one. */
  setTransform(transform: AffineTransform): void {
    this.placement = transform.clone();
    this.getGraphics().setElementAffineTransform(this, transform);
  }

  override addEventListener(
    type: any,
    listener: any,
    capture?: boolean,
    scope?: object | null,
  ): void {
    events.listen(this.node, type, listener, capture, scope);
  }

  override removeEventListener(
    type: any,
    listener: any,
    capture?: boolean,
    scope?: object | null,
  ): void {
    events.unlisten(this.node, type, listener, capture, scope);
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    if (this.node) events.removeAll(this.node);
  }
}

export {GraphicsElement as Element};
