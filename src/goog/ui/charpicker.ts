/**
 * @fileoverview Picking any Unicode character, by category or by code.
 * @provide goog.ui.CharPicker = CharPicker
 */

import {getCssName, getMsg} from '../../base/base.js';
import * as aria from '../a11y/aria/aria.js';
import {dispose} from '../disposable/dispose.js';
import * as classlist from '../dom/classlist.js';
import type {DomHelper} from '../dom/dom.js';
import {Event as GoogEvent} from '../events/event.js';
import {KeyCodes} from '../events/keycodes.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {CharListDecompressor} from '../i18n/charlistdecompressor.js';
import type {CharPickerData} from '../i18n/charpickerdata.js';
import * as uChar from '../i18n/uchar.js';
import type {NameFetcher} from '../i18n/uchar/namefetcher.js';
import {addButtons, addPart, characterOf, glyphOf, Preview, showInGrid} from './_char-grid.js';
import {Button} from './button.js';
import {Component, EventType} from './component.js';
import {ContainerScroller} from './containerscroller.js';
import {EventType as CardEventType} from './hovercard.js';
import {LabelInput} from './labelinput.js';
import {Menu} from './menu.js';
import {MenuButton} from './menubutton.js';
import {MenuItem} from './menuitem.js';
import {ElementTooltipPosition} from './tooltip.js';

/** Gives the button's menu an item for each name, whose value is its index. */
function offer(button: MenuButton, names: string[]): void {
  const menu = button.getMenu();
  menu.removeChildren(true).forEach((item) => item.dispose());
  names.forEach((name, at) => menu.addChild(new MenuItem(name, at, menu.getDomHelper()), true));
}

/** Sends `ACTION` when a character is picked. It needs `css/charpicker.css`. */
export class CharPicker extends Component {
  /** The index of the category that shows. */
  category: number;
  /** The characters of the subcategory that shows. */
  items: string[] = [];
  /** The index among those of the first in the grid. */
  itempos: number = 0;

  private readonly data: CharPickerData;
  private readonly names: NameFetcher;
  private readonly recents: string[];
  private readonly firstSubcategory: number;
  private readonly columnCount: number;
  private readonly cellCount: number;
  private picked: string | null = null;

  private categoryButton!: MenuButton;
  private subcategoryButton!: MenuButton;
  /** The grid does not move: this scrolls beside it, over a spacer as tall as all the characters. */
  private scroller!: HTMLElement;
  private grid!: Component;
  private recentGrid!: Component;
  private notice!: Element;
  private codeBox!: LabelInput;
  private okButton!: Button;
  private preview: Preview | null = null;

  /** `recents` is kept up to date, newest first. The grid is by default 10 by 10. */
  constructor(
    data: CharPickerData,
    names: NameFetcher,
    recents?: string[] | null,
    category?: number,
    subcategory?: number,
    rowCount?: number,
    columnCount?: number,
    domHelper?: DomHelper | null,
  ) {
    super(domHelper);
    this.data = data;
    this.names = names;
    this.recents = recents || [];
    this.category = category || 0;
    this.firstSubcategory = subcategory || 0;
    this.columnCount = columnCount || 10;
    this.cellCount = this.columnCount * (rowCount || 10);
  }

  /** The character that was last picked, or null. */
  getSelectedChar(): string | null {
    return this.picked;
  }

  /** The characters that were lately picked, newest first. */
  getRecentChars(): string[] {
    return this.recents;
  }

  /** The character whose code is in the box. It is null if there is none. */
  getInputChar(): string {
    return uChar.fromCharCode(parseInt(this.codeBox.getValue(), 16))!;
  }

  /** Makes the picker in a new element. */
  override createDom(): void {
    this.decorateInternal(this.getDomHelper().createElement('DIV'));
  }

  /** Starts listening. */
  override enterDocument(): void {
    super.enterDocument();
    const box = this.codeBox.getElement();
    this.getHandler()
      .listen(this, EventType.ACTION, this.onAction, true)
      .listen(this.categoryButton, EventType.ACTION, GoogEvent.stopPropagation)
      .listen(this.subcategoryButton, EventType.ACTION, GoogEvent.stopPropagation)
      .listen(this.grid, EventType.FOCUS, this.nameButton)
      .listen(this.recentGrid, EventType.FOCUS, this.nameButton)
      .listen(this.scroller, 'scroll', this.onScroll)
      .listen(box, 'input', this.onCodeInput)
      .listen(box, 'keydown', this.onCodeKey)
      .listen(this.okButton.getElement(), 'mousedown', () => void this.pickCode(), true);
  }

  /** Appends the picker's parts to the element. */
  protected override decorateInternal(element: Element): void {
    super.decorateInternal(element);
    classlist.add(element, getCssName('goog-char-picker'));
    this.categoryButton = this.addMenuButton();
    this.subcategoryButton = this.addMenuButton();
    this.addGrids();
    this.addCodeBox();

    const preview = (this.preview = new Preview(this.getDomHelper()));
    preview.card.listen(CardEventType.BEFORE_SHOW, () => {
      const character = characterOf(preview.card.getAnchorElement());
      if (!character) return;
      preview.show(character, glyphOf(character));
      this.names.getName(character, (name) => preview.showName(character, name));
    });

    offer(this.categoryButton, this.data.categories);
    showInGrid(this.recentGrid, this.recents, 0);
    this.showCategory(this.category, this.firstSubcategory);
  }

  /** Also removes the card. */
  protected override disposeInternal(): void {
    dispose(this.preview?.card);
    super.disposeInternal();
  }

