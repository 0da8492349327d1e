/**
 * @fileoverview Shows suggestions in a list under their field.
 * @provide goog.ui.ac.Renderer = Renderer
 * @provide goog.ui.ac.Renderer.CustomRenderer
 */

import {getCssName, now} from '../../../base/base.js';
import * as aria from '../../a11y/aria/aria.js';
import {State} from '../../a11y/aria/attributes.js';
import * as classlist from '../../dom/classlist.js';
import * as dom from '../../dom/dom.js';
import type {DomHelper} from '../../dom/dom.js';
import type {BrowserEvent} from '../../events/browserevent.js';
import {EventHandler} from '../../events/eventhandler.js';
import {EventTarget as GoogEventTarget} from '../../events/eventtarget.js';
import type {Animation} from '../../fx/animation.js';
import {FadeInAndShow, FadeOutAndHide} from '../../fx/dom.js';
import {
  Corner,
  flipCornerVertical,
  Overflow,
  positionAtAnchor,
} from '../../positioning/positioning.js';
import * as style from '../../style/style.js';
import {IdGenerator} from '../idgenerator.js';
import {markMatches, patternsFor} from './_highlight.js';
import type {Row} from './_types.js';
import {EventType, type RowEvent} from './autocomplete.js';

/** Draws the list, or each row, in a `Renderer`'s place. A subclass sets `render` to null to draw rows. */
export class CustomRenderer {
  constructor() {}

  /** Fills the list's element. */
  render(renderer: Renderer, element: Element | null, rows: any[] | null, token: string): void {}

  /** Fills a row's element. The suggestion is `row.data`. */
  renderRow(row: any, token: string, element: Node | null): void {}
}

/** A suggestion, with the id that events name it by. */
export type RenderedRow = {id: number; data: any};

type Drawer = object & Partial<CustomRenderer>;

const newId = (): string => IdGenerator.getInstance().getNextUniqueId();

/** Makes the list's element on first use, and tells its `AutoComplete` what the mouse does. */
export class Renderer extends GoogEventTarget {
  /** For this long after new rows, in milliseconds, a mouse that rests on one does not highlight it. */
  static readonly DELAY_BEFORE_MOUSEOVER: number = 300;

  /** The list's classes, separated by spaces. */
  className: string = getCssName('ac-renderer');
  /** The class of each row. */
  rowClassName: string = getCssName('ac-row');
  /** The class of the highlighted row. */
  activeClassName: string = getCssName('ac-active');
  /** The class of the text that matches. */
  highlightedClassName: string = getCssName('ac-highlighted');

  protected rowDivs_: Element[] = [];
  protected hilitedRow_: number = -1;
  protected startRenderingRows_: number = -1;
  protected target_?: Element | null;
  protected widthProvider_?: Node | null;
  protected maxWidthProvider_?: Node;
  private element_: HTMLElement | null = null;
  private rows_: Row[] = [];
  private token: string = '';
  private readonly host: Element | null;
  private readonly helper: DomHelper;
  private readonly drawer: Drawer | null;
  private readonly listening: EventHandler<Renderer> = new EventHandler(this);
  private anchor?: Element | null;
  private borderWidth: number = 0;
  private isShown: boolean = false;
  private positions: boolean;
  private alignsRight: boolean;
  private alignsTop: boolean = false;
  private scrolls: boolean = false;
  private marksMatches: boolean;
  private marksAll: boolean = false;
  private needsBoundary: boolean = true;
  /** Set by `setMenuFadeDuration` alone, so that other programs are compiled without animations. */
  private newFade: ((isShown: boolean) => Animation) | null = null;
  private fade?: Animation;

  /**
   * @param parent Holds the list, which is then not positioned. By default the body does.
   * @param customRenderer Has one of the methods of a `CustomRenderer`.
   */
  constructor(
    parent?: Element | null,
    customRenderer?: object | null,
    rightAlign?: boolean,
    useStandardHighlighting?: boolean,
  ) {
    super();
    this.host = parent || dom.getDocument().body;
    this.helper = dom.getDomHelper(this.host);
    this.positions = !parent;
    this.drawer = customRenderer || null;
    this.alignsRight = !!rightAlign;
    this.marksMatches = useStandardHighlighting ?? true;
  }

  /** The list's element, or null until rows have been drawn. */
  getElement(): Element | null {
    return this.element_;
  }

  /** Has the list at least as wide as one element, and at most as another, each less `borderWidth`. */
  setWidthProvider(narrowest: Node | null, borderWidth?: number, widest?: Node): void {
    this.widthProvider_ = narrowest;
    this.borderWidth = borderWidth || this.borderWidth;
    this.maxWidthProvider_ = widest || this.maxWidthProvider_;
  }

