/**
 * @fileoverview A spell checker for a text area.
 * @provide goog.ui.PlainTextSpellChecker = PlainTextSpellChecker
 */

import {getCssName, getMsg} from '../../base/base.js';
import * as aria from '../a11y/aria/aria.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import type {Event as GoogEvent} from '../events/event.js';
import {EventHandler} from '../events/eventhandler.js';
import {EventType as KeyEventType, KeyHandler} from '../events/keyhandler.js';
import {EventType as SpellEventType, WordStatus} from '../spell/spellcheck.js';
import type {SpellCheck} from '../spell/spellcheck.js';
import * as style from '../style/style.js';
import {Timer} from '../timer/timer.js';
import {AsyncResult, centerOf, handleWordKey} from './_spelling.js';
import {AbstractSpellChecker} from './abstractspellchecker.js';
import {EventType} from './component.js';

/** How many words are looked up before any is marked. */
const HEAD_START = 1000;

/** Cuts a text into what is to be checked and what is not, by turns, starting with the first. */
function cut(text: string, excluded: RegExp | undefined): string[] {
  const pieces: string[] = [];
  let from = 0;
  if (excluded) {
    const pattern = new RegExp(excluded.source, excluded.flags.replace('g', '') + 'g');
    for (let found; (found = pattern.exec(text))?.[0]; from = pattern.lastIndex)
      pieces.push(text.slice(from, found!.index), found![0]);
  }
  pieces.push(text.slice(from));
  return pieces;
}

/**
 * While correcting, a pane with the marked text takes the place of the text area. The marker of
 * what is not to be checked is a regular expression.
 */
export class PlainTextSpellChecker extends AbstractSpellChecker {
  /** The class of a wrong word. */
  invalidWordClassName!: string;
  /** The class of a corrected word. */
  correctedWordClassName!: string;
  /** The class of the pane. */
  correctionPaneClassName!: string;

  private readonly pane: HTMLElement;
  private readonly keys: KeyHandler;
  /** Holds the listeners that last while the pane shows. */
  private readonly paneHandler: EventHandler = new EventHandler(this);
  private pieces: string[] = [];
  private nextPiece: number = 0;
  private timer: number = 0;

  constructor(spellCheck: SpellCheck, domHelper?: DomHelper | null) {
    super(spellCheck, domHelper);
    this.pane = this.getDomHelper().createDom('DIV') as HTMLElement;
    style.setPreWrap(this.pane);
    this.keys = new KeyHandler(this.pane);
  }

  /** Makes a text area. */
  override createDom(): void {
    this.setElementInternal(this.getDomHelper().createElement('TEXTAREA'));
  }

  /** Makes the menu, and names the pane. */
  override enterDocument(): void {
    super.enterDocument();
    this.initSuggestionsMenu();
    /** @desc The name of the pane in which misspelled words are marked. */
    const MSG_SPELLCHECKER_OVERLAY_TITLE = getMsg('Spell Checker');
    aria.setRole(this.pane, 'region');
    aria.setState(this.pane, 'live', 'assertive');
    this.pane.tabIndex = 0;
    this.pane.title = MSG_SPELLCHECKER_OVERLAY_TITLE;
  }

  /** Stops listening to the pane. */
  override exitDocument(): void {
    super.exitDocument();
    this.paneHandler.removeAll();
  }

  /** Locks the text area, and shows the pane once the words have been looked up. */
  override check(): void {
    const area = this.area();
    area.readOnly = true;
    dom.removeChildren(this.pane);
    this.pane.className = this.correctionPaneClassName;
    if (this.pane.parentNode != area.parentNode) area.parentNode!.appendChild(this.pane);
    style.setElementShown(this.pane, false);
    this.getHandler().listen(this.spellCheck, SpellEventType.READY, this.startMarking, true);
    this.populateDictionary(area.value, HEAD_START);
  }

  /** Brings the text area back, with the corrected text. */
  override resume(): void {
    const wasVisible = this.isVisible();
    super.resume();
    this.showPane(false);
    this.area().readOnly = false;
    if (!wasVisible) return;
    this.area().value = dom.getRawTextContent(this.pane);
    dom.removeChildren(this.pane);
    this.paneHandler.removeAll();
  }

  /** Control with Left or Right goes from word to word, and Down opens the menu. */
  handleOverlayKeyEvent(event: BrowserEvent): boolean {
    const suggest = (): boolean => {
      const index = this.getFocusedElementIndex();
      const word = index ? this.getElementByIndex(index) : null;
      if (word) this.showSuggestionsMenu(word, centerOf(word));
      return !!word;
    };
    return handleWordKey(event, (direction) => this.navigate(direction), suggest);
  }

