/** @fileoverview Where an element lies along one axis of its group. */

import * as coordinates from './coordinates.js';
import type {Element as ExtElement} from './element.js';

/** What an offset is measured from. */
export enum Anchor {
  START,
  MIDDLE,
  END,
}

/** What it works out from its group is kept until `forget`, which the group has called when it changes. */
export class Span {
  private readonly owner: ExtElement;
  private readonly isAcross: boolean;
  private anchor: Anchor = Anchor.START;
  private offset: string | number = 0;
  private length: string | number = 0;
  private least: string | number = 0;
  private knownStart: number | null = null;
  private knownUnits: object = {};

  constructor(owner: ExtElement, isAcross: boolean) {
    this.owner = owner;
    this.isAcross = isAcross;
  }

  moveTo(anchor: Anchor, offset: string | number): void {
    this.anchor = anchor;
    this.offset = offset;
    this.knownStart = null;
  }

  /** Returns whether that is a change. */
  resize(length: string | number): boolean {
    if (length == this.length) return false;
    this.length = length;
    this.forget();
    return true;
  }

  setLeast(length: string | number): void {
    this.least = length;
    this.forget();
  }

  forget(): void {
    this.knownStart = null;
    this.knownUnits = {};
  }

  dependsOnGroup(): boolean {
    return (
      this.anchor !== Anchor.START ||
      [this.offset, this.length, this.least].some((one) => coordinates.isSpecial(one))
    );
  }

  leastSize(): number {
    return this.inUnits(this.least);
  }

  size(): number {
    return Math.max(this.inUnits(this.length), this.leastSize());
  }

  fromStart(): number {
    if (this.knownStart !== null) return this.knownStart;
    let start = this.inUnits(this.offset);
    if (this.anchor === Anchor.MIDDLE) start += (this.room() - this.size()) / 2;
    if (this.anchor === Anchor.END) start = this.room() - start - this.size();
    return (this.knownStart = start);
  }

  fromMiddle(): number {
    if (this.anchor === Anchor.MIDDLE) return this.inUnits(this.offset);
    return (this.room() - this.size()) / 2 - this.fromStart();
  }

  fromEnd(): number {
    if (this.anchor === Anchor.END) return this.inUnits(this.offset);
    return this.room() - this.fromStart() - this.size();
  }

  /** How long its group must be. A length that follows the group's asks for nothing. */
  reach(): number {
    return this.inUnits(this.offset || 0) + (coordinates.isSpecial(this.length) ? 0 : this.size());
  }

  private room(): number {
    const group = this.owner.getParent()!;
    return this.isAcross ? group.getCoordinateWidth() : group.getCoordinateHeight();
  }

  private inUnits(length: string | number): number {
    if (!coordinates.isSpecial(length)) return parseFloat(String(length));
    const scale = this.isAcross ? this.owner.getPixelScaleX() : this.owner.getPixelScaleY();
    const group = this.owner.getParent()!;
    const whole = this.isAcross ? group.getWidth() : group.getHeight();
    return coordinates.getValue(length, false, whole, scale, this.knownUnits);
  }
}
