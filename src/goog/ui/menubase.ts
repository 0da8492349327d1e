/**
 * @fileoverview The base class of popups that are menus of plain markup.
 * @provide goog.ui.MenuBase = MenuBase
 */

import type {Event as GoogEvent} from '../events/event.js';
import {EventHandler} from '../events/eventhandler.js';
import {EventType} from '../events/eventtype.js';
import type {KeyEvent} from '../events/keyevent.js';
import {EventType as KeyEventType, KeyHandler} from '../events/keyhandler.js';
import {Popup} from './popup.js';

/** What a menu sends besides the events of any popup. */
export enum Events {
  /** An `ItemEvent`: the user has chosen an item. */
  ITEM_ACTION = 'itemaction',
}

/**
 * A popup that passes the mouse and the keys to its methods while it shows. All of those do nothing.
 * @deprecated Use `goog.ui.Menu`.
 */
export class MenuBase extends Popup {
  private readonly whileShown: EventHandler = new EventHandler(this);
  private readonly keys: KeyHandler;

  constructor(element?: Element | null) {
    super(element);
    this.keys = new KeyHandler(this.getElement());
  }

  /** The highlighted item, or null. */
  getSelectedItem(): object | null {
    return null;
  }

  /** Highlights an item, or none. */
  setSelectedItem(item: object | null): void {}

  protected override onShow(): void {
    super.onShow();
    const element = this.getElement();
    this.whileShown
      .listen(this.keys, KeyEventType.KEY, this.onKeyDown)
      .listen(element, EventType.MOUSEDOWN, this.onMouseDown)
      .listen(element, EventType.MOUSEUP, this.onMouseUp)
      .listen(element, EventType.MOUSEOVER, this.onMouseOver)
      .listen(element, EventType.MOUSEOUT, this.onMouseOut);
  }

  protected override onHide(target?: Node | null): void {
    super.onHide(target);
    this.whileShown.removeAll();
  }

  /** Called for each stroke of a key. */
  protected onKeyDown(event: KeyEvent): void {}

  /** Called for `mousedown`. */
  protected onMouseDown(event: GoogEvent): void {}

  /** Called for `mouseup`. */
  protected onMouseUp(event: GoogEvent): void {}

  /** Called for `mouseover`. */
  protected onMouseOver(event: GoogEvent): void {}

  /** Called for `mouseout`. */
  protected onMouseOut(event: GoogEvent): void {}

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.keys.dispose();
    this.whileShown.dispose();
  }
}