  /** Also has the focus come back when the menu hides. */
  override initSuggestionsMenu(): void {
    super.initSuggestionsMenu();
    this.getHandler().listen(this.getMenu()!, EventType.HIDE, this.refocus);
  }

  /** Also brings the focus back, unless a word is to be edited. */
  override onCorrectionAction(event: GoogEvent): void {
    super.onCorrectionAction(event);
    if (event.target != this.getMenuEdit()) this.refocus();
  }

  /** The class for the status. */
  override getElementProperties(status: WordStatus): object {
    if (status == WordStatus.INVALID) return {'class': this.invalidWordClassName};
    return {'class': status == WordStatus.CORRECTED ? this.correctedWordClassName : ''};
  }

  /** Appends the word's element. */
  override processWord(node: Node, word: string, status: WordStatus): void {
    node.appendChild(this.createWordElement(word, status));
  }

  /** Appends the text, with a `br` for each end of a line. */
  override processRange(node: Node, text: string): void {
    const helper = this.getDomHelper();
    text.split(/\r?\n/).forEach((line, at, lines) => {
      const isLast = at == lines.length - 1;
      if (line || !isLast) node.appendChild(helper.createTextNode(line));
      if (!isLast) node.appendChild(helper.createElement('BR'));
    });
  }

  /** Gives the text area back, and removes the pane. */
  protected override disposeInternal(): void {
    if (this.timer) Timer.clear(this.timer);
    // The lock is on from the start of `check`.
    if (this.pane.parentNode && !this.isVisible()) this.area().readOnly = false;
    super.disposeInternal();
    this.paneHandler.dispose();
    this.keys.dispose();
    dom.removeNode(this.pane);
  }

  private area(): HTMLTextAreaElement {
    return this.getElement() as HTMLTextAreaElement;
  }

  private startMarking(ready: GoogEvent): void {
    // The owner's listeners get the `READY` that comes when all is marked.
    ready.stopPropagation();
    this.getHandler().unlisten(this.spellCheck, SpellEventType.READY, this.startMarking, true);
    this.initializeAsyncMode();
    this.pieces = cut(this.area().value, this.excludeMarker as RegExp | undefined);
    this.nextPiece = 0;
    this.mark(AsyncResult.DONE);
  }

  private mark(result: AsyncResult): void {
    while (result == AsyncResult.DONE && this.nextPiece < this.pieces.length) {
      const isExcluded = this.nextPiece % 2;
      const piece = this.pieces[this.nextPiece++];
      if (isExcluded) this.processRange(this.pane, piece);
      else if (piece) result = this.processTextAsync(this.pane, piece);
    }
    if (result == AsyncResult.PENDING) {
      this.timer = Timer.callOnce(() => this.mark(this.continueAsyncProcessing()));
      return;
    }
    this.timer = 0;
    this.finishAsyncProcessing();
    this.coverArea();
    this.paneHandler
      .listen(this.pane, 'click', this.onClick)
      .listen(this.keys, KeyEventType.KEY, this.handleOverlayKeyEvent)
      .listen(this.getDomHelper().getWindow(), 'resize', this.coverArea);
    super.check();
  }

  private showPane(shows: boolean): void {
    style.setElementShown(this.pane, shows);
    style.setElementShown(this.area(), !shows);
  }

  private coverArea(): void {
    const {activeElement} = this.pane.ownerDocument;
    this.showPane(false);
    style.setPosition(this.pane, style.getPosition(this.area()));
    style.setSize(this.pane, style.getSize(this.area()));
    this.showPane(true);
    if (this.pane.contains(activeElement)) (activeElement as HTMLElement).focus();
  }

  private onClick(event: BrowserEvent): void {
    const target = event.target as Element;
    if (![this.invalidWordClassName, this.correctedWordClassName].includes(target.className))
      return;
    this.showSuggestionsMenu(target, event);
    event.stopPropagation();
  }

  private refocus(): void {
    const word = this.getElementByIndex(this.getFocusedElementIndex());
    ((word || this.pane) as HTMLElement).focus();
  }
}
PlainTextSpellChecker.prototype.invalidWordClassName = getCssName('goog-spellcheck-invalidword');
PlainTextSpellChecker.prototype.correctedWordClassName = getCssName(
  'goog-spellcheck-correctedword',
);
PlainTextSpellChecker.prototype.correctionPaneClassName = getCssName(
  'goog-spellcheck-correctionpane',
);
