/**
 * @fileoverview A menu that is narrowed down by typing.
 * @provide goog.ui.FilteredMenu = FilteredMenu
 */

import {getCssName} from '../../base/base.js';
import * as aria from '../a11y/aria/aria.js';
import {State as AriaState} from '../a11y/aria/attributes.js';
import {AutoCompleteValues} from '../a11y/aria/autocompletevalues.js';
import {Role} from '../a11y/aria/roles.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import {TagName} from '../dom/tagname.js';
import type {BrowserEvent} from '../events/browserevent.js';
import type {Event as GoogEvent} from '../events/event.js';
import {EventHandler} from '../events/eventhandler.js';
import {EventType as DomEvent} from '../events/eventtype.js';
import {EventType as InputEventType, InputHandler} from '../events/inputhandler.js';
import {KeyCodes} from '../events/keycodes.js';
import type {KeyEvent} from '../events/keyevent.js';
import {caseInsensitiveStartsWith, regExpEscape} from '../string/string.js';
import * as style from '../style/style.js';
import * as userAgent from '../useragent/useragent.js';
import {type Component, EventType as ComponentEvent} from './component.js';
import type {Control} from './control.js';
import {FilterObservingMenuItem} from './filterobservingmenuitem.js';
import {Menu} from './menu.js';
import {MenuItem} from './menuitem.js';
import type {MenuRenderer} from './menurenderer.js';

/** What a filtered menu sends besides the events of any menu. */
export enum EventType {
  /** The user has changed the filter. */
  FILTER_CHANGED = 'filterchange',
}

/**
 * A menu below a text field, which holds the focus. It shows the items that have a word starting with
 * the field's text, with that in bold. A button that owns one needs `setFocusablePopupMenu`.
 */
export class FilteredMenu extends Menu {
  private input: HTMLInputElement | null = null;
  private labelElement: HTMLElement | null = null;
  private list: Element | null = null;
  private whileShown: EventHandler<FilteredMenu> | null = null;
  private label: string = '';
  private firstFiltered: number = 0;
  private readonly isPersistent: {[id: string]: boolean} = Object.create(null);
  private allowsMultiple: boolean = false;
  /** The entries before the last comma. It is null unless the menu was shown while it allowed several. */
  private entered: string[] | null = null;
  private appliedFilter: string | null = null;

  constructor(renderer?: MenuRenderer | null, domHelper?: DomHelper | null) {
    super(domHelper, renderer);
  }

  override createDom(): void {
    super.createDom();
    const helper = this.getDomHelper();
    const base = this.getRenderer().getCssClass();
    const id = this.makeId('content-el');
    const label = (this.labelElement = helper.createDom(TagName.DIV, null, this.label));
    const input = (this.input = helper.createDom(TagName.INPUT, {'type': 'text'}));
    this.list = helper.createDom('DIV', {'class': getCssName(base, 'content'), 'id': id});
    helper.append(
      this.getElement()!,
      helper.createDom('DIV', getCssName(base, 'filter'), label, input),
      this.list,
    );
    this.takeKeysFromInput();
    aria.setRole(input, Role.COMBOBOX);
    aria.setState(input, AriaState.EXPANDED, true);
    aria.setState(input, AriaState.AUTOCOMPLETE, AutoCompleteValues.LIST);
    aria.setState(input, AriaState.CONTROLS, id);
    aria.setState(input, AriaState.OWNS, id);
  }

  override getContentElement(): Element | null {
    return this.list || this.getElement();
  }

  /** The text field, or null until there is one. */
  getFilterInputElement(): Element | null {
    return this.input;
  }

  /** The prompt that shows while the field is empty. */
  getFilterLabel(): string {
    return this.label;
  }

  /** Sets the prompt that shows while the field is empty, which is also the field's name. */
  setFilterLabel(label: string | null): void {
    this.label = label || '';
    if (!this.labelElement) return;
    dom.setTextContent(this.labelElement, this.label);
    aria.setLabel(this.input!, this.label);
  }

  /** The text in the field. */
  getFilter(): string {
    return this.input?.value ?? '';
  }

  /** Puts a text in the field, once there is one, and filters by it. */
  setFilter(text: string | null): void {
    if (this.input) this.applyFilter((this.input.value = text ?? ''));
  }

  /** See `setFilterFromIndex`. */
  getFilterFromIndex(): number {
    return this.firstFiltered;
  }

  /** Leaves the items before the index alone. */
  setFilterFromIndex(index: number): void {
    this.firstFiltered = index;
  }

  /** See `setPersistentVisibility`. */
  hasPersistentVisibility(child: Component): boolean {
    return !!this.isPersistent[child.getId()];
  }

  /** Says whether the filter leaves an item alone. */
  setPersistentVisibility(child: Component, isPersistent: boolean): void {
    this.isPersistent[child.getId()] = isPersistent;
  }

  /** See `setAllowMultiple`. */
  getAllowMultiple(): boolean {
    return this.allowsMultiple;
  }

  /** Lets the user enter several items, from when the menu is next shown. A comma completes one, and sends `change`. */
  setAllowMultiple(allow: boolean): void {
    this.allowsMultiple = allow;
  }

  /** The entries before the field's last comma. */
  getEnteredItems(): string[] {
    return this.entered || [];
  }

  /** Showing the menu clears the filter. */
  override setVisible(visible: boolean, force?: boolean, cause?: GoogEvent | null): boolean {
    const hasChanged = super.setVisible(visible, force, cause);
    if (hasChanged && !visible) this.stopListening();
    else if (hasChanged && this.isInDocument()) {
      this.setFilter('');
      this.startListening();
    }
    return hasChanged;
  }

