/**
 * @fileoverview A text field with a menu that narrows as the user types.
 * @provide goog.ui.ComboBox = ComboBox
 * @provide goog.ui.ComboBoxItem = ComboBoxItem
 * @sideEffects
 */

import {getCssName} from '../../base/base.js';
import * as aria from '../a11y/aria/aria.js';
import * as classlist from '../dom/classlist.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import type {Event as GoogEvent} from '../events/event.js';
import {EventType as InputEventType, InputHandler} from '../events/inputhandler.js';
import {KeyCodes} from '../events/keycodes.js';
import type {KeyEvent} from '../events/keyevent.js';
import {EventType as KeyEventType, KeyHandler} from '../events/keyhandler.js';
import {MenuAnchoredPosition} from '../positioning/menuanchoredposition.js';
import {Corner} from '../positioning/positioning.js';
import {htmlEscape, startsWith} from '../string/string.js';
import {setUnselectable} from '../style/style.js';
import {Timer} from '../timer/timer.js';
import {Component, EventType} from './component.js';
import type {Control} from './control.js';
import type {ControlContent} from './controlcontent.js';
import {ItemEvent} from './itemevent.js';
import {LabelInput} from './labelinput.js';
import {Menu} from './menu.js';
import {MenuItem} from './menuitem.js';
import type {MenuItemRenderer} from './menuitemrenderer.js';
import {MenuSeparator} from './menuseparator.js';
import * as registry from './registry.js';

/** An item that shows the typed text in bold, and can be made to stay whatever is typed. */
export class ComboBoxItem extends MenuItem {
  private stays: boolean = false;

  constructor(
    content: ControlContent,
    model?: unknown,
    domHelper?: DomHelper | null,
    renderer?: MenuItemRenderer | null,
  ) {
    super(content, model, domHelper, renderer);
  }

  /** Tells whether it stays whatever is typed. */
  isSticky(): boolean {
    return this.stays;
  }

  /** Sets whether it stays whatever is typed. */
  setSticky(sticky: boolean): void {
    this.stays = sticky;
  }

  /** Puts the first match of a token, which is in lower case, in bold. */
  setFormatFromToken(token: string): void {
    if (!this.isEnabled()) return;
    const caption = this.getCaption();
    const start = caption.toLowerCase().indexOf(token);
    if (start < 0) return;
    const end = start + token.length;
    const helper = this.getDomHelper();
    this.setContent([
      helper.createTextNode(caption.slice(0, start)),
      helper.createDom('B', null, caption.slice(start, end)),
      helper.createTextNode(caption.slice(end)),
    ]);
  }
}

/** Any child of the menu, which may have a `ComboBoxItem`'s methods. */
type Choice = Control & {isSticky?(): boolean; setFormatFromToken?(token: string): void};

/** Sends `CHANGE` when its text changes, and an `ItemEvent` of type `ACTION` when an item is chosen. */
export class ComboBox extends Component {
  /** How many milliseconds after the field has lost the focus the menu closes. */
  static BLUR_DISMISS_TIMER_MS: number = 250;

  private labelled: LabelInput;
  private choices: Menu;
  private field: HTMLInputElement | null = null;
  private arrow: Element | null = null;
  private sources: Array<KeyHandler | InputHandler> = [];
  private matches: Function = startsWith;
  private hint: string = '';
  private name: string = '';
  private showsArrow: boolean = false;
  private isUsable: boolean = true;
  private lastToken: string | null = null;
  private dismissal: number | null = null;
  private reprieve: number | null = null;

  constructor(domHelper?: DomHelper | null, menu?: Menu | null, labelInput?: LabelInput | null) {
    super(domHelper);
    this.labelled = labelInput || new LabelInput();
    const choices = (this.choices = menu || new Menu(this.getDomHelper()));
    choices.setVisible(false);
    choices.setAllowAutoFocus(false);
    choices.setAllowHighlightDisabled(true);
  }

  /** The menu. */
  getMenu(): Menu {
    return this.choices;
  }

  /** What shows the field's hint. */
  getLabelInput(): LabelInput {
    return this.labelled;
  }

  /** The field, or null until there is an element. */
  getInputElement(): Element | null {
    return this.field;
  }

  /** Adds an item at the end. */
  addItem(item: MenuItem): void {
    this.choices.addChild(item, true);
  }

  /** Adds an item at an index. */
  addItemAt(item: MenuItem, index: number): void {
    this.choices.addChildAt(item, index, true);
  }

  /** Removes an item, and disposes of it. */
  removeItem(item: MenuItem | null): void {
    this.choices.removeChild(item, true)?.dispose();
  }

  /** Removes the item at an index, and disposes of it. */
  removeItemAt(index: number): void {
    this.choices.removeChildAt(index, true)?.dispose();
  }

  /** Removes all the items, and disposes of them. */
  removeAllItems(): void {
    for (let index = this.getItemCount(); index--;) this.removeItem(this.getItemAt(index));
  }

