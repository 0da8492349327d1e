/** @fileoverview The geometry of a gauge's face. Angles are in degrees, clockwise from 3 o'clock. */

import {Path} from '../graphics/path.js';
import {angleDx, angleDy, standardAngle} from '../math/math.js';

/** The line on which a text is drawn. */
export interface TextLine {
  left: number;
  right: number;
  y: number;
  align: string;
}

/** The angle at a share of the scale, which goes three quarters of the way round. */
export const angleAt = (share: number): number => 135 + 270 * share;

/** A circle in the middle of a box. */
export class Dial {
  readonly x: number;
  readonly y: number;
  readonly radius: number;

  constructor(width: number, height: number, radius: number) {
    this.x = width / 2;
    this.y = height / 2;
    this.radius = radius;
  }

  /** A share of the radius, in whole pixels. */
  part(share: number): number {
    return Math.round(this.radius * share);
  }

  /** The outer quarter of the face, between two angles. */
  band(from: number, to: number): Path {
    const outer = this.radius;
    const inner = outer * 0.75;
    return new Path()
      .moveTo(this.xAt(from, outer), this.yAt(from, outer))
      .arcTo(outer, outer, from, to - from)
      .lineTo(this.xAt(to, inner), this.yAt(to, inner))
      .arcTo(inner, inner, to, from - to)
      .close();
  }

  /** Adds a tick to `path`. */
  addTick(path: Path, angle: number, isLong: boolean): void {
    const inner = this.radius * (isLong ? 0.8 : 0.9);
    path.moveTo(this.xAt(angle, inner), this.yAt(angle, inner));
    path.lineTo(this.xAt(angle, this.radius), this.yAt(angle, this.radius));
  }

  /** A label starts or ends just inside its long tick, and near the top it is centred under it. */
  labelLine(angle: number, fontSize: number): TextLine {
    const distance = this.radius * 0.8 - fontSize / 2;
    const x = this.xAt(angle, distance);
    const y = this.yAt(angle, distance);
    if (angle < 260) return {left: x, right: 2 * this.x, y, align: 'left'};
    if (angle > 280) return {left: 0, right: x, y, align: 'right'};
    const room = Math.min(x, 2 * this.x - x);
    return {left: x - room, right: x + room, y: y + Math.round(fontSize / 4), align: 'center'};
  }

  /** A line across the box, at a share of the radius below the centre; above it if negative. */
  lineAt(share: number): TextLine {
    const y = this.y + Math.sign(share) * this.part(Math.abs(share));
    return {left: 0, right: 2 * this.x, y, align: 'center'};
  }

  /** Two curves, from the tip to the tail and back. */
  needle(angle: number): Path {
    const {x, y} = this;
    const tipX = this.xAt(angle, this.part(0.95));
    const tipY = this.yAt(angle, this.part(0.95));
    const tailX = this.xAt(angle, -this.part(0.3));
    const tailY = this.yAt(angle, -this.part(0.3));
    const sideX = angleDx(standardAngle(angle + 90), this.radius * 0.07);
    const sideY = angleDy(standardAngle(angle + 90), this.radius * 0.07);
    return new Path()
      .moveTo(tipX, tipY)
      .curveTo(x + sideX, y + sideY, tailX + sideX / 2, tailY + sideY / 2, tailX, tailY)
      .curveTo(tailX - sideX / 2, tailY - sideY / 2, x - sideX, y - sideY, tipX, tipY);
  }

  private xAt(angle: number, distance: number): number {
    return this.x + angleDx(angle, distance);
  }

  private yAt(angle: number, distance: number): number {
    return this.y + angleDy(angle, distance);
  }
}
