/**
 * @fileoverview The state of a list of suggestions.
 * @provide goog.ui.ac.AutoComplete = AutoComplete
 * @provide goog.ui.ac.AutoComplete.EventType
 */

import {getUid} from '../../../base/base.js';
import {assert} from '../../asserts/asserts.js';
import type {Event as GoogEvent} from '../../events/event.js';
import * as events from '../../events/events.js';
import {EventTarget as GoogEventTarget} from '../../events/eventtarget.js';
import type {RowSource, RowTaker, RowView} from './_types.js';
import type {RenderOptions} from './renderoptions.js';

/** The events of an `AutoComplete` and of its renderer. */
export enum EventType {
  /** The renderer is about to highlight a row, and a listener may veto that. */
  ROW_HILITE = 'rowhilite',
  /** The renderer asks for the row with an id to be highlighted. */
  HILITE = 'hilite',
  /** The renderer asks for the row with an id to be chosen. */
  SELECT = 'select',
  /** The list has closed or, from the renderer, should close. */
  DISMISS = 'dismiss',
  /** The renderer asks for the list to stay open after all. */
  CANCEL_DISMISS = 'canceldismiss',
  /** A row has been chosen. Its `row` and `index` are null if none was highlighted. */
  UPDATE = 'update',
  /** The suggestions have changed. */
  SUGGESTIONS_UPDATE = 'suggestionsupdate',
}

/** The methods that a matcher may have. */
export type Matcher = {requestMatchingRows?: Function; isRowDisabled?: Function};

/** What `UPDATE`, `HILITE`, `SELECT` and `ROW_HILITE` carry. */
export type RowEvent = {type: string; row?: any; index?: number | null; rowNode?: Element};

const NO_ROW = -1;
const DISMISS_DELAY = 100;
/** A browser may report the focus before the blur that it follows. */
const LATE_BLUR_DELAY = 10;

/**
 * Joins a matcher, which finds rows for a token, a renderer, which shows them, and a selection handler,
 * which acts on the chosen one. Each new list has new ids, so a late event cannot name the wrong row.
 */
export class AutoComplete extends GoogEventTarget {
  protected matcher_: RowSource;
  protected renderer_: RowView;
  protected selectionHandler_: RowTaker;
  protected token_: string | null = null;
  protected rows_: any[] = [];
  protected hiliteId_: number = NO_ROW;
  protected firstRowId_: number = 0;
  protected target_: Element | null = null;
  private limit: number = 10;
  private highlightsFirst: boolean = true;
  private allowsNoRow: boolean = false;
  private wraps: boolean = false;
  private suggestsAfterChoice: boolean = false;
  private dismissal: number = 0;
  private readonly lateCancels: number[] = [];
  private anchors: {[uid: number]: Element | null} = {};

  constructor(matcher: object, renderer: GoogEventTarget, selectionHandler: object) {
    super();
    this.matcher_ = matcher as RowSource;
    this.renderer_ = renderer as RowView;
    this.selectionHandler_ = selectionHandler as RowTaker;
    const asks = [EventType.HILITE, EventType.SELECT, EventType.CANCEL_DISMISS, EventType.DISMISS];
    events.listen(renderer, asks, this.handleEvent, false, this);
  }

  /** The matcher. */
  getMatcher(): object {
    return assert(this.matcher_);
  }

  /** The renderer. */
  getRenderer(): GoogEventTarget {
    return this.renderer_;
  }

  /** The field that the suggestions are for. */
  getTarget(): Element | null {
    return this.target_;
  }

  /** Sets the field that the suggestions are for. */
  setTarget(target: Element | null): void {
    this.target_ = target;
  }

  /** Sets how many rows to ask for: 10 by default. */
  setMaxMatches(limit: number): void {
    this.limit = limit;
  }

  /** Sets whether the first of new rows is highlighted, as it is by default. */
  setAutoHilite(highlight: boolean): void {
    this.highlightsFirst = highlight;
  }

  /** Sets whether moving past either end leaves no row highlighted. */
  setAllowFreeSelect(allow: boolean): void {
    this.allowsNoRow = allow;
  }

  /** Sets whether moving past one end comes round to the other. */
  setWrap(wrap: boolean): void {
    this.wraps = wrap;
  }

  /** Sets whether choosing a row asks for suggestions again. */
  setTriggerSuggestionsOnUpdate(trigger: boolean): void {
    this.suggestsAfterChoice = trigger;
  }

