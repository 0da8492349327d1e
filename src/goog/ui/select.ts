/**
 * @fileoverview A drop-down list.
 * @provide goog.ui.Select = Select
 * @sideEffects
 */

import {getCssName} from '../../base/base.js';
import * as aria from '../a11y/aria/aria.js';
import {State as AriaState} from '../a11y/aria/attributes.js';
import {Role} from '../a11y/aria/roles.js';
import type {DomHelper} from '../dom/dom.js';
import type {Event as GoogEvent} from '../events/event.js';
import {setDecorator} from './_decorators.js';
import type {ButtonRenderer} from './buttonrenderer.js';
import {EventType} from './component.js';
import type {Control} from './control.js';
import type {ControlContent} from './controlcontent.js';
import {IdGenerator} from './idgenerator.js';
import type {Menu} from './menu.js';
import {MenuButton} from './menubutton.js';
import {MenuItem} from './menuitem.js';
import {MenuRenderer} from './menurenderer.js';
import {SelectionModel} from './selectionmodel.js';

const isChoice = (item: object): boolean => item instanceof MenuItem;

const setRoleInList = (item: Control): void =>
  item.setPreferredAriaRole(isChoice(item) ? Role.OPTION : Role.SEPARATOR);

/**
 * A menu button that shows the caption of its selected item. It sends `change` when that becomes
 * another, and `action` whenever the user picks one.
 */
export class Select extends MenuButton {
  /** It has no initializer, since the parent's constructor makes it by way of `setMenu`. */
  private selection?: SelectionModel | null;
  private defaultCaption: ControlContent;
  /** The label that the caption's element came with, which stands while no item is selected. */
  private ownLabel: string | null = null;
  /** The name that was given to the list for want of the author's. */
  private fallbackName: string = '';
  /** How many items the caption's `aria-setsize` has accounted for, or -1 if they have changed since. */
  private counted: number = -1;

  /** @param caption What to show while no item is selected. */
  constructor(
    caption?: ControlContent,
    menu?: Menu | null,
    renderer?: ButtonRenderer | null,
    domHelper?: DomHelper | null,
    menuRenderer?: MenuRenderer | null,
  ) {
    super(caption, menu, renderer, domHelper, menuRenderer || new MenuRenderer(Role.LISTBOX));
    this.defaultCaption = this.getContent();
    this.setPreferredAriaRole(Role.LISTBOX);
  }

  override enterDocument(): void {
    super.enterDocument();
    this.updateCaption();
    this.listenToSelection();
  }

  /** What is shown while no item is selected. */
  getDefaultCaption(): ControlContent {
    return this.defaultCaption;
  }

  /** Sets what is shown while no item is selected. */
  setDefaultCaption(caption: ControlContent): void {
    this.defaultCaption = caption;
    this.updateCaption();
  }

  /** Also takes the menu's items for the choices, with none selected. */
  override setMenu(menu: Menu | null): Menu | undefined {
    const old = super.setMenu(menu);
    if (menu == old) return old;
    this.selection?.clear();
    if (menu) this.offerItemsOf(menu);
    return old;
  }

  override addItem(item: Control): void {
    setRoleInList(item);
    super.addItem(item);
    if (this.selection) this.selection.addItem(item);
    else this.offerItemsOf(this.getMenu());
    this.describeChoice(item);
  }

  override addItemAt(item: Control, index: number): void {
    setRoleInList(item);
    super.addItemAt(item, index);
    this.counted = -1;
    if (this.selection) this.selection.addItemAt(item, index);
    else this.offerItemsOf(this.getMenu());
  }

  override removeItem(item: Control): void {
    super.removeItem(item);
    this.counted = -1;
    this.selection?.removeItem(item);
  }

  override removeItemAt(index: number): void {
    super.removeItemAt(index);
    this.counted = -1;
    this.selection?.removeItemAt(index);
  }

  /** The selected item, or null. */
  getSelectedItem(): MenuItem | null {
    return this.selection ? (this.selection.getSelectedItem() as MenuItem | null) : null;
  }

  /** Selects an item, or none. */
  setSelectedItem(item: MenuItem | null): void {
    if (!this.selection) return;
    const previous = this.getSelectedItem();
    this.selection.setSelectedItem(item);
    if (item != previous) this.dispatchEvent(EventType.CHANGE);
  }

  /** The index of the selected item, counting separators, or -1. */
  getSelectedIndex(): number {
    return this.selection ? this.selection.getSelectedIndex() : -1;
  }

  /** Selects the item at the index, or none if there is none. */
  setSelectedIndex(index: number): void {
    if (this.selection) this.setSelectedItem(this.selection.getItemAt(index) as MenuItem | null);
  }

  /** The value of the selected item, or null. */
  override getValue(): unknown {
    const item = this.getSelectedItem();
    return item ? item.getValue() : null;
  }