  /** Sets whether the list shows above the field, with its first row at the bottom. */
  setTopAlign(align: boolean): void {
    this.alignsTop = align;
  }

  /** Tells whether the list shows above the field. */
  getTopAlign(): boolean {
    return this.alignsTop;
  }

  /** Sets whether the list lines up with the field's right edge. */
  setRightAlign(align: boolean): void {
    this.alignsRight = align;
  }

  /** Tells whether the list lines up with the field's right edge. */
  getRightAlign(): boolean {
    return this.alignsRight;
  }

  /** Sets whether `reposition` moves the list. */
  setAutoPosition(position: boolean): void {
    this.positions = position;
  }

  /** Sets where the list shows, in place of the field. */
  setAnchorElement(anchor: Element | null): void {
    this.anchor = anchor;
  }

  /** Sets, before the first rows, whether a list that is too tall for the viewport scrolls. */
  setShowScrollbarsIfTooLarge(show: boolean): void {
    this.scrolls = show;
  }

  /** Sets whether the text that matches is marked, as it is by default. */
  setUseStandardHighlighting(use: boolean): void {
    this.marksMatches = use;
  }

  /** Sets whether only a match at the start of a word is marked, as is the default. */
  setMatchWordBoundary(match: boolean): void {
    this.needsBoundary = match;
  }

  /** Sets whether every match of each word of the token is marked, or only the first of the whole. */
  setHighlightAllTokens(highlightAll: boolean): void {
    this.marksAll = highlightAll;
  }

  /** Sets how many milliseconds the list takes to fade in and out: 0 by default. */
  setMenuFadeDuration(duration: number): void {
    const newFade = (isShown: boolean) =>
      isShown
        ? new FadeInAndShow(this.element_, duration)
        : new FadeOutAndHide(this.element_, duration);
    this.newFade = duration > 0 ? newFade : null;
  }

  /** Shows rows, each `{id, data}`, for the field `target`. */
  renderRows(rows: object[], token: string, target?: Element | null): void {
    this.rows_ = rows as Row[];
    this.token = token;
    this.target_ = target;
    this.rowDivs_ = [];
    this.hilitedRow_ = -1;
    this.startRenderingRows_ = now();
    this.redraw();
  }

  /** Draws the rows again. With none, the list closes. */
  redraw(): void {
    const list = (this.element_ ||= this.createList());
    const widthOf = (provider: Node) => `${(provider as Element).clientWidth - this.borderWidth}px`;
    // Until it is positioned, a list that grows would cover its field.
    if (this.alignsTop) list.style.visibility = 'hidden';
    if (this.widthProvider_) list.style.minWidth = widthOf(this.widthProvider_);
    if (this.maxWidthProvider_) list.style.maxWidth = widthOf(this.maxWidthProvider_);
    this.rowDivs_.length = 0;
    this.helper.removeChildren(list);
    if (this.drawer?.render) {
      this.drawer.render(this, list, this.rows_, this.token);
    } else {
      this.rows_.forEach((row) =>
        list.insertBefore(
          this.renderRowHtml(row, this.token),
          this.alignsTop ? list.firstChild : null,
        ),
      );
    }
    if (!this.rows_.length) {
      this.dismiss();
      return;
    }
    this.show();
    this.reposition();
    style.setUnselectable(list, true);
  }

  /** Makes the element of a row, and counts it as the next one. */
  renderRowHtml(row: object, token: string): Element {
    const element = this.helper.createDom('DIV', this.rowClassName);
    element.id = newId();
    aria.setRole(element, 'option');
    if (this.drawer?.renderRow) this.drawer.renderRow(row, token, element);
    else dom.setTextContent(element, (row as Row).data.toString());
    if (token && this.marksMatches) {
      markMatches(element, {
        patterns: patternsFor(token, this.marksAll),
        marksAll: this.marksAll,
        needsBoundary: this.needsBoundary,
        className: this.highlightedClassName,
        helper: this.helper,
      });
    }
    // A custom renderer may have replaced the classes.
    classlist.add(element, this.rowClassName);
    this.rowDivs_.push(element);
    return element;
  }

  /** Opens the list. */
  show(): void {
    if (!this.isShown) this.setShown(true);
  }

  /** Closes the list. */
  dismiss(): void {
    if (this.isShown) this.setShown(false);
  }

  /** Tells whether the list is open. */
  isVisible(): boolean {
    return this.isShown;
  }

