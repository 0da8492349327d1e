/**
 * @fileoverview Gives an element a border with round corners, behind its content.
 * @provide goog.ui.RoundedPanel = RoundedPanel
 * @provide goog.ui.RoundedPanel.Corner
 * @provide goog.ui.BaseRoundedPanel
 * @provide goog.ui.CssRoundedPanel
 * @provide goog.ui.GraphicsRoundedPanel
 */

import {getCssName} from '../../base/base.js';
import * as classlist from '../dom/classlist.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import type {AbstractGraphics} from '../graphics/abstractgraphics.js';
import {createGraphics} from '../graphics/graphics.js';
import {Path} from '../graphics/path.js';
import {SolidFill} from '../graphics/solidfill.js';
import {Stroke} from '../graphics/stroke.js';
import {angleDx, angleDy} from '../math/math.js';
import * as style from '../style/style.js';
import {Component} from './component.js';

/** Which corners are round. These can be combined with `|`. */
export enum Corner {
  NONE = 0,
  BOTTOM_LEFT = 2,
  TOP_LEFT = 4,
  LEFT = 6,
  TOP_RIGHT = 8,
  TOP = 12,
  BOTTOM_RIGHT = 1,
  BOTTOM = 3,
  RIGHT = 9,
  ALL = 15,
}

/** Only holds `create` and `Corner`. */
export class RoundedPanel {
  /** A panel to `decorate` an element with. Lengths are in pixels, and by default no corner is round. */
  static create(
    radius: number,
    borderWidth: number,
    borderColor: string,
    backgroundColor?: string,
    corners?: number,
    domHelper?: DomHelper | null,
  ): BaseRoundedPanel {
    return new CssRoundedPanel(
      radius,
      borderWidth,
      borderColor,
      backgroundColor,
      corners,
      domHelper,
    );
  }
}

/** Adds an element for the background, and one for the content unless there is one. It cannot be rendered. */
export class BaseRoundedPanel extends Component {
  protected radius_: number;
  protected borderWidth_: number;
  protected borderColor_: string;
  protected backgroundColor_: string | null;
  protected corners_: number;
  protected backgroundElement_: HTMLElement | null = null;
  private content: Element | null = null;

  constructor(
    radius: number,
    borderWidth: number,
    borderColor: string,
    backgroundColor?: string,
    corners?: number,
    domHelper?: DomHelper | null,
  ) {
    super(domHelper);
    this.radius_ = radius;
    this.borderWidth_ = borderWidth;
    this.borderColor_ = borderColor;
    this.backgroundColor_ = backgroundColor || null;
    this.corners_ = corners || Corner.NONE;
  }

  override getContentElement(): Element | null {
    return this.content;
  }

  protected override decorateInternal(element: Element): void {
    super.decorateInternal(element);
    classlist.add(this.getElement()!, getCssName('goog-roundedpanel'));
    const addPart = (name: string) =>
      element.appendChild(this.getDomHelper().createDom('DIV', name) as HTMLElement);
    this.backgroundElement_ = addPart(getCssName('goog-roundedpanel-background'));
    const contentClass = getCssName('goog-roundedpanel-content');
    this.content =
      dom.getElementsByTagNameAndClass(null, contentClass, element)[0] || addPart(contentClass);
  }

  protected override disposeInternal(): void {
    this.getDomHelper().removeNode(this.backgroundElement_);
    this.backgroundElement_ = this.content = null;
    super.disposeInternal();
  }
}

/** Draws with `border-radius`, and so follows the element's size. */
export class CssRoundedPanel extends BaseRoundedPanel {
  constructor(
    radius: number,
    borderWidth: number,
    borderColor: string,
    backgroundColor?: string,
    corners?: number,
    domHelper?: DomHelper | null,
  ) {
    super(radius, borderWidth, borderColor, backgroundColor, corners, domHelper);
  }

  protected override decorateInternal(element: Element): void {
    super.decorateInternal(element);
    const look = this.backgroundElement_!.style;
    look.border = `${this.borderWidth_}px solid ${this.borderColor_}`;
    look.backgroundColor = this.backgroundColor_ || '';
    look.borderRadius = [Corner.TOP_LEFT, Corner.TOP_RIGHT, Corner.BOTTOM_RIGHT, Corner.BOTTOM_LEFT]
      .map((corner) => `${corner & this.corners_ ? this.radius_ : 0}px`)
      .join(' ');
  }
}

/** Draws with `goog.graphics`, once, at the size that the element has then. */
export class GraphicsRoundedPanel extends BaseRoundedPanel {
  private surface: AbstractGraphics | null = null;

  constructor(
    radius: number,
    borderWidth: number,
    borderColor: string,
    backgroundColor?: string,
    corners?: number,
    domHelper?: DomHelper | null,
  ) {
    super(radius, borderWidth, borderColor, backgroundColor, corners, domHelper);
  }

  protected override decorateInternal(element: Element): void {
    super.decorateInternal(element);
    const {width, height} = style.getSize(element);
    const surface = (this.surface = createGraphics(
      width,
      height,
      width,
      height,
      this.getDomHelper(),
    ));
    surface.drawPath(
      roundedBox(width, height, this.borderWidth_ / 2, this.radius_, this.corners_),
      this.borderWidth_ ? new Stroke(this.borderWidth_, this.borderColor_) : null,
      this.backgroundColor_ ? new SolidFill(this.backgroundColor_) : null,
    );
    surface.render(this.backgroundElement_);
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.surface?.dispose();
  }
}

/** The outline that lies `inset` within a box, clockwise from its bottom right corner. */
function roundedBox(
  width: number,
  height: number,
  inset: number,
  radius: number,
  round: number,
): Path {
  const path = new Path();
  [Corner.BOTTOM_RIGHT, Corner.BOTTOM_LEFT, Corner.TOP_LEFT, Corner.TOP_RIGHT].forEach(
    (corner, at) => {
      const bend = corner & round ? radius : 0;
      const x =
        (corner & Corner.LEFT ? bend + inset : width - bend - inset) + angleDx(90 * at, bend);
      const y =
        (corner & Corner.TOP ? bend + inset : height - bend - inset) + angleDy(90 * at, bend);
      const pen = path.getCurrentPoint();
      if (!pen) path.moveTo(x, y);
      else if (!bend || pen[0] !== x || pen[1] !== y) path.lineTo(x, y);
      if (bend) path.arcTo(bend, bend, 90 * at, 90);
    },
  );
  return path.close();
}
