/**
 * @fileoverview A box that other elements lay themselves out in.
 * @provide goog.graphics.ext.Group = Group
 */

import type {GroupElement} from '../groupelement.js';
import {Element as ExtElement} from './element.js';

/** When it changes size, so do the children that follow it. */
export class Group extends ExtElement {
  private readonly members: Set<ExtElement> = new Set();

  /** Only the outermost has no `group`, and brings its own `wrapper`. */
  constructor(group: Group | null, wrapper?: GroupElement | null) {
    super(group, wrapper || group!.getGraphicsImplementation().createGroup(group!.getWrapper()));
  }

  override getWrapper(): GroupElement {
    return super.getWrapper() as GroupElement;
  }

  /** Adds an element, unless it is here already, and grows to hold it. A new element does this itself. */
  addChild(child: ExtElement, more?: boolean): void {
    this.members.add(child);
    const width = child.getMaxX();
    const isTooNarrow = width > this.getWidth();
    if (isTooNarrow) this.setMinWidth(width);
    const height = child.getMaxY();
    const isTooLow = height > this.getHeight();
    if (isTooLow) this.setMinHeight(height);
    if (child.isParentDependent()) child.parentTransform();
    if (!more && child.isPendingTransform()) child.reset();
    if (isTooNarrow || isTooLow) this.reset();
  }

  /** Removes an element, and its drawing. */
  removeChild(child: ExtElement): void {
    this.members.delete(child);
    this.getGraphicsImplementation().removeElement(child.getWrapper());
  }

  /** Removes every child. */
  clear(): void {
    this.members.forEach((child) => this.removeChild(child));
  }

  /** Visits the children in the order in which they came. */
  forEachChild(visit: (child: ExtElement, index: number) => void, self?: object): void {
    Array.from(this.members).forEach(visit, self);
  }

  /** The width within which its children are aligned. */
  getCoordinateWidth(): number {
    return this.getWidth();
  }

  /** The height within which its children are aligned. */
  getCoordinateHeight(): number {
    return this.getHeight();
  }

  override reset(): void {
    super.reset();
    this.updateChildren();
  }

  /** Lays out anew whatever in it, at any depth, follows its group or has a pending change. */
  updateChildren(): void {
    this.forEachChild((child) => {
      if (child.isParentDependent() || child.isPendingTransform()) child.reset();
      else if (child instanceof Group) child.updateChildren();
    });
  }

  protected override redraw(): void {
    this.getWrapper().setSize(this.getWidth(), this.getHeight());
    this.transformChildren();
  }

  /** Tells the children that follow it that it has changed. */
  protected transformChildren(): void {
    this.forEachChild((child) => child.isParentDependent() && child.parentTransform());
  }
}
