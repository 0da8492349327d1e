/**
 * @fileoverview One small picture that a user can pick.
 * @provide goog.ui.emoji.Emoji = Emoji
 */

/** An emoji's image and id. */
export class Emoji {
  /** @deprecated Use `DATA_ATTRIBUTE`. */
  static ATTRIBUTE: string = 'goomoji';
  /** The attribute that holds an emoji's id. */
  static DATA_ATTRIBUTE: string = 'data-goomoji';

  private readonly url: string;
  private readonly id: string;
  private readonly height: number | null;
  private readonly width: number | null;
  private readonly altText: string | null;

  constructor(url: string, id: string, height?: number, width?: number, altText?: string) {
    this.url = url;
    this.id = id;
    this.height = height || null;
    this.width = width || null;
    this.altText = altText || null;
  }

  /** The image's address. */
  getUrl(): string {
    return this.url;
  }

  /** The id. */
  getId(): string {
    return this.id;
  }

  /** The height in pixels, or null. */
  getHeight(): number | null {
    return this.height;
  }

  /** The width in pixels, or null. */
  getWidth(): number | null {
    return this.width;
  }

  /** The text that stands for the image, or null. */
  getAltText(): string | null {
    return this.altText;
  }
}
