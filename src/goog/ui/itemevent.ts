/**
 * @fileoverview An event about one item of a widget.
 * @provide goog.ui.ItemEvent = ItemEvent
 */

import {Event as GoogEvent} from '../events/event.js';

/**
 * Names the item as well as the widget.
 * @final
 */
export class ItemEvent extends GoogEvent {
  item: object | null;

  constructor(type: string, target: object | null, item: object | null) {
    super(type, target);
    this.item = item;
  }
}
