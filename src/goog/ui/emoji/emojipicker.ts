/**
 * @fileoverview Pages of emoji, with a tab for each.
 * @provide goog.ui.emoji.EmojiPicker = EmojiPicker
 * @suppress {deprecated} `getTabPane` gives a `TabPane`.
 */

import {getCssName} from '../../../base/base.js';
import {dispose} from '../../disposable/dispose.js';
import type {DomHelper} from '../../dom/dom.js';
import * as style from '../../style/style.js';
import {Component, EventType, State} from '../component.js';
import {Events as TabEvents, TabLocation, TabPage, TabPane} from '../tabpane.js';
import type {TabPaneEvent} from '../tabpane.js';
import {Emoji} from './emoji.js';
import {EmojiPalette} from './emojipalette.js';
import {EmojiPaletteRenderer} from './emojipaletterenderer.js';
import {ProgressiveEmojiPaletteRenderer} from './progressiveemojipaletterenderer.js';

export const DEFAULT_NUM_ROWS: number = 5;
export const DEFAULT_NUM_COLS: number = 10;
export const DEFAULT_TAB_LOCATION: TabLocation = TabLocation.TOP;

type Group = {title: string | Element; rows: any[][]; isLoaded: boolean};

/** Sends `ACTION` when an emoji is picked. Add the groups and make the settings before it is rendered. */
export class EmojiPicker extends Component {
  private readonly fillerUrl: string;
  private readonly groups: Group[] = [];
  private readonly pages: EmojiPalette[] = [];
  private tabs: TabPane | null = null;
  private painter: EmojiPaletteRenderer | null = null;
  private arePagesPlaced: boolean = false;
  private shownPage: number = 0;
  private picked!: Emoji;

  private rowCount: number = DEFAULT_NUM_ROWS;
  private columnCount: number = DEFAULT_NUM_COLS;
  private fitsRows: boolean = true;
  private tabLocation: TabLocation = DEFAULT_TAB_LOCATION;
  private urlPrefix: string = '';
  private takesFocus: boolean = true;
  private loadsLate: boolean = false;
  private animatesOnRequest: boolean = false;
  private isProgressive: boolean = false;

  /** `fillerUrl` is the image for cells that are left over, or not loaded yet. */
  constructor(fillerUrl: string, domHelper?: DomHelper | null) {
    super(domHelper);
    this.fillerUrl = fillerUrl;
    this.listen(EventType.ACTION, () => {
      this.picked = this.pages[this.shownPage].getSelectedEmoji();
    });
  }

  /** Adds a page. Each row is an image's address, an id, and optionally a `SpriteInfo`. */
  addEmojiGroup(title: string | Element, rows: any[][]): void {
    this.groups.push({title, rows, isLoaded: false});
  }

  /** How many groups have been added. */
  getNumEmojiGroups(): number {
    return this.groups.length;
  }

  /** The number of rows on a page. */
  getNumRows(): number {
    return this.rowCount;
  }

  /** Sets the number of rows on a page, which counts only after `setAutoSizeByColumnCount(false)`. */
  setNumRows(count: number): void {
    this.rowCount = count;
  }

  /** The number of columns on a page. */
  getNumColumns(): number {
    return this.columnCount;
  }

  /** Sets the number of columns on a page. */
  setNumColumns(count: number): void {
    this.columnCount = count;
  }

  /** Sets whether the pages get as many rows as the largest group needs, as they do by default. */
  setAutoSizeByColumnCount(fits: boolean): void {
    this.fitsRows = fits;
  }

  /** Sets the side on which the tabs are. */
  setTabLocation(location: TabLocation): void {
    this.tabLocation = location;
  }

  /** Sets what comes before the address of each emoji. */
  setUrlPrefix(prefix: string): void {
    this.urlPrefix = prefix;
  }

  /** Sets whether sprites appear while their sheet loads. */
  setProgressiveRender(isProgressive: boolean): void {
    this.isProgressive = isProgressive;
  }

  /** Sets whether a page shows fillers until it is opened. The first waits for `loadImages`. */
  setDelayedLoad(isDelayed: boolean): void {
    this.loadsLate = isDelayed;
  }

  /** Sets whether the images that move wait for `manuallyLoadAnimatedEmoji`. */
  setManualLoadOfAnimatedEmoji(isManual: boolean): void {
    this.animatesOnRequest = isManual;
  }

  /** Tells whether the pages take the focus, as they do by default. */
  isFocusable(): boolean {
    return this.takesFocus;
  }

