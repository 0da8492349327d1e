/**
 * @fileoverview Where an emoji is in a sheet of many.
 * @provide goog.ui.emoji.SpriteInfo = SpriteInfo
 */

const pixels = (length: number): string => (length ? `${length}px` : '0');

/** Either a class that shows the emoji, or the sheet's address and the emoji's box in it. */
export class SpriteInfo {
  private readonly cssClass: string | null;
  private readonly animated: boolean;
  private url: string | null = null;
  private width: number = 0;
  private height: number = 0;
  private left: number = 0;
  private top: number = 0;

  /** Without a class, the address and the whole box are needed. An `animated` emoji's own image later replaces the sprite. */
  constructor(
    cssClass: string | null,
    url?: string,
    width?: number,
    height?: number,
    left?: number,
    top?: number,
    animated?: boolean,
  ) {
    this.cssClass = cssClass || null;
    this.animated = !!animated;
    if (cssClass != null) return;
    if (url == null || left == null || [width, height, top].includes(undefined))
      throw new Error('Sprite info is not fully specified');
    this.url = url || null;
    this.width = width!;
    this.height = height!;
    this.left = left;
    this.top = top!;
  }

  /** The class, or null. */
  getCssClass(): string | null {
    return this.cssClass;
  }

  /** The sheet's address, or null. */
  getUrl(): string | null {
    return this.url;
  }

  /** Tells whether the emoji has an image of its own that moves. */
  isAnimated(): boolean {
    return this.animated;
  }

  /** The width, as CSS. */
  getWidthCssValue(): string {
    return pixels(this.width);
  }

  /** The height, as CSS. */
  getHeightCssValue(): string {
    return pixels(this.height);
  }

  /** How far to shift the sheet to the right, as CSS. */
  getXOffsetCssValue(): string {
    return pixels(-this.left);
  }

  /** How far to shift the sheet down, as CSS. */
  getYOffsetCssValue(): string {
    return pixels(-this.top);
  }
}