  private addMenuButton(): MenuButton {
    const dom = this.getDomHelper();
    const menu = new Menu(dom);
    menu.createDom();
    classlist.add(menu.getElement(), getCssName('goog-char-picker-menu'));
    const button = new MenuButton('', menu, undefined, dom);
    this.addChild(button, true);
    this.registerDisposable(new ContainerScroller(menu));
    return button;
  }

  private addGrids(): void {
    /** @desc The heading of the characters that the user has lately picked. */
    const MSG_CHAR_PICKER_RECENT_SELECTIONS = getMsg('Recent Selections:');
    const gridClass = getCssName('goog-char-picker-grid');
    const frame = addPart(this, getCssName('goog-char-picker-grid-container'));
    const scroller = addPart(frame, getCssName('goog-stickwrap'));
    addPart(scroller, getCssName('goog-stick'));
    this.scroller = scroller.getElement() as HTMLElement;
    this.grid = addPart(frame, gridClass);
    this.notice = addPart(this, getCssName('goog-char-picker-notice')).getElement()!;
    addPart(
      this,
      '',
      this.getDomHelper().createDom('SPAN', null, MSG_CHAR_PICKER_RECENT_SELECTIONS),
    );
    this.recentGrid = addPart(this, `${gridClass} ${getCssName('goog-char-picker-recents')}`);
    addButtons(this.grid, this.cellCount);
    addButtons(this.recentGrid, this.columnCount + 1);
  }

  private addCodeBox(): void {
    /** @desc The label of a box for a character's code, in hexadecimal. */
    const MSG_CHAR_PICKER_HEX_INPUT = getMsg('Hex Input');
    const dom = this.getDomHelper();
    addPart(this, getCssName('goog-char-picker-uplus'), dom.createDom('SPAN', null, 'U+'));
    this.addChild((this.codeBox = new LabelInput(MSG_CHAR_PICKER_HEX_INPUT, dom)), true);
    this.addChild((this.okButton = new Button('OK', undefined, dom)), true);
    this.okButton.setEnabled(false);
    classlist.add(this.codeBox.getElement(), getCssName('goog-char-picker-input-box'));
    classlist.add(this.okButton.getElement(), getCssName('goog-char-picker-okbutton'));
  }

  private showCategory(category: number, subcategory: number): void {
    this.category = category;
    this.categoryButton.setCaption(this.data.categories[category]);
    offer(this.subcategoryButton, this.data.subcategories[category]);
    this.showSubcategory(subcategory);
  }

  private showSubcategory(subcategory: number): void {
    /** @desc A hint under a grid of characters. */
    const MSG_PLEASE_HOVER = getMsg('Please hover over each cell for the character name.');
    const packed = this.data.charList[this.category][subcategory];
    this.subcategoryButton.setCaption(this.data.subcategories[this.category][subcategory]);
    this.items = new CharListDecompressor().toCharList(packed);
    this.names.prefetch(packed);
    this.notice.textContent = this.names.isNameAvailable(this.items[0]) ? MSG_PLEASE_HOVER : '';

    // Out of the document nothing can be measured, and a cell is taken for 3em.
    const {offsetHeight, firstChild} = this.scroller;
    const height = ((offsetHeight || 3 * this.columnCount) * this.items.length) / this.cellCount;
    (firstChild as HTMLElement).style.height = height + (offsetHeight ? 'px' : 'em');
    this.scroller.scrollTop = this.itempos = 0;
    showInGrid(this.grid, this.items, 0);
  }

  private onScroll(): void {
    const {scrollTop, scrollHeight} = this.scroller;
    const row = Math.ceil((scrollTop * this.items.length) / (scrollHeight * this.columnCount));
    if (row * this.columnCount == this.itempos) return;
    this.itempos = row * this.columnCount;
    showInGrid(this.grid, this.items, this.itempos);
  }

  /** Runs before the owner's listeners, which ask what was picked. */
  private onAction(event: GoogEvent): void {
    const source = event.target as Component;
    const parent = source.getParent();
    const isCategory = parent == this.categoryButton.getMenu();
    if (isCategory || parent == this.subcategoryButton.getMenu()) {
      const index = source.getModel() as number;
      (parent as Menu).setVisible(false);
      if (isCategory) this.showCategory(index, 0);
      else this.showSubcategory(index);
    } else if (source == this.okButton) this.pickCode();
    else if (parent == this.grid || parent == this.recentGrid)
      this.pick(characterOf(source.getElement())!);
  }

  private nameButton(event: GoogEvent): void {
    const element = (event.target as Button).getElement()!;
    const character = characterOf(element);
    aria.setLabel(element, '');
    if (!character) return;
    this.names.getName(character, (name) => {
      if (name && character == characterOf(element)) aria.setLabel(element, name);
    });
  }

  private onCodeInput(): void {
    const character = this.getInputChar();
    const box = this.codeBox.getElement()!;
    const card = this.preview!.card;
    if (character) {
      this.preview!.show(character, character);
      card.setPosition(new ElementTooltipPosition(box));
      card.triggerForElement(box);
    } else {
      card.cancelTrigger();
      card.setVisible(false);
    }
    this.okButton.setEnabled(!!character);
  }

  private onCodeKey({keyCode}: BrowserEvent): void {
    if (keyCode == KeyCodes.ENTER && this.pickCode()) this.dispatchEvent(EventType.ACTION);
  }

  /** Tells whether the box holds the code of a character other than NUL. */
  private pickCode(): boolean {
    const character = this.getInputChar();
    const isValid = !!character && character != '\0';
    if (isValid) this.pick(character);
    return isValid;
  }

  private pick(character: string): void {
    this.picked = character;
    if (character == '\0' || this.recents.includes(character)) return;
    if (this.recents.unshift(character) > this.recentGrid.getChildCount()) this.recents.pop();
    showInGrid(this.recentGrid, this.recents, 0);
  }
}
