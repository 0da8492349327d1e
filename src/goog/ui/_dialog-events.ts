/** @fileoverview The events of a dialog. */

import {Event as GoogEvent} from '../events/event.js';

/** The events that a dialog sends beside those of `goog.ui.PopupBase`. */
export enum EventType {
  /** The user has answered. A listener may veto the closing. */
  SELECT = 'dialogselect',
  /** Follows `HIDE`. */
  AFTER_HIDE = 'afterhide',
  /** Follows `SHOW`. */
  AFTER_SHOW = 'aftershow',
}

/** @deprecated Use `EventType.SELECT`. */
export const SELECT_EVENT: string = 'dialogselect';

/** The user's answer. */
export class DialogEvent extends GoogEvent {
  /** The key of the button. */
  key: string;
  /** Its caption. */
  caption: string | Element | null;

  constructor(key: string, caption: string | Element | null) {
    super(EventType.SELECT);
    this.key = key;
    this.caption = caption;
  }
}