  /** The item at an index, or null. */
  getItemAt(index: number): MenuItem | null {
    return this.choices.getChildAt(index) as MenuItem | null;
  }

  /** The number of items, hidden ones too. */
  getItemCount(): number {
    return this.choices.getChildCount();
  }

  /** The text. */
  getValue(): string {
    return this.labelled.getValue();
  }

  /** Sets the text, as typing would. */
  setValue(value: string): void {
    if (value == this.labelled.getValue()) return;
    this.labelled.setValue(value);
    this.followText();
  }

  /** The text, trimmed, in lower case and escaped for HTML. */
  getToken(): string {
    return htmlEscape(this.readToken());
  }

  /** What decides whether an item shows. */
  getMatchFunction(): Function {
    return this.matches;
  }

  /** Sets a function of a caption and the token, both in lower case: `startsWith` by default. */
  setMatchFunction(matches: Function): void {
    this.matches = matches;
  }

  /** The field's hint. */
  getDefaultText(): string {
    return this.hint;
  }

  /** Sets the field's hint. */
  setDefaultText(text: string): void {
    this.hint = text;
    this.labelled?.setLabel(text);
  }

  /** The field's name in its form. */
  getFieldName(): string {
    return this.name;
  }

  /** Sets the field's name in its form, before it is rendered. */
  setFieldName(name: string): void {
    this.name = name;
  }

  /** Sets, before it is rendered, whether the button has an arrow as its text. */
  setUseDropdownArrow(use: boolean): void {
    this.showsArrow = use;
  }

  /** Tells whether the user can use it. */
  isEnabled(): boolean {
    return this.isUsable;
  }

  /** Sets whether the user can use it, once it is rendered. */
  setEnabled(enabled: boolean): void {
    this.isUsable = enabled;
    this.labelled.setEnabled(enabled);
    classlist.enable(this.getElement(), getCssName('goog-combobox-disabled'), !enabled);
  }

  /** Closes the menu. */
  dismiss(): void {
    this.cancelDismissal();
    this.setOpen(false);
    this.choices.setHighlightedIndex(-1);
  }

  /** It decorates nothing. */
  override canDecorate(): boolean {
    return false;
  }

  /** Makes the field, the button and the menu. */
  override createDom(): void {
    const helper = this.getDomHelper();
    const field = (this.field = helper.createDom('INPUT', {
      'name': this.name,
      'type': 'text',
      'autocomplete': 'off',
      'aria-haspopup': 'menu',
      'aria-autocomplete': 'list',
    }) as HTMLInputElement);
    field.setAttribute('label', this.hint);
    const arrow = (this.arrow = helper.createDom(
      'SPAN',
      getCssName('goog-combobox-button'),
    ) as Element);
    if (this.showsArrow) {
      dom.setTextContent(arrow, '\u25bc');
      setUnselectable(arrow, true);
    }
    this.setElementInternal(helper.createDom('SPAN', getCssName('goog-combobox'), field, arrow));
    this.labelled.decorate(field);
    this.choices.setFocusable(false);
    if (!this.choices.isInDocument()) this.addChild(this.choices, true);
  }

  /** Starts taking the mouse and the keys. */
  override enterDocument(): void {
    super.enterDocument();
    const field = this.field!;
    this.sources = [new KeyHandler(field), new InputHandler(field)];
    this.getHandler()
      .listen(this.sources[0], KeyEventType.KEY, this.handleKeyEvent)
      .listen(this.sources[1], InputEventType.INPUT, this.followText)
      .listen(this.getElement(), 'mousedown', this.onPress)
      .listen(this.getDomHelper().getDocument(), 'mousedown', ({target}: BrowserEvent) => {
        if (!dom.contains(this.choices.getElement(), target)) this.dismiss();
      })
      .listen(field, 'blur', () => {
        this.cancelDismissal();
        this.dismissal = Timer.callOnce(() => this.dismiss(), ComboBox.BLUR_DISMISS_TIMER_MS);
      })
      .listen(this.choices, EventType.ACTION, this.onChoice)
      .listen(
        this.choices,
        [EventType.HIGHLIGHT, EventType.UNHIGHLIGHT],
        ({type, target}: GoogEvent) => {
          const item = type === EventType.HIGHLIGHT ? (target as Control).getElement() : null;
          aria.setActiveDescendant(field, item && item.id ? item : null);
        },
      );
  }

  /** Stops taking them. */
  override exitDocument(): void {
    this.sources.splice(0).forEach((source) => source.dispose());
    super.exitDocument();
  }

  /** Puts the open menu under the field. */
  protected positionMenu(): void {
    if (!this.choices?.isVisible()) return;
    const position = new MenuAnchoredPosition(this.getElement(), Corner.BOTTOM_START, true);
    position.reposition(this.choices.getElement(), Corner.TOP_START);
  }