  override setHighlightedIndex(index: number): void {
    super.setHighlightedIndex(index);
    const list = this.getContentElement();
    const item = this.getHighlighted();
    const element = item && item.getElement();
    if (this.input) aria.setActiveDescendant(this.input, element);
    if (element && dom.contains(list, element)) style.scrollIntoContainerView(element, list);
  }

  /** Filters by what the user has typed, and sees that a shown item is highlighted. */
  handleFilterEvent(event: BrowserEvent | null): void {
    this.applyFilter(this.input!.value);
    if (!this.getHighlighted()?.isVisible()) this.highlightFirst();
    this.dispatchEvent(EventType.FILTER_CHANGED);
  }

  /** Leaves the keys of editing to the field. Escape sends `blur`, which closes a button's menu. */
  override handleKeyEventInternal(event: KeyEvent): boolean {
    const key = event.keyCode;
    if (
      key == KeyCodes.HOME ||
      key == KeyCodes.END ||
      event.altKey ||
      event.ctrlKey ||
      event.shiftKey
    )
      return false;
    if (key != KeyCodes.ESC) return super.handleKeyEventInternal(event);
    this.dispatchEvent(ComponentEvent.BLUR);
    return true;
  }

  /** Makes an item's content its caption, with a stretch of it in bold, and its shortcut. */
  protected boldContent(child: Control, start: number, length: number): void {
    const helper = this.getDomHelper();
    const text = child.getCaption();
    const end = start + length;
    const caption = length
      ? helper.createDom(
          'SPAN',
          null,
          text.slice(0, start),
          helper.createDom('B', null, text.slice(start, end)),
          text.slice(end),
        )
      : helper.createTextNode(text);
    const item = child as MenuItem;
    const shortcut = item.getAccelerator?.();
    child.setContent(
      shortcut
        ? [caption, helper.createDom('SPAN', MenuItem.ACCELERATOR_CLASS, shortcut)]
        : caption,
    );
  }

  /** The markup has a `goog-menu-filter`, with a label and a field in it, and then the items or their holder. */
  protected override decorateInternal(element: Element): void {
    this.setElementInternal(element);
    this.decorateContent(element);
    const renderer = this.getRenderer();
    const className = getCssName(renderer.getCssClass(), 'filter');
    const filter = this.getDomHelper().getElementsByTagNameAndClass('DIV', className, element)[0];
    this.labelElement = dom.getFirstElementChild(filter) as HTMLElement;
    this.input = dom.getNextElementSibling(this.labelElement) as HTMLInputElement;
    this.list = dom.getNextElementSibling(filter);
    renderer.decorateChildren(this, filter.parentNode as Element, this.list);
    this.takeKeysFromInput();
  }

  protected override disposeInternal(): void {
    this.stopListening();
    this.input = this.labelElement = null;
    super.disposeInternal();
  }

  private takeKeysFromInput(): void {
    const input = this.input!;
    this.setFocusable(true);
    this.setKeyEventTarget(input);
    if (!aria.getLabel(input)) aria.setLabel(input, this.labelElement!.textContent!.trim());
    // A menu may hold nothing but items.
    const row = input.parentElement!;
    if (!aria.getRole(row)) aria.setRole(row, Role.MENU_ITEM);
    // Firefox would lay its own suggestions over the items.
    if (userAgent.GECKO) input.setAttribute('autocomplete', 'off');
  }

  private startListening(): void {
    const input = this.input;
    if (!input || this.whileShown) return;
    const changes = new InputHandler(input);
    const handler = (this.whileShown = new EventHandler<FilteredMenu>(this));
    handler.registerDisposable(changes);
    handler.listen(changes, InputEventType.INPUT, this.handleFilterEvent);
    // The prompt lies on top of the field.
    handler.listen(input.parentNode, DomEvent.CLICK, () => input.focus());
    style.setUnselectable(input, false);
    if (this.allowsMultiple) this.entered = [];
  }

  private stopListening(): void {
    this.whileShown?.dispose();
    this.whileShown = this.entered = null;
  }

  private applyFilter(text: string): void {
    if (text === this.appliedFilter) return;
    if (this.labelElement) this.labelElement.style.visibility = text ? 'hidden' : 'visible';
    const word = this.allowsMultiple && this.entered ? this.takeEntries(text) : text;
    const pattern = new RegExp(`(^|[ ,./:_-])${regExpEscape(word)}`, 'i');
    let child: Control | null;
    for (let index = this.firstFiltered; (child = this.getChildAt(index)); index++) {
      if (child instanceof FilterObservingMenuItem) child.callObserver(word);
      else if (!this.hasPersistentVisibility(child)) this.filterChild(child, pattern, word);
    }
    this.appliedFilter = word;
  }

  /** What has no caption, such as a separator, shows only while there is no filter. */
  private filterChild(child: Control, pattern: RegExp, word: string): void {
    const caption = child.getCaption();
    const match = caption ? pattern.exec(caption) : null;
    child.setVisible(!!match || !word);
    if (match) this.boldContent(child, match.index + match[1].length, word.length);
  }

  /** Notes the entries before the last comma, completing a new one, and returns the text after it. */
  private takeEntries(text: string): string {
    const comma = text.lastIndexOf(',');
    const entries = comma > 0 ? text.slice(0, comma).split(',') : [];
    if (/,$/.test(text) || entries.length !== this.entered!.length) {
      const item = this.getHighlighted();
      const last = entries.length - 1;
      const caption = item && entries[last] ? item.getCaption() : '';
      if (caption && caseInsensitiveStartsWith(caption, entries[last])) {
        entries[last] = caption;
        this.input!.value = `${entries.join()},`;
      }
      this.entered = entries;
      this.dispatchEvent(ComponentEvent.CHANGE);
      this.setHighlightedIndex(-1);
    }
    return comma > 0 ? text.slice(comma + 1).trim() : text;
  }
}
