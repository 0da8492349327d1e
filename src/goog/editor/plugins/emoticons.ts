/**
 * @fileoverview Inserts pictures of emoji.
 * @provide goog.editor.plugins.Emoticons = Emoticons
 */

import {Emoji} from '../../ui/emoji/emoji.js';
import {Plugin} from '../plugin.js';
import {placeCursorNextTo} from '../range.js';

/** Its command takes a `goog.ui.emoji.Emoji`, and puts that in place of the selection. */
export class Emoticons extends Plugin {
  static readonly COMMAND: string = '+emoticon';

  constructor() {
    super();
  }

  override getTrogClassId(): string {
    return Emoticons.COMMAND;
  }

  override isSupportedCommand(command: string): boolean {
    return command == Emoticons.COMMAND;
  }

  /** @suppress {deprecated} Stored documents have both attributes. */
  override execCommandInternal(command: string, argument?: unknown): any {
    const emoji = argument as Emoji;
    const image = this.getFieldDomHelper().createDom('IMG', {
      'src': emoji.getUrl(),
      'style': 'margin:0 0.2ex;vertical-align:middle',
    }) as HTMLImageElement;
    if (emoji.getHeight()) image.style.height = `${emoji.getHeight()}px`;
    if (emoji.getWidth()) image.style.width = `${emoji.getWidth()}px`;
    if (emoji.getAltText()) image.alt = emoji.getAltText()!;
    image.setAttribute(Emoji.ATTRIBUTE, emoji.getId());
    image.setAttribute(Emoji.DATA_ATTRIBUTE, emoji.getId());

    const field = this.getFieldObject();
    field.getRange()!.replaceContentsWithNode(image);
    field.focus();
    placeCursorNextTo(image, false);
  }
}
