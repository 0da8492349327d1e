/**
 * @fileoverview How text is set.
 * @provide goog.graphics.Font = Font
 */

/** A size in the surface's coordinates, and a CSS font family. */
export class Font {
  size: number;
  family: string;
  bold!: boolean;
  italic!: boolean;

  constructor(size: number, family: string) {
    this.size = size;
    this.family = family;
  }
}

Font.prototype.bold = false;
Font.prototype.italic = false;