  /** Acts on a key of the field, and tells whether it did. */
  protected handleKeyEvent(event: KeyEvent): boolean {
    const isOpen = this.choices.isVisible();
    if (isOpen && this.choices.handleKeyEvent(event)) return true;
    const key = event.keyCode;
    const item = isOpen && key === KeyCodes.TAB && this.choices.getHighlighted();
    if (item)
      (item as object as {performActionInternal(cause: GoogEvent): boolean}).performActionInternal(
        event,
      );
    else if (isOpen && key === KeyCodes.ESC) this.dismiss();
    else if (!isOpen && (key === KeyCodes.UP || key === KeyCodes.DOWN)) this.updateMenu(true);
    else return false;
    event.preventDefault();
    return true;
  }

  /** Also disposes of the menu. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    this.cancelDismissal();
    if (this.reprieve) Timer.clear(this.reprieve);
    this.labelled.dispose();
    this.choices.dispose();
    this.labelled = this.choices = this.field = this.arrow = null!;
  }

  private readToken(): string {
    return this.labelled.getValue().toLowerCase().trim();
  }

  private items(): Choice[] {
    const items: Choice[] = [];
    while (items.length < this.choices.getChildCount())
      items.push(this.choices.getChildAt(items.length) as Choice);
    return items;
  }

  private fits(item: Choice, token: string): boolean {
    const caption = item.getCaption();
    return !!caption && !!this.matches(caption.toLowerCase(), token);
  }

  private cancelDismissal(): void {
    if (this.dismissal) Timer.clear(this.dismissal);
    this.dismissal = null;
  }

  private setOpen(isOpen: boolean): void {
    this.choices.setVisible(isOpen);
    classlist.enable(this.getElement(), getCssName('goog-combobox-active'), isOpen);
  }

  /** Has the menu open while some item shows. If it opens with `showsAll`, they all do. */
  private updateMenu(showsAll: boolean): void {
    const isWanted = this.items().some(
      (item) => !(item instanceof MenuSeparator) && item.isVisible(),
    );
    if (isWanted !== this.choices.isVisible()) {
      if (isWanted && showsAll) {
        this.filter('');
        this.highlight(this.readToken());
      }
      if (isWanted) {
        // The press that opens the menu may blur the field afterwards.
        if (this.reprieve) Timer.clear(this.reprieve);
        this.reprieve = Timer.callOnce(() => this.cancelDismissal(), 1);
      }
      this.setOpen(isWanted);
    }
    this.positionMenu();
  }

  /** Shows the items that fit, and each separator that follows one of them. */
  private filter(token: string): void {
    // A longer token cannot bring back what a shorter one has hidden.
    const hasNarrowed = this.matches(token, this.lastToken);
    let hasShown = false;
    this.items().forEach((item: Choice) => {
      const child: Control = item;
      if (child instanceof MenuSeparator) {
        item.setVisible(hasShown);
        hasShown = false;
        return;
      }
      if (item instanceof MenuItem && (item.isVisible() || !hasNarrowed)) {
        const choice: Choice = item;
        const isShown = !!choice.isSticky?.() || this.fits(item, token);
        choice.setFormatFromToken?.(token);
        item.setVisible(isShown);
      }
      hasShown ||= item.isVisible();
    });
  }

  private highlight(token: string): void {
    const items = token ? this.items() : [];
    const index = items.findIndex((item) => this.fits(item, token));
    this.choices.setHighlightedIndex(index);
    items[index]?.setFormatFromToken?.(token);
  }

  private followText(): void {
    const token = this.readToken();
    this.filter(token);
    if (dom.getActiveElement(this.getDomHelper().getDocument()) === this.field)
      this.updateMenu(false);
    if (!this.choices.getHighlighted()?.isVisible() || !token) this.highlight(token);
    this.lastToken = token;
    this.dispatchEvent(EventType.CHANGE);
  }

  private onPress(event: BrowserEvent): void {
    const {target} = event;
    event.stopPropagation();
    const isOwn =
      target === this.getElement() || target === this.field || dom.contains(this.arrow, target);
    if (!isOwn || !this.isUsable) return;
    if (this.choices.isVisible()) {
      this.dismiss();
      return;
    }
    this.updateMenu(true);
    this.field!.select();
    // So the user can slide on to an item, and let go there.
    this.choices.setMouseButtonPressed(true);
    event.preventDefault();
  }

  private onChoice(event: GoogEvent): void {
    const item = event.target as MenuItem;
    event.stopPropagation();
    if (!this.dispatchEvent(new ItemEvent(EventType.ACTION, this, item))) return;
    const caption = item.getCaption();
    if (caption != this.labelled.getValue()) {
      this.labelled.setValue(caption);
      this.dispatchEvent(EventType.CHANGE);
    }
    this.dismiss();
  }
}

registry.setDecoratorByClassName(getCssName('goog-combobox-item'), () => new ComboBoxItem(null));
