/**
 * @fileoverview The button above a list that selects all of it, or none.
 * @provide goog.ui.SelectionMenuButton = SelectionMenuButton
 * @provide goog.ui.SelectionMenuButton.SelectionState
 * @sideEffects
 */

import {getCssName, getMsg} from '../../base/base.js';
import * as aria from '../a11y/aria/aria.js';
import type {DomHelper} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import type {Event as GoogEvent} from '../events/event.js';
import {EventType as DomEvent} from '../events/eventtype.js';
import * as style from '../style/style.js';
import {setDecorator} from './_decorators.js';
import type {ButtonRenderer} from './buttonrenderer.js';
import {type Component, EventType} from './component.js';
import type {Menu} from './menu.js';
import {MenuButton} from './menubutton.js';
import {MenuItem} from './menuitem.js';
import type {MenuItemRenderer} from './menuitemrenderer.js';

/** How much of the list is selected. */
export enum SelectionState {
  ALL = 0,
  SOME = 1,
  NONE = 2,
}

const CHECKBOX_CLASS = getCssName('goog-selectionmenubutton-checkbox');

function captionOfAll(): string {
  /** @desc The menu item that selects every entry of a list. */
  const MSG_SELECTIONMENUITEM_ALL = getMsg('All');
  return MSG_SELECTIONMENUITEM_ALL;
}

/**
 * A menu button whose caption is a checkbox, and whose first two items are "All" and "None". A click
 * on the checkbox sends the `action` of one of those.
 */
export class SelectionMenuButton extends MenuButton {
  protected selectionState!: SelectionState;
  private readonly itemRenderer: MenuItemRenderer | null | undefined;

  /** @param itemRenderer For the two items that it makes. */
  constructor(
    renderer?: ButtonRenderer | null,
    itemRenderer?: MenuItemRenderer | null,
    domHelper?: DomHelper | null,
  ) {
    super(null, null, renderer, domHelper);
    this.itemRenderer = itemRenderer;
  }

  override createDom(): void {
    super.createDom();
    this.createCheckbox();
    /** @desc The menu item that leaves no entry of a list selected. */
    const MSG_SELECTIONMENUITEM_NONE = getMsg('None');
    [captionOfAll(), MSG_SELECTIONMENUITEM_NONE]
      .map((caption) => new MenuItem(caption, null, this.getDomHelper(), this.itemRenderer))
      .forEach((item) => this.addItem(item));
    this.addCheckboxEvent();
    this.adoptFirstItems();
  }

  /** How much the checkbox says is selected. */
  getSelectionState(): SelectionState {
    return this.selectionState;
  }

  /** Shows how much is selected, without an event. `SOME` is a faint tick. */
  setSelectionState(state: SelectionState): void {
    if (state == this.selectionState) return;
    const checkbox = this.getCheckboxElement() as HTMLInputElement;
    checkbox.checked = state == SelectionState.ALL || state == SelectionState.SOME;
    style.setOpacity(checkbox, state == SelectionState.SOME ? 0.5 : 1);
    this.selectionState = state;
  }

  override setMenu(menu: Menu | null): Menu | undefined {
    const old = super.setMenu(menu);
    this.adoptFirstItems();
    return old;
  }

  /** Also enables or disables the checkbox. */
  override setEnabled(enable: boolean): void {
    super.setEnabled(enable);
    if (this.getElement()) this.setCheckboxEnabled(enable);
  }

  /** A press on the checkbox opens no menu. */
  override handleMouseDown(event: GoogEvent): void {
    if (!this.getDomHelper().contains(this.getCheckboxElement(), event.target as Node))
      super.handleMouseDown(event);
  }

  /** Makes the checkbox the button's content. */
  protected createCheckbox(): void {
    const checkbox = this.getDomHelper().createElement('INPUT');
    checkbox.type = 'checkbox';
    checkbox.className = CHECKBOX_CLASS;
    checkbox.disabled = !this.isEnabled();
    aria.setLabel(checkbox, captionOfAll());
    this.setContent(checkbox);
  }

  /** The checkbox, once the button has an element. */
  protected getCheckboxElement(): Element | null {
    return this.getDomHelper().getElementsByTagNameAndClass(
      'INPUT',
      CHECKBOX_CLASS,
      this.getContentElement(),
    )[0];
  }

  /** Enables or disables the checkbox alone. */
  protected setCheckboxEnabled(enable: boolean): void {
    (this.getCheckboxElement() as HTMLInputElement).disabled = !enable;
  }

  /** Starts listening to the checkbox. */
  protected addCheckboxEvent(): void {
    this.getHandler().listen(this.getCheckboxElement(), DomEvent.CLICK, this.handleCheckboxClick);
  }

  /** Selects all if nothing was selected, and otherwise none. */
  protected handleCheckboxClick(event: BrowserEvent): void {
    const selectsAll = this.selectionState === SelectionState.NONE;
    this.setSelectionState(selectsAll ? SelectionState.ALL : SelectionState.NONE);
    this.getItemAt(selectsAll ? 0 : 1)?.dispatchEvent(EventType.ACTION);
  }

  protected override decorateInternal(element: Element): void {
    super.decorateInternal(element);
    this.addCheckboxEvent();
    this.adoptFirstItems();
  }

  private adoptFirstItems(): void {
    const all = this.getItemAt(0);
    const none = this.getItemAt(1);
    if (!all || !none) return;
    this.getHandler().listen(this.getMenu(), EventType.ACTION, this.onItemAction);
    all.setModel(SelectionState.ALL);
    none.setModel(SelectionState.NONE);
  }

  /** Any item but "All" clears the checkbox, and leaves it to its listener to say `SOME`. */
  private onItemAction(event: GoogEvent): void {
    const isAll = (event.target as Component).getModel() == SelectionState.ALL;
    this.setSelectionState(isAll ? SelectionState.ALL : SelectionState.NONE);
  }
}

// On the prototype, where a subclass replaces it.
(SelectionMenuButton.prototype as object as {selectionState: SelectionState}).selectionState =
  SelectionState.NONE;

setDecorator(getCssName('goog-selectionmenubutton-button'), () => new SelectionMenuButton());
