/**
 * @fileoverview The markup of a page of emoji.
 * @provide goog.ui.emoji.EmojiPaletteRenderer = EmojiPaletteRenderer
 */

import {getCssName} from '../../../base/base.js';
import * as aria from '../../a11y/aria/aria.js';
import type {DomHelper} from '../../dom/dom.js';
import * as style from '../../style/style.js';
import type {Palette} from '../palette.js';
import {PaletteRenderer} from '../paletterenderer.js';
import {Emoji} from './emoji.js';
import type {SpriteInfo} from './spriteinfo.js';

let cellCount = 0;

const cssUrl = (url: string): string => `url("${String(url).replace(/["\\\n]/g, encodeURI)}")`;

const wrap = (dom: DomHelper, picture: Element): HTMLDivElement =>
  dom.createDom('DIV', getCssName('goog-palette-cell-wrapper'), picture) as HTMLDivElement;

/** Shows each emoji as an image, or as a background that is cut from a sheet. */
export class EmojiPaletteRenderer extends PaletteRenderer {
  private readonly fillerUrl: string | null;

  /** `fillerUrl` is the image for cells that are left over. */
  constructor(fillerUrl: string | null) {
    super();
    this.fillerUrl = fillerUrl;
  }

  /** A class for palettes of emoji. The renderer itself uses those of any palette. */
  static getCssClass(): string {
    return getCssName('goog-ui-emojipalette');
  }

  /** The item for an emoji, which carries its id. */
  createPaletteItem(
    dom: DomHelper,
    id: string,
    sprite: SpriteInfo | null | undefined,
    url: string,
  ): HTMLDivElement {
    let picture: Element;
    if (!sprite) picture = dom.createDom('IMG', {'src': url, 'alt': id});
    else if (sprite.getCssClass()) picture = dom.createDom('DIV', sprite.getCssClass());
    else picture = this.buildElementFromSpriteMetadata(dom, sprite, url);
    if (sprite) {
      aria.setRole(picture, 'img');
      aria.setLabel(picture, id);
    }
    const item = wrap(dom, picture);
    item.setAttribute('goomoji', id);
    item.setAttribute(Emoji.DATA_ATTRIBUTE, id);
    return item;
  }

  /** An element that shows one box of a sheet. */
  buildElementFromSpriteMetadata(dom: DomHelper, sprite: SpriteInfo, url: string): HTMLDivElement {
    const picture = dom.createDom('DIV') as HTMLDivElement;
    style.setStyle(picture, {
      'width': sprite.getWidthCssValue(),
      'height': sprite.getHeightCssValue(),
      'background-image': cssUrl(url),
      'background-repeat': 'no-repeat',
      'background-position': `${sprite.getXOffsetCssValue()} ${sprite.getYOffsetCssValue()}`,
    });
    return picture;
  }

  /** Has an item show an image that has loaded, in place of its sprite. */
  updateAnimatedPaletteItem(item: Element, image: HTMLImageElement): void {
    const picture = item.firstChild as Element;
    if (picture.classList.length == 1) picture.className = '';
    style.setStyle(picture, {
      'width': `${image.width}px`,
      'height': `${image.height}px`,
      'background-image': cssUrl(image.src),
      'background-position': '0 0',
    });
  }

  /** A cell for an item, or with the filler. */
  override createCell(item: Node | string | null | undefined, dom: DomHelper): Element {
    const base = this.getCssClass();
    const properties = {'class': getCssName(base, 'cell'), 'id': `${base}-cell-${cellCount++}`};
    const cell = dom.createDom('TD', properties, item || this.newFiller(dom));
    aria.setRole(cell, 'gridcell');
    return cell;
  }

  /** The item of the nearest cell around a node, whatever its class, or null. */
  override getContainingItem(palette: Palette, node: Node | null): Node | null {
    const root = palette.getElement();
    for (let up = node as Element | null; up?.tagName && up != root; up = up.parentElement)
      if (up.tagName == 'TD') return up.firstChild;
    return null;
  }

  private newFiller(dom: DomHelper): Element {
    const url = this.fillerUrl;
    return wrap(dom, url ? dom.createDom('IMG', {'src': url, 'alt': ''}) : dom.createDom('DIV'));
  }
}