  /** Selects the first item whose value is loosely equal, or none. */
  override setValue(value: unknown): void {
    const items = (value != null && this.selection ? this.selection.getItems() : []) as MenuItem[];
    let index = 0;
    while (items[index] && items[index].getValue?.() != value) index++;
    this.setSelectedItem(items[index] || null);
  }

  /** An open list highlights its selected item. */
  override setOpen(open: boolean, cause?: GoogEvent | null): void {
    super.setOpen(open, cause);
    if (!this.isOpen()) return this.describeChoice();
    const menu = this.getMenu();
    menu.setHighlightedIndex(this.getSelectedIndex());
    const list = menu.getElement();
    const element = this.getElement();
    if (list && element && !isNamed(list))
      aria.setLabel(list, aria.getLabel(element) || this.getCaption());
  }

  /** Selects the item that has acted, and sends an `action` of its own in place of the item's. */
  override handleMenuAction(event: GoogEvent): void {
    this.setSelectedItem(event.target as MenuItem);
    super.handleMenuAction(event);
    event.stopPropagation();
    this.dispatchEvent(EventType.ACTION);
  }

  /** Shows the item that the selection model has selected. */
  handleSelectionChange(event: GoogEvent): void {
    const item = this.getSelectedItem();
    super.setValue(item && item.getValue());
    this.updateCaption();
  }

  /** The model of the choices, or null until there is a menu. */
  protected getSelectionModel(): SelectionModel | null {
    return this.selection || null;
  }

  /** Shows the caption and the label of the selected item, or else the default ones. */
  protected updateCaption(): void {
    const item = this.getSelectedItem();
    this.setContent(item ? item.getCaption() : this.defaultCaption);
    const caption = this.getRenderer().getContentElement(this.getElement());
    if (!caption || !this.getDomHelper().isElement(caption)) return;
    this.ownLabel ??= aria.getLabel(caption);
    const source = item && item.getElement();
    aria.setLabel(caption, source ? aria.getLabel(source) : this.ownLabel!);
    this.describeChoice();
    this.ensureName(caption.textContent!);
  }

  /** A caption in the markup is the default one. Without that, the first item is selected. */
  protected override decorateInternal(element: Element): void {
    super.decorateInternal(element);
    const caption = this.getCaption();
    if (caption) this.setDefaultCaption(caption);
    else if (!this.getSelectedItem()) this.setSelectedIndex(0);
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.selection?.dispose();
    this.selection = this.defaultCaption = null;
  }

  private offerItemsOf(menu: Menu): void {
    const isFirst = !this.selection;
    const selection = (this.selection ||= new SelectionModel());
    this.counted = -1;
    menu.forEachChild((item: Control) => {
      setRoleInList(item);
      selection.addItem(item);
    });
    if (isFirst) this.listenToSelection();
  }

  private listenToSelection(): void {
    if (this.selection)
      this.getHandler().listen(this.selection, EventType.SELECT, this.handleSelectionChange);
  }

  /** To assistive technology, the closed list has one option, the caption, which says where it stands among the rest. */
  private describeChoice(appended?: Control): void {
    // There is no renderer after disposal.
    const caption = this.getRenderer()?.getContentElement(this.getElement());
    if (!caption) return;
    caption.id ||= IdGenerator.getInstance().getNextUniqueId();
    aria.setRole(caption, Role.OPTION);
    aria.setState(caption, AriaState.SELECTED, true);
    aria.setState(this.getElementStrict(), AriaState.ACTIVEDESCENDANT, caption.id);
    const selection = this.selection;
    if (!selection) return;

    const size = aria.getState(caption, AriaState.SETSIZE);
    if (appended && size && this.counted === selection.getItemCount() - 1) {
      // Counting them all for each item would make filling a long list quadratic.
      aria.setState(caption, AriaState.SETSIZE, +size + +isChoice(appended));
    } else {
      const items = selection.getItems();
      const choicesBefore = (end: number) => items.slice(0, end).filter(isChoice).length;
      aria.setState(caption, AriaState.SETSIZE, choicesBefore(items.length));
      aria.setState(caption, AriaState.POSINSET, choicesBefore(selection.getSelectedIndex() + 1));
    }
    this.counted = selection.getItemCount();
  }

  /** A list box must have a name. One that the author gives, at any time, takes the place of this. */
  private ensureName(shown: string): void {
    const element = this.getElement()!;
    const isOurs = !!this.fallbackName && aria.getLabel(element) === this.fallbackName;
    if (isNamed(element) && !isOurs) return;
    const prompt = this.defaultCaption;
    aria.setLabel(element, (this.fallbackName = (typeof prompt === 'string' && prompt) || shown));
  }
}

function isNamed(element: Element): boolean {
  return element.matches('[aria-label],[aria-labelledby],[title]');
}

setDecorator(getCssName('goog-select'), () => new Select(null));
