/**
 * @fileoverview One page of emoji.
 * @provide goog.ui.emoji.EmojiPalette = EmojiPalette
 * @suppress {deprecated}
 */

import {dispose} from '../../disposable/dispose.js';
import type {DomHelper} from '../../dom/dom.js';
import type {Event as GoogEvent} from '../../events/event.js';
import {ImageLoader} from '../../net/imageloader.js';
import {Palette} from '../palette.js';
import type {PaletteRenderer} from '../paletterenderer.js';
import {Emoji} from './emoji.js';
import {EmojiPaletteRenderer} from './emojipaletterenderer.js';
import type {SpriteInfo} from './spriteinfo.js';

/** A palette whose items are emoji. */
export class EmojiPalette extends Palette {
  private readonly urlPrefix: string;
  private readonly emoji: Emoji[] = [];
  private readonly animated: Emoji[] = [];
  private readonly pictures: Element[];
  private readonly indexes: {[id: string]: number} = Object.create(null);
  private loader: ImageLoader | undefined;

  /** Each row is an image's address, an id, and optionally a `SpriteInfo`. The prefix is not put before a sheet's address. */
  constructor(
    rows: any[][],
    urlPrefix?: string | null,
    renderer?: PaletteRenderer | null,
    domHelper?: DomHelper | null,
  ) {
    super(null, renderer || new EmojiPaletteRenderer(null), domHelper);
    this.urlPrefix = urlPrefix || '';
    this.pictures = rows.map((row) => this.take(new Emoji(row[0], row[1]), row[2]));
    if (this.animated.length) this.loader = new ImageLoader();
    this.setContent(this.pictures);
  }

  /** Fetches the images that move, each of which then replaces its sprite. */
  loadAnimatedEmoji(): void {
    const loader = this.loader;
    if (!loader) return;
    this.animated.forEach((one) => loader.addImage(one.getId(), this.urlPrefix + one.getUrl()));
    this.getHandler().listen(loader, 'load', this.onImage);
    loader.start();
  }

  /**
   * What fetches the images that move, if there are any.
   * @closure return {?goog.net.ImageLoader}
   * @suppress {checkTypes}
   */
  getImageLoader(): ImageLoader | undefined {
    return this.loader;
  }

  /** The emoji that is selected, if one is. Its address lacks the prefix. */
  getSelectedEmoji(): Emoji {
    const selected = this.getSelectedItem();
    const item = selected && (this.painter().getContainingItem(this, selected) as Element | null);
    const id =
      item && (item.getAttribute(Emoji.ATTRIBUTE) || item.getAttribute(Emoji.DATA_ATTRIBUTE));
    return this.emoji[item ? this.indexes[id!] : -1];
  }

  /** How many emoji the page has. */
  getNumberOfEmoji(): number {
    return this.emoji.length;
  }

  /** The place of an emoji on the page, if it is there. */
  getEmojiIndex(id: string): number {
    return this.indexes[id];
  }

  /** Also stops fetching. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    dispose(this.loader);
  }

  private painter(): EmojiPaletteRenderer {
    return this.getRenderer() as EmojiPaletteRenderer;
  }

  private take(emoji: Emoji, sprite: SpriteInfo | undefined): Element {
    this.indexes[emoji.getId()] = this.emoji.push(emoji) - 1;
    if (sprite && sprite.isAnimated()) this.animated.push(emoji);
    const url = sprite ? sprite.getUrl()! : this.urlPrefix + emoji.getUrl();
    return this.painter().createPaletteItem(this.getDomHelper(), emoji.getId(), sprite, url);
  }

  private onImage(event: GoogEvent): void {
    const image = event.target as HTMLImageElement;
    const item = this.pictures[this.indexes[image.id]];
    if (item && image.src) this.painter().updateAnimatedPaletteItem(item, image);
  }
}