  /** Asks the matcher for rows, unless the token is the same. `text` is the field's whole value. */
  setToken(token: string, text?: string): void {
    if (token == this.token_) return;
    this.token_ = token;
    this.matcher_.requestMatchingRows(
      token,
      this.limit,
      (answered, rows, options) => {
        if (answered == this.token_) this.renderRows(rows, options);
      },
      text,
    );
    this.cancelDelayedDismiss();
  }

  /** Shows rows. `true` for the options keeps the highlight at its index. */
  renderRows(rows: any[], options?: boolean | RenderOptions | null): void {
    const chosen = typeof options === 'object' ? options : null;
    const keeps = chosen ? chosen.getPreserveHilited() : options;
    const kept = keeps ? this.getIndexOfId(this.hiliteId_) : NO_ROW;
    this.replaceRows(rows);
    const target = this.target_;
    this.renderer_.setAnchorElement(target && (this.anchors[getUid(target)] || target));
    this.renderer_.renderRows(
      rows.map((data, index) => ({id: this.firstRowId_ + index, data})),
      this.token_!,
      target,
    );
    this.hiliteId_ = NO_ROW;
    if (rows.length && this.token_) {
      if (kept >= 0) this.hiliteId(this.firstRowId_ + kept);
      else if (chosen?.getAutoHilite() ?? this.highlightsFirst) this.hiliteNext();
    }
    this.dispatchEvent(EventType.SUGGESTIONS_UPDATE);
  }

  /** The row at an index. */
  getSuggestion(index: number): any {
    return this.rows_[index];
  }

  /** The rows. */
  getAllSuggestions(): any[] {
    return this.rows_;
  }

  /** The number of rows. */
  getSuggestionCount(): number {
    return this.rows_.length;
  }

  /** @deprecated Use `getSuggestionCount`. */
  getRowCount(): number {
    return this.getSuggestionCount();
  }

  /** Tells whether the list shows. */
  isOpen(): boolean {
    return this.renderer_.isVisible();
  }

  /** Tells whether the list shows with a row highlighted. */
  hasHighlight(): boolean {
    return this.isOpen() && this.getIndexOfId(this.hiliteId_) >= 0;
  }

  /** The id of the highlighted row, or -1. */
  getHighlightedId(): number {
    return this.hiliteId_;
  }

  /** Highlights the row with an id, unless it is disabled. Tells whether a row now is. */
  hiliteId(id: number): boolean {
    const index = this.getIndexOfId(id);
    if (this.isRefused(this.rows_[index])) return false;
    this.hiliteId_ = id;
    this.renderer_.hiliteId(id);
    return index >= 0;
  }

  /** Like `hiliteId`, by index. */
  hiliteIndex(index: number): boolean {
    return this.hiliteId(this.firstRowId_ + index);
  }

  /** Highlights the next row that is enabled, and tells whether there was one. */
  hiliteNext(): boolean {
    return this.moveHighlight(1);
  }

  /** Highlights the previous row that is enabled, and tells whether there was one. */
  hilitePrev(): boolean {
    return this.moveHighlight(-1);
  }

  /** Chooses the highlighted row and closes the list. Tells whether there was such a row. */
  selectHilited(): boolean {
    const index = this.getIndexOfId(this.hiliteId_);
    if (index < 0) {
      this.dismiss();
      this.dispatchEvent({type: EventType.UPDATE, row: null, index: null} as RowEvent);
      return false;
    }
    const row = this.rows_[index];
    const isSilent = this.selectionHandler_.selectRow(row);
    if (this.suggestsAfterChoice) {
      this.token_ = null;
      this.dismissOnDelay();
    } else {
      this.dismiss();
    }
    if (!isSilent) {
      this.dispatchEvent({type: EventType.UPDATE, row, index} as RowEvent);
      if (this.suggestsAfterChoice) this.selectionHandler_.update(true);
    }
    return true;
  }

  /** Forgets the token and the rows, and closes the list. */
  dismiss(): void {
    this.token_ = null;
    this.hiliteId_ = NO_ROW;
    this.replaceRows([]);
    this.clearDismissal();
    this.renderer_.dismiss();
    this.dispatchEvent(EventType.SUGGESTIONS_UPDATE);
    this.dispatchEvent(EventType.DISMISS);
  }

  /** Dismisses in a moment, which leaves time for a click on a row. */
  dismissOnDelay(): void {
    this.dismissal ||= window.setTimeout(() => this.dismiss(), DISMISS_DELAY);
  }

