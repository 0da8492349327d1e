/**
 * @fileoverview Something drawn that lays itself out within its group.
 * @provide goog.graphics.ext.Element = Element
 */

import {EventTarget as GoogEventTarget} from '../../events/eventtarget.js';
import type {AbstractGraphics} from '../abstractgraphics.js';
import type {Element as GraphicsElement} from '../element.js';
import {Anchor, Span} from './_span.js';
import type {Graphics} from './graphics.js';
import type {Group} from './group.js';

/**
 * Setters take units, a share of the group (`'50%'`) or pixels (`'2px'`); getters give units. With
 * `more`, a setter leaves the drawing as it is until a later one without, or until `reset`.
 */
class ExtElement extends GoogEventTarget {
  private readonly drawn: GraphicsElement;
  private readonly group: Group | undefined;
  private readonly root: ExtElement;
  private readonly across: Span = new Span(this, true);
  private readonly down: Span = new Span(this, false);
  private angle: number = 0;
  private followsGroup: boolean = false;
  private isPending: boolean = false;

  /** Adds itself to `group`. `wrapper` is what it lays out. */
  constructor(group: Group | null, wrapper: GraphicsElement) {
    super();
    this.drawn = wrapper;
    this.root = group ? group.getGraphics() : this;
    this.group = group || undefined;
    group?.addChild(this);
  }

  /** What it lays out. */
  getWrapper(): GraphicsElement {
    return this.drawn;
  }

  /** Its group. The outermost has none. */
  getParent(): Group | undefined {
    return this.group;
  }

  /** The outermost group. */
  getGraphics(): Graphics {
    return this.root as Graphics;
  }

  /** The surface that it is drawn on. */
  getGraphicsImplementation(): AbstractGraphics {
    return (this.root as Graphics).getImplementation();
  }

  /** The distance from its left edge to the group's. */
  getLeft(): number {
    return this.across.fromStart();
  }

  /** Keeps its left edge at a distance from the group's. */
  setLeft(offset: string | number, more?: boolean): void {
    this.move(this.across, Anchor.START, offset, more);
  }

  /** The distance from its centre to the group's. */
  getCenter(): number {
    return this.across.fromMiddle();
  }

  /** Keeps its centre at a distance from the group's. */
  setCenter(offset: string | number, more?: boolean): void {
    this.move(this.across, Anchor.MIDDLE, offset, more);
  }

  /** The distance from its right edge to the group's. */
  getRight(): number {
    return this.across.fromEnd();
  }

  /** Keeps its right edge at a distance from the group's. */
  setRight(offset: string | number, more?: boolean): void {
    this.move(this.across, Anchor.END, offset, more);
  }

  /** The distance from its top edge to the group's. */
  getTop(): number {
    return this.down.fromStart();
  }

  /** Keeps its top edge at a distance from the group's. */
  setTop(offset: string | number, more?: boolean): void {
    this.move(this.down, Anchor.START, offset, more);
  }

  /** The distance from its middle to the group's. */
  getMiddle(): number {
    return this.down.fromMiddle();
  }

  /** Keeps its middle at a distance from the group's. */
  setMiddle(offset: string | number, more?: boolean): void {
    this.move(this.down, Anchor.MIDDLE, offset, more);
  }

  /** The distance from its bottom edge to the group's. */
  getBottom(): number {
    return this.down.fromEnd();
  }

  /** Keeps its bottom edge at a distance from the group's. */
  setBottom(offset: string | number, more?: boolean): void {
    this.move(this.down, Anchor.END, offset, more);
  }

  /** Its width, which is never below the minimum. */
  getWidth(): number {
    return this.across.size();
  }

  /** Sets its width. */
  setWidth(width: string | number, more?: boolean): void {
    this.resize(this.across, width, more);
  }

  /** At first 0. */
  getMinWidth(): number {
    return this.across.leastSize();
  }

