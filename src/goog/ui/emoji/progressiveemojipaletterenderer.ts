/**
 * @fileoverview The markup of a page of emoji that appear while their sheet loads.
 * @provide goog.ui.emoji.ProgressiveEmojiPaletteRenderer = ProgressiveEmojiPaletteRenderer
 */

import {getCssName} from '../../../base/base.js';
import type {DomHelper} from '../../dom/dom.js';
import * as style from '../../style/style.js';
import {EmojiPaletteRenderer} from './emojipaletterenderer.js';
import type {SpriteInfo} from './spriteinfo.js';

/** Shows a sprite as a clipped image, which unlike a background is drawn as it arrives. */
export class ProgressiveEmojiPaletteRenderer extends EmojiPaletteRenderer {
  constructor(fillerUrl: string | null) {
    super(fillerUrl);
  }

  /** A window of the emoji's size onto an image of the sheet. */
  override buildElementFromSpriteMetadata(
    dom: DomHelper,
    sprite: SpriteInfo,
    url: string,
  ): HTMLDivElement {
    const sheet = dom.createDom('IMG', {'src': url, 'alt': ''});
    style.setStyle(sheet, {
      'left': sprite.getXOffsetCssValue(),
      'top': sprite.getYOffsetCssValue(),
      'position': 'absolute',
    });
    const clip = dom.createDom('DIV', getCssName('goog-palette-cell-extra'), sheet);
    style.setStyle(clip, {
      'width': sprite.getWidthCssValue(),
      'height': sprite.getHeightCssValue(),
      'overflow': 'hidden',
      'position': 'relative',
    });
    return clip as HTMLDivElement;
  }

  /** Puts the image in place of the sheet. A sprite that comes from a class stays. */
  override updateAnimatedPaletteItem(item: Element, image: HTMLImageElement): void {
    const sheet = item.querySelector('img');
    if (!sheet) return;
    sheet.width = image.width;
    sheet.height = image.height;
    sheet.style.left = sheet.style.top = '0';
    sheet.src = image.src;
  }
}