  /** Undoes the pending `dismissOnDelay`, or else one that follows at once. */
  cancelDelayedDismiss(): void {
    if (this.dismissal) {
      this.clearDismissal();
      return;
    }
    const cancelLate = () => {
      this.lateCancels.shift();
      this.clearDismissal();
    };
    this.lateCancels.push(window.setTimeout(cancelLate, LATE_BLUR_DELAY));
  }

  /** Does what the renderer asks. */
  handleEvent(event: GoogEvent): void {
    if (event.target !== this.renderer_) return;
    const id = (event as RowEvent).row;
    switch (event.type) {
      case EventType.SELECT:
        this.chooseId(id);
        break;
      case EventType.HILITE:
        this.hiliteId(id);
        break;
      case EventType.DISMISS:
        this.dismissOnDelay();
        break;
      case EventType.CANCEL_DISMISS:
        this.cancelDelayedDismiss();
    }
  }

  /** Has the selection handler watch further fields. */
  attachInputs(...inputs: Array<Element | null>): void {
    this.selectionHandler_.attachInputs.apply(this.selectionHandler_, inputs);
  }

  /** Like `attachInputs`, with the list shown at another element. */
  attachInputWithAnchor(input: Element, anchor: Element | null): void {
    this.anchors[getUid(input)] = anchor;
    this.attachInputs(input);
  }

  /** Undoes `attachInputs`. */
  detachInputs(...inputs: Array<Element | null>): void {
    this.selectionHandler_.detachInputs.apply(this.selectionHandler_, inputs);
    inputs.forEach((input) => delete this.anchors[getUid(input!)]);
  }

  /** Has the selection handler look for a new token: see `InputHandler.update`. */
  update(force?: boolean): void {
    this.selectionHandler_.update(force);
  }

  /** Replaces the matcher. */
  protected setMatcher(matcher: object): void {
    this.matcher_ = matcher as RowSource;
  }

  /** Replaces the renderer. The caller sees to its events. */
  protected setRenderer(renderer: GoogEventTarget): void {
    this.renderer_ = renderer as RowView;
  }

  /** The selection handler. */
  protected getSelectionHandler(): object {
    return assert(this.selectionHandler_);
  }

  /** The token that rows were last asked for, or null. */
  protected getToken(): string | null {
    return this.token_;
  }

  /** Sets the token, without asking for rows. */
  protected setTokenInternal(token: string | null): void {
    this.token_ = token;
  }

  /** The index of the row with an id, or -1. */
  protected getIndexOfId(id: number): number {
    const index = id - this.firstRowId_;
    return index < 0 || index >= this.rows_.length ? NO_ROW : index;
  }

  /** Disposes of the renderer and the selection handler, but not of the matcher. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    this.renderer_.dispose();
    this.selectionHandler_.dispose();
    this.clearDismissal();
    this.lateCancels.forEach((id) => window.clearTimeout(id));
    // An answer that is still on its way then matches no token.
    this.token_ = null;
    this.anchors = {};
    this.matcher_ = null!;
  }

  private replaceRows(rows: any[]): void {
    this.firstRowId_ += this.rows_.length;
    this.rows_ = rows;
  }

  private isRefused(row: unknown): boolean {
    return !!row && !!this.matcher_.isRowDisabled?.(row);
  }

  private chooseId(id: unknown): void {
    const row = typeof id === 'number' && this.rows_[this.getIndexOfId(id)];
    if (this.isRefused(row)) return;
    if (row && id !== this.hiliteId_) this.hiliteId(id as number);
    this.selectHilited();
  }

  private moveHighlight(step: number): boolean {
    const count = this.rows_.length;
    const first = this.firstRowId_;
    const isForward = step > 0;
    const start = isForward ? first : first + count - 1;
    const end = isForward ? first + count - 1 : first;
    let id = this.hiliteId_;
    for (let tries = count; tries--;) {
      if (id === end && this.allowsNoRow) {
        this.hiliteId(NO_ROW);
        break;
      }
      if (id === end || id === NO_ROW) {
        // Only forward is there a way into the list without wrapping.
        if (!this.wraps && (id === end || !isForward)) break;
        id = start;
      } else if (id < first || (isForward && id > end)) {
        break;
      } else {
        id += step;
      }
      if (this.hiliteId(id)) return true;
    }
    return false;
  }

  private clearDismissal(): void {
    if (this.dismissal) window.clearTimeout(this.dismissal);
    this.dismissal = 0;
  }
}