  /** Sets whether the pages take the focus. */
  setFocusable(takesFocus: boolean): void {
    this.takesFocus = takesFocus;
    this.pages.forEach((page) => page.setSupportedState(State.FOCUSED, takesFocus));
  }

  /** Loads the first page, if that was delayed. */
  loadImages(): void {
    if (this.loadsLate) this.openPage(0);
  }

  /** Fetches the images that move. */
  manuallyLoadAnimatedEmoji(): void {
    this.pages.forEach((page) => page.loadAnimatedEmoji());
  }

  /** The emoji that was last picked, if any, with the prefix in its address. */
  getSelectedEmoji(): Emoji {
    const picked = this.picked;
    return picked && this.urlPrefix
      ? new Emoji(this.urlPrefix + picked.getUrl(), picked.getId())
      : picked;
  }

  /** The palette of a group. */
  getPage(index: number): EmojiPalette {
    return this.pages[index];
  }

  /** The palettes, once there is an element. */
  getPages(): EmojiPalette[] {
    return this.pages;
  }

  /** The tabs, or null if there is only one group. */
  getTabPane(): TabPane | null {
    return this.tabs;
  }

  /** A class for pickers. The picker does not put it on its element. */
  getCssClass(): string {
    return getCssName('goog-ui-emojipicker');
  }

  /** False: the picker can only be rendered. */
  override canDecorate(element: Element): boolean {
    return false;
  }

  /** Makes the root and the pages. Throws if there is no group. */
  override createDom(): void {
    const dom = this.getDomHelper();
    this.setElementInternal(dom.createDom('DIV'));
    const root = this.getElement() as HTMLElement;
    if (this.fitsRows) {
      const largest = this.groups.reduce((most, group) => Math.max(most, group.rows.length), 0);
      this.setNumRows(Math.ceil(largest / this.columnCount));
    }
    if (!this.groups.length) throw new Error('Must add some emoji to the picker');
    if (this.groups.length > 1)
      this.tabs = new TabPane(
        root.appendChild(dom.createDom('DIV')) as Element,
        this.tabLocation,
        dom,
        true,
      );
    this.painter = this.isProgressive
      ? new ProgressiveEmojiPaletteRenderer(this.fillerUrl)
      : new EmojiPaletteRenderer(this.fillerUrl);
    this.groups.forEach((group) => this.pages.push(this.newPage(group, !this.loadsLate)));
    root.tabIndex = 0;
  }

  /** Puts the pages in place. */
  override enterDocument(): void {
    super.enterDocument();
    this.pages.forEach((page, index) => {
      page.enterDocument();
      if (!this.arePagesPlaced) this.place(index);
    });
    this.arePagesPlaced = true;
    if (!this.tabs) return;
    this.getHandler().listen(this.tabs, TabEvents.CHANGE, (event: TabPaneEvent) =>
      this.openPage(event.page!.getIndex()!),
    );
    style.setUnselectable(this.tabs.getElement(), true);
  }

  /** Has the pages leave too. */
  override exitDocument(): void {
    super.exitDocument();
    this.pages.forEach((page) => page.exitDocument());
  }

  /** Also disposes of the tabs and the pages. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    dispose(this.tabs);
    this.tabs = null;
    this.pages.splice(0).forEach((page) => page.dispose());
  }

  /** With `isReal` false, every emoji shows the filler. */
  private newPage(group: Group, isReal: boolean): EmojiPalette {
    const rows = isReal ? group.rows : group.rows.map((row) => [this.fillerUrl, row[1]]);
    const page = new EmojiPalette(
      rows,
      isReal ? this.urlPrefix : '',
      this.painter,
      this.getDomHelper(),
    );
    if (!this.animatesOnRequest) page.loadAnimatedEmoji();
    page.setSize(this.columnCount, this.rowCount);
    page.setSupportedState(State.FOCUSED, this.takesFocus);
    page.createDom();
    page.setParent(this);
    group.isLoaded = isReal;
    return page;
  }

  private place(index: number): void {
    const element = this.pages[index].getElement()!;
    const title = this.groups[index].title || String(index + 1);
    if (this.tabs) this.tabs.addPage(new TabPage(element, title, this.getDomHelper()), index);
    else this.getElement()!.appendChild(element);
  }

  private openPage(index: number): void {
    if (!this.groups[index].isLoaded) {
      const standIn = this.pages[index];
      (this.pages[index] = this.newPage(this.groups[index], true)).enterDocument();
      this.tabs?.removePage(index);
      this.place(index);
      this.tabs?.setSelectedIndex(index);
      standIn.dispose();
    }
    this.shownPage = index;
  }
}
