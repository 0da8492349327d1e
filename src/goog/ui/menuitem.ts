/**
 * @fileoverview An item of a menu.
 * @provide goog.ui.MenuItem = MenuItem
 * @sideEffects
 */

import {getCssName} from '../../base/base.js';
import {Role} from '../a11y/aria/roles.js';
import * as classlist from '../dom/classlist.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import type {Event as GoogEvent} from '../events/event.js';
import type {KeyCodes} from '../events/keycodes.js';
import type {KeyEvent} from '../events/keyevent.js';
import {collapseBreakingSpaces} from '../string/string.js';
import {setDecorator} from './_decorators.js';
import {State} from './component.js';
import {Control} from './control.js';
import type {ControlContent} from './controlcontent.js';
import type {Menu} from './menu.js';
import {MenuItemRenderer} from './menuitemrenderer.js';

const hasClass = (node: Node | null, className: string): boolean =>
  dom.isElement(node) && classlist.contains(node as Element, className);

/** A control with a value, which may have a tick and a key that chooses it. */
export class MenuItem extends Control {
  /** Marks the part of the content that names a shortcut. */
  static ACCELERATOR_CLASS: string = getCssName('goog-menuitem-accel');

  private mnemonic?: KeyCodes;

  constructor(
    content: ControlContent,
    model?: unknown,
    domHelper?: DomHelper | null,
    renderer?: MenuItemRenderer | null,
  ) {
    super(content, renderer || MenuItemRenderer.getInstance(), domHelper);
    this.setValue(model);
  }

  /** The model, or if there is none the caption. */
  getValue(): unknown {
    return this.getModel() ?? this.getCaption();
  }

  /** Sets the model. */
  setValue(value: unknown): void {
    this.setModel(value);
  }

  /** The content as text, without the shortcut or the hint of the mnemonic. */
  override getCaption(): string {
    const content = this.getContent();
    if (!Array.isArray(content)) return super.getCaption();
    const textOf = (node: Node | null) =>
      hasClass(node, MenuItem.ACCELERATOR_CLASS) ||
      hasClass(node, getCssName('goog-menuitem-mnemonic-separator'))
        ? ''
        : dom.getRawTextContent(node!);
    return collapseBreakingSpaces(content.map(textOf).join(''));
  }

  /** The text of the shortcut in the content, or null. */
  getAccelerator(): string | null {
    const helper = this.getDomHelper();
    const content = this.getContent();
    if (!Array.isArray(content)) return null;
    const found = content.filter((node) => hasClass(node, MenuItem.ACCELERATOR_CLASS))[0];
    return found ? helper.getTextContent(found) : null;
  }

  /**
   * The key that chooses the item while its menu has the keys, if any.
   * @closure return {?}
   */
  getMnemonic(): KeyCodes | undefined {
    return this.mnemonic;
  }

  /** Sets the key that chooses the item while its menu has the keys. */
  setMnemonic(key: KeyCodes): void {
    this.mnemonic = key;
  }

  /** Gives the item the state `SELECTED` and room for a tick, or takes them away. */
  setSelectable(selectable: boolean): void {
    this.setSupportedState(State.SELECTED, selectable);
  }

  /** Gives the item the state `CHECKED` and room for a tick, or takes them away. */
  setCheckable(checkable: boolean): void {
    this.setSupportedState(State.CHECKED, checkable);
  }

  override setSupportedState(state: State, support: boolean): void {
    super.setSupportedState(state, support);
    const isSelection = state === State.SELECTED;
    if (!isSelection && state !== State.CHECKED) return;
    if (isSelection && this.isChecked() && !support) this.setChecked(false);
    const element = this.getElement();
    if (!element) return;
    const renderer = this.getRenderer() as MenuItemRenderer;
    if (isSelection) renderer.setSelectable(this, element, support);
    else renderer.setCheckable(this, element, support);
  }

  /** An item that has room for a tick has the role that goes with that. */
  override getPreferredAriaRole(): Role | null {
    if (this.isSupportedState(State.CHECKED)) return Role.MENU_ITEM_CHECKBOX;
    return this.isSupportedState(State.SELECTED)
      ? Role.MENU_ITEM_RADIO
      : super.getPreferredAriaRole();
  }

  override getParent(): Menu | null {
    return super.getParent() as Menu | null;
  }

  override getParentEventTarget(): Menu | null {
    return super.getParentEventTarget() as Menu | null;
  }

  /** Ignores the end of the click that opened the menu on top of this item. */
  override handleMouseUp(event: GoogEvent): void {
    const menu = this.getParent();
    const opening = menu && menu.openingCoords;
    if (menu) menu.openingCoords = null;
    const release = event as BrowserEvent;
    if (!opening || opening.x !== release.clientX || opening.y !== release.clientY)
      super.handleMouseUp(event);
  }

  /** Also acts on the mnemonic. */
  protected override handleKeyEventInternal(event: KeyEvent): boolean {
    const isMnemonic = event.keyCode == this.getMnemonic();
    return (isMnemonic && this.performActionInternal(event)) || super.handleKeyEventInternal(event);
  }
}

setDecorator(MenuItemRenderer.CSS_CLASS, () => new MenuItem(null));