  /** Puts the list at its anchor. */
  reposition(): void {
    if (!this.target_ || !this.positions) return;
    const list = this.element_!;
    const corner = this.getAnchorCorner();
    if (this.scrolls) list.style.height = '';
    const overflow =
      Overflow.ADJUST_X_EXCEPT_OFFSCREEN | (this.scrolls ? Overflow.RESIZE_HEIGHT : 0);
    const anchor = this.anchor || this.target_;
    positionAtAnchor(anchor, corner, list, flipCornerVertical(corner), null, null, overflow);
    if (this.alignsTop) list.style.visibility = 'visible';
  }

  /** Highlights the row at an index, or none, unless a listener to `ROW_HILITE` vetoes that. */
  hiliteRow(index: number): void {
    const rowNode = this.rowDivs_[index];
    const row = this.rows_[index] ? this.rows_[index].data : null;
    if (!this.dispatchEvent({type: EventType.ROW_HILITE, rowNode, row} as RowEvent)) return;
    this.hiliteNone();
    this.hilitedRow_ = index;
    if (!rowNode) return;
    classlist.addAll(rowNode, this.activeClasses());
    if (this.target_) aria.setActiveDescendant(this.target_, rowNode);
    style.scrollIntoContainerView(rowNode, this.element_);
  }

  /** Highlights the row with an id, or with -1 none. */
  hiliteId(id: number): void {
    const index = this.rows_.map((row) => row.id).indexOf(id);
    if (id === -1 || index >= 0) this.hiliteRow(id === -1 ? id : index);
  }

  /** Takes the highlight's classes off its row. */
  hiliteNone(): void {
    const rowNode = this.rowDivs_[this.hilitedRow_];
    if (rowNode) classlist.removeAll(rowNode, this.activeClasses());
  }

  /** What `setAnchorElement` set. */
  protected getAnchorElement(): Element | null {
    return this.anchor as Element | null;
  }

  /** The anchor's corner that the list touches. */
  protected getAnchorCorner(): Corner {
    const corner = this.alignsRight ? Corner.BOTTOM_RIGHT : Corner.BOTTOM_LEFT;
    return this.alignsTop ? flipCornerVertical(corner) : corner;
  }

  /** Tells whether `reposition` moves the list. */
  protected getAutoPosition(): boolean {
    return this.positions;
  }

  /** The field that the rows are for, or null. */
  protected getTarget(): Element | null {
    return this.target_ || null;
  }

  /** Removes the list. */
  protected override disposeInternal(): void {
    this.listening.dispose();
    this.fade?.dispose();
    this.helper.removeNode(this.element_);
    this.element_ = null;
    this.isShown = false;
    super.disposeInternal();
  }

  private activeClasses(): string[] {
    return [this.activeClassName, getCssName('active')];
  }

  private createList(): HTMLElement {
    const list = this.helper.createDom('DIV', this.className.trim()) as HTMLElement;
    list.id = newId();
    list.style.display = 'none';
    if (this.scrolls) list.style.overflowY = 'auto';
    aria.setRole(list, 'listbox');
    this.helper.appendChild(this.host, list);
    this.listening.listen(list, ['mouseover', 'mousedown', 'click'], this.onMouse);
    return list;
  }

  private setShown(isShown: boolean): void {
    this.isShown = isShown;
    const list = this.element_!;
    const field = this.target_;
    if (field) {
      aria.setState(list, State.EXPANDED, isShown);
      aria.setState(field, State.EXPANDED, isShown);
      aria.setState(field, State.HASPOPUP, isShown);
      aria.setState(field, State.OWNS, isShown ? list.id : '');
      // A field may control something else already.
      if ([list.id, ''].indexOf(aria.getState(field, State.CONTROLS)) >= 0)
        aria.setState(field, State.CONTROLS, isShown ? list.id : '');
      if (!isShown) aria.setActiveDescendant(field, null);
    }
    if (this.newFade) {
      this.fade?.dispose();
      (this.fade = this.newFade(isShown)).play();
    } else {
      style.setElementShown(list, isShown);
    }
  }

  private onMouse(event: BrowserEvent): void {
    if (event.type === 'mousedown') {
      // The field keeps the focus.
      event.preventDefault();
    } else if (event.type === 'click') {
      this.reportRow(EventType.SELECT, event.target);
    } else {
      if (now() - this.startRenderingRows_ >= Renderer.DELAY_BEFORE_MOUSEOVER)
        this.reportRow(EventType.HILITE, event.target);
      return;
    }
    event.stopPropagation();
  }

  private reportRow(type: EventType, target: Node | null): void {
    let node = target as Element | null;
    while (node && node !== this.element_ && !classlist.contains(node, this.rowClassName))
      node = node.parentElement;
    const row = this.rows_[this.rowDivs_.indexOf(node!)];
    if (row) this.dispatchEvent({type, row: row.id} as RowEvent);
  }
}
