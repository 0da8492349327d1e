/**
 * @fileoverview An emoji picker that pops up under a button.
 * @provide goog.ui.emoji.PopupEmojiPicker = PopupEmojiPicker
 */

import {getCssName} from '../../../base/base.js';
import {dispose} from '../../disposable/dispose.js';
import type {DomHelper} from '../../dom/dom.js';
import type {BrowserEvent} from '../../events/browserevent.js';
import {AnchoredPosition} from '../../positioning/anchoredposition.js';
import {Corner} from '../../positioning/positioning.js';
import {Component, EventType} from '../component.js';
import {Popup} from '../popup.js';
import type {PopupBase} from '../popupbase.js';
import type {TabLocation} from '../tabpane.js';
import type {Emoji} from './emoji.js';
import {EmojiPicker} from './emojipicker.js';

/** Shows at a click on any attached element, and hides with `ACTION` when an emoji is picked. */
export class PopupEmojiPicker extends Component {
  private readonly picker: EmojiPicker;
  private popup: Popup | null = null;
  private opener: Element | null = null;
  private toggles: boolean = true;

  /** `fillerUrl` is the image for cells that are left over, or not loaded yet. */
  constructor(fillerUrl: string, domHelper?: DomHelper | null) {
    super(domHelper);
    this.picker = new EmojiPicker(fillerUrl, domHelper);
    this.addChild(this.picker);
    this.picker.listen(EventType.ACTION, () => this.popup!.setVisible(false));
  }

  /** Makes the picker's element, inside one that a stylesheet must hide and position. */
  override createDom(): void {
    super.createDom();
    this.picker.createDom();
    const root = this.getElement()!;
    root.className = getCssName('goog-ui-popupemojipicker');
    root.appendChild(this.picker.getElement()!);
    this.popup = new Popup(root);
  }

  /** Has a click on the element show the picker. */
  attach(element: Element): void {
    this.getHandler().listen(element, 'click', this.onClick);
  }

  /** Undoes `attach`. */
  detach(element: Element): void {
    this.getHandler().unlisten(element, 'click', this.onClick);
  }

  /** The attached element that last showed the picker, or null. */
  getLastTarget(): Element | null {
    return this.opener;
  }

  /** The picker inside. */
  getEmojiPicker(): EmojiPicker {
    return this.picker;
  }

  /** The popup, once there is an element. */
  getPopup(): PopupBase | null {
    return this.popup;
  }

  /** Tells whether a second click on an attached element hides the picker, as it does by default. */
  getToggleMode(): boolean {
    return this.toggles;
  }

  /** Sets whether a second click on an attached element hides the picker. */
  setToggleMode(toggles: boolean): void {
    this.toggles = toggles;
  }

  /** As for the popup. False until there is an element. */
  getAutoHide(): boolean {
    return !!this.popup?.getAutoHide();
  }

  /** As for the popup, once there is an element. */
  setAutoHide(autoHide: boolean): void {
    this.popup?.setAutoHide(autoHide);
  }

  /** As for the popup. */
  getAutoHideRegion(): Element | null {
    return this.popup && this.popup.getAutoHideRegion();
  }

  /** As for the popup, once there is an element. */
  setAutoHideRegion(region: Element | null): void {
    this.popup?.setAutoHideRegion(region);
  }

  /** As for `EmojiPicker`. */
  addEmojiGroup(title: string | Element, rows: any[][]): void {
    this.picker.addEmojiGroup(title, rows);
  }

  /** As for `EmojiPicker`. */
  getNumEmojiGroups(): number {
    return this.picker.getNumEmojiGroups();
  }

  /** As for `EmojiPicker`. */
  getSelectedEmoji(): Emoji {
    return this.picker.getSelectedEmoji();
  }

  /** As for `EmojiPicker`. */
  loadImages(): void {
    if (!this.isDisposed()) this.picker.loadImages();
  }

  /** As for `EmojiPicker`. */
  setDelayedLoad(isDelayed: boolean): void {
    this.picker.setDelayedLoad(isDelayed);
  }

  /** As for `EmojiPicker`. */
  setFocusable(takesFocus: boolean): void {
    this.picker.setFocusable(takesFocus);
  }

  /** As for `EmojiPicker`. */
  setNumColumns(count: number): void {
    this.picker.setNumColumns(count);
  }

  /** As for `EmojiPicker`. */
  setNumRows(count: number): void {
    this.picker.setNumRows(count);
  }

  /** As for `EmojiPicker`. */
  setProgressiveRender(isProgressive: boolean): void {
    this.picker.setProgressiveRender(isProgressive);
  }

  /** As for `EmojiPicker`. */
  setTabLocation(location: TabLocation): void {
    this.picker.setTabLocation(location);
  }

  /** As for `EmojiPicker`. */
  setUrlPrefix(prefix: string): void {
    this.picker.setUrlPrefix(prefix);
  }

  /** Also disposes of the popup. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    dispose(this.popup);
    this.popup = this.opener = null;
  }

  private onClick(event: BrowserEvent): void {
    const popup = this.popup!;
    const anchor = event.currentTarget as Element;
    const closes = this.toggles && anchor == this.opener && popup.isOrWasRecentlyVisible();
    this.opener = anchor;
    if (!closes) popup.setPosition(new AnchoredPosition(anchor, Corner.BOTTOM_LEFT));
    popup.setVisible(!closes);
  }
}