  /** Sets its least width, which shows at the next `reset`. */
  setMinWidth(width: string | number): void {
    this.across.setLeast(width);
    this.noteChange();
  }

  /** How wide its group must be to hold it. */
  getMaxX(): number {
    return this.across.reach();
  }

  /** How many pixels wide a unit is. */
  getPixelScaleX(): number {
    return this.getGraphics().getPixelScaleX();
  }

  /** Its height, which is never below the minimum. */
  getHeight(): number {
    return this.down.size();
  }

  /** Sets its height. */
  setHeight(height: string | number, more?: boolean): void {
    this.resize(this.down, height, more);
  }

  /** At first 0. */
  getMinHeight(): number {
    return this.down.leastSize();
  }

  /** Sets its least height, which shows at the next `reset`. */
  setMinHeight(height: string | number): void {
    this.down.setLeast(height);
    this.noteChange();
  }

  /** How high its group must be to hold it. */
  getMaxY(): number {
    return this.down.reach();
  }

  /** How many pixels high a unit is. */
  getPixelScaleY(): number {
    return this.getGraphics().getPixelScaleY();
  }

  /** Places its top left corner. */
  setPosition(left: string | number, top: string | number, more?: boolean): void {
    this.setLeft(left, true);
    this.setTop(top, more);
  }

  /** Sets its width and height. */
  setSize(width: string | number, height: string | number, more?: boolean): void {
    this.setWidth(width, true);
    this.setHeight(height, more);
  }

  /** Sets its place and size. */
  setBounds(
    left: string | number,
    top: string | number,
    width: string | number,
    height: string | number,
    more?: boolean,
  ): void {
    this.setLeft(left, true);
    this.setTop(top, true);
    this.setWidth(width, true);
    this.setHeight(height, more);
  }

  /** In degrees, clockwise. */
  getRotation(): number {
    return this.angle;
  }

  /** Turns it about its centre. */
  setRotation(degrees: number): void {
    if (degrees == this.angle) return;
    this.angle = degrees;
    this.isPending = true;
    this.transform();
  }

  /** Works out its place and size anew, and shows them. */
  reset(): void {
    this.across.forget();
    this.down.forget();
    this.redraw();
    this.isPending = true;
    this.transform();
  }

  /** Tells whether its place or size follows its group's size. */
  isParentDependent(): boolean {
    return this.followsGroup;
  }

  /** Tells it that its group has changed. */
  parentTransform(): void {
    if (this.followsGroup) this.isPending = true;
  }

  /** Tells whether it has a change that does not show yet. */
  isPendingTransform(): boolean {
    return this.isPending;
  }

  /** Where a subclass fits its wrapper to its size. */
  protected redraw(): void {}

  /** Where a subclass says that it follows its group for a reason of its own. */
  protected checkParentDependent(): boolean {
    return false;
  }

  /** Moves and turns its wrapper, if a change is pending. */
  protected transform(): void {
    if (!this.isPendingTransform()) return;
    this.isPending = false;
    const halve = (length: number) => (length || 1) / 2;
    this.drawn.setTransformation(
      this.getLeft(),
      this.getTop(),
      this.angle,
      halve(this.getWidth()),
      halve(this.getHeight()),
    );
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.drawn.dispose();
  }

  private move(span: Span, anchor: Anchor, offset: string | number, more?: boolean): void {
    span.moveTo(anchor, offset);
    this.noteChange();
    if (!more) this.transform();
  }

  private resize(span: Span, length: string | number, more?: boolean): void {
    const isChanged = span.resize(length);
    if (isChanged) this.noteChange();
    if (!more && (isChanged || this.isPendingTransform())) this.reset();
  }

  private noteChange(): void {
    this.isPending = true;
    this.followsGroup =
      this.across.dependsOnGroup() || this.down.dependsOnGroup() || this.checkParentDependent();
  }
}

export {ExtElement as Element};
