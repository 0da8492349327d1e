/**
 * @fileoverview Marking misspelled words, and correcting them from a menu.
 * @provide goog.ui.AbstractSpellChecker = AbstractSpellChecker
 * @provide goog.ui.AbstractSpellChecker.AsyncResult
 */

import {abstractMethod, getCssName} from '../../base/base.js';
import * as aria from '../a11y/aria/aria.js';
import * as classlist from '../dom/classlist.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {Event as GoogEvent} from '../events/event.js';
import * as events from '../events/events.js';
import type {Key} from '../events/events.js';
import {Coordinate} from '../math/coordinate.js';
import {EventType as SpellEventType, WordStatus} from '../spell/spellcheck.js';
import type {SpellCheck, WordChangedEvent} from '../spell/spellcheck.js';
import * as style from '../style/style.js';
import {AsyncResult, Direction, dissolve, WordReader} from './_spelling.js';
import {Suggestions} from './_suggestions.js';
import {Component, EventType} from './component.js';
import type {MenuItem} from './menuitem.js';
import type {PopupMenu} from './popupmenu.js';

export {AsyncResult, Direction} from './_spelling.js';

/** The attribute in which a replaced word keeps what the user first wrote. */
const FIRST_SPELLING = 'g-spell-original';

/** After this many words, the browser gets a turn. */
const BATCH_SIZE = 1000;

/**
 * Between `check` and `resume`, each word that is not known to be right has an element of its own.
 * A subclass feeds its text to `processTextAsync`, and builds what that hands back.
 */
export class AbstractSpellChecker extends Component {
  /** A further class for the menu. */
  suggestionsMenuClassName!: string;
  /** Whether corrected words stay marked, and the menu offers to edit a word. */
  markCorrected!: boolean;
  protected spellCheck: SpellCheck;
  /** What is not to be checked, in the form that the subclass takes. */
  protected excludeMarker: string[] | string | RegExp | undefined;

  private wordListener: Key | null = null;
  private isChecking: boolean = false;
  private marks: Map<string, Set<Element>> = new Map();
  private corrected: Set<string> | null = null;
  private editors: HTMLInputElement[] = [];
  private markCount: number = 0;
  private focusedMark: number = 0;

  private suggestions: Suggestions | null = null;
  /** What the menu is showing for. */
  private subject: {element: Element; word: string} | null = null;

  private isBatching: boolean = false;
  private wordsInBatch: number = 0;
  private unfinished: {node: Node; reader: WordReader} | null = null;

  constructor(spellCheck: SpellCheck, domHelper?: DomHelper | null) {
    super(domHelper);
    this.spellCheck = spellCheck;
    this.followWords();
  }

  /** What judges the words. */
  getSpellCheck(): SpellCheck {
    return this.spellCheck;
  }

  /** Sets what judges the words. */
  setSpellCheck(spellCheck: SpellCheck): void {
    this.spellCheck = spellCheck;
    this.followWords();
  }

  /** @deprecated Use `setSpellCheck`. */
  setHandler(spellCheck: SpellCheck): void {
    this.setSpellCheck(spellCheck);
  }

  /** Sets what is not to be checked. */
  setExcludeMarker(marker: string[] | string | RegExp | null): void {
    this.excludeMarker = marker || undefined;
  }

  /** Starts correcting. An override marks the words, then calls this. */
  check(): void {
    this.isChecking = true;
    if (this.markCorrected) this.corrected = new Set();
  }

  /** Stops correcting. An override calls this, then takes its marks away. */
  resume(): void {
    this.isChecking = false;
    this.clearWordElements();
    this.markCount = 0;
    this.setFocusedElementIndex(0);
    this.editors.splice(0).forEach((editor) => editor.replaceWith(editor.value));
    this.corrected?.clear();
  }

  /** Tells whether the words are marked. */
  isVisible(): boolean {
    return this.isChecking;
  }

  /** Stops a word from counting as wrong, everywhere. */
  ignoreWord(word: string): void {
    this.spellCheck.setWordStatus(word, WordStatus.IGNORED);
  }

  /** Puts another word in a word's element, and sends `change`. */
  replaceWord(element: Element, old: string, word: string): void {
    if (word == old) return;
    if (!element.getAttribute(FIRST_SPELLING)) element.setAttribute(FIRST_SPELLING, old);
    dom.setTextContent(element, word);
    let status = this.spellCheck.checkWord(word);
    if (this.markCorrected && this.corrected && status != WordStatus.INVALID) {
      this.corrected.add(word);
      status = WordStatus.CORRECTED;
    }
    this.marks.get(old)?.delete(element);
    if (status != WordStatus.VALID) this.addMark(word, element);
    this.updateElement(element, word, status);
    this.dispatchEvent(EventType.CHANGE);
  }

  /** Shows the menu for a word's element, at a point of the viewport or where an event happened. */
  showSuggestionsMenu(element: Element, place?: BrowserEvent | Coordinate | null): void {
    const word = dom.getTextContent(element);
    const first = element.getAttribute(FIRST_SPELLING);
    let words = this.spellCheck.getSuggestions(word);
    if (!words.length && first && first != word) words = this.spellCheck.getSuggestions(first);

    const suggestions = this.suggestions!;
    this.subject = {element, word};
    suggestions.offer(words);
    suggestions.ignoreItem.setVisible(!this.isCorrected(word));
    suggestions.editItem.setVisible(!!this.markCorrected);
    if (!place) return void suggestions.menu.setVisible(true);
    const point = place instanceof Coordinate ? place : this.pointOf(place);
    suggestions.menu.showAt(point.x, point.y);
  }

  /** The menu, once `initSuggestionsMenu` has made it. */
  protected getMenu(): PopupMenu | undefined {
    return this.suggestions?.menu;
  }

  /** The menu's item that edits a word. */
  protected getMenuEdit(): MenuItem | undefined {
    return this.suggestions?.editItem;
  }

  /** Makes the menu, hidden. */
  protected initSuggestionsMenu(): void {
    this.suggestions?.menu.dispose();
    const {menu} = (this.suggestions = new Suggestions(this.getDomHelper()));
    menu.setParent(this);
    menu.render();
    classlist.add(menu.getElement(), this.suggestionsMenuClassName);
    events.listen(menu, EventType.ACTION, this.onCorrectionAction, false, this);
  }

  /** Does what the user chose in the menu. */
  protected onCorrectionAction(event: GoogEvent): void {
    const {element, word} = this.subject!;
    const item = event.target as MenuItem;
    this.subject = null;
    if (item == this.suggestions!.ignoreItem) this.ignoreWord(word);
    else if (item == this.suggestions!.editItem) this.edit(element, word);
    else {
      this.replaceWord(element, word, item.getModel() as string);
      this.dispatchEvent(EventType.CHANGE);
    }
  }

  /** The properties of a word's element, as for `goog.dom.setProperties`. */
  protected getElementProperties(status: WordStatus): object {
    return abstractMethod();
  }

  /** Makes and registers the element of a word. */
  protected createWordElement(word: string, status: WordStatus): HTMLSpanElement {
    const properties = this.getElementProperties(status) as {[name: string]: unknown};
    properties['id'] ||= this.makeElementId();
    properties['tabIndex'] ||= -1;
    const element = this.getDomHelper().createDom('SPAN', properties, word) as HTMLSpanElement;
    aria.setRole(element, 'menuitem');
    aria.setState(element, 'haspopup', true);
    this.registerWordElement(word, element);
    return element;
  }

  /** Has an element updated whenever its word's status changes. */
  protected registerWordElement(word: string, element: HTMLSpanElement): void {
    this.addMark(word, element);
  }

  /** Undoes every `registerWordElement`. */
  protected clearWordElements(): void {
    this.marks = new Map();
  }

  /** Shows a word's status. A word that is right loses its element. */
  protected updateElement(element: Element, word: string, status: WordStatus): void {
    if (this.isCorrected(word)) status = WordStatus.CORRECTED;
    if (status == WordStatus.VALID) this.removeMarkup(element);
    else dom.setProperties(element, this.getElementProperties(status));
  }

  /** Replaces a word's element with plain text. */
  protected removeMarkup(element: Element): void {
    dissolve(element);
  }

  /** The number of the last word's element. They count from 1. */
  protected getLastIndex(): number {
    return this.markCount;
  }

  /** Takes the number for another word's element. */
  protected getNextIndex(): number {
    return ++this.markCount;
  }

  /** The id of the word's element with this number, or for another one. */
  protected makeElementId(index?: number): string {
    return `${this.getId()}.${index || this.getNextIndex()}`;
  }

  /** The word's element with this number, if it is still there. */
  protected getElementByIndex(index: number): Element | null {
    return this.getDomHelper().getElement(this.makeElementId(index));
  }

  /** The number of the word that the keys have reached, or 0. */
  protected getFocusedElementIndex(): number {
    return this.focusedMark;
  }

  /** Sets the number of the word that the keys have reached. */
  protected setFocusedElementIndex(index: number): void {
    this.focusedMark = index;
  }

  /** Shows that the keys have reached a word. */
  protected focusOnElement(element: Element): void {
    (element as HTMLElement).focus();
  }

  /** Goes to the nearest marked word that way, if there is one. Always true: the key is used. */
  protected navigate(direction: Direction): boolean {
    const step = direction == Direction.NEXT ? 1 : -1;
    let index = this.getFocusedElementIndex() + step;
    for (; index > 0 && index <= this.getLastIndex(); index += step) {
      const element = this.getElementByIndex(index);
      if (!element) continue;
      this.setFocusedElementIndex(index);
      this.focusOnElement(element);
      break;
    }
    return true;
  }

  /** Asks about the first words of a text, so that few right ones get marked, and returns how many. */
  protected populateDictionary(text: string, limit: number): number {
    const reader = new WordReader(text);
    let count = 0;
    while (reader.advance()) {
      if (!reader.word) continue;
      this.spellCheck.checkWord(reader.word);
      if (++count >= limit) break;
    }
    this.spellCheck.processPending();
    return count;
  }

  /** Builds a word that is wrong or unknown. A subclass must override this. */
  protected processWord(node: Node, word: string, status: WordStatus): void {
    throw new Error('Need to override processWord_ in derivative class');
  }

  /** Builds the text between such words. A subclass must override this. */
  protected processRange(node: Node, text: string): void {
    throw new Error('Need to override processRange_ in derivative class');
  }

  /** Keeps `READY` from the listeners of the `SpellCheck`. */
  protected blockReadyEvents(): void {
    events.listen(this.spellCheck, SpellEventType.READY, GoogEvent.stopPropagation, true);
  }

  /** Undoes `blockReadyEvents`. */
  protected unblockReadyEvents(): void {
    events.unlisten(this.spellCheck, SpellEventType.READY, GoogEvent.stopPropagation, true);
  }

  /** Starts a series of `processTextAsync`. */
  protected initializeAsyncMode(): void {
    if (this.isBatching) throw new Error('Async mode already in progress.');
    this.isBatching = true;
    this.wordsInBatch = 0;
    this.blockReadyEvents();
  }

  /** Hands a text to `processWord` and `processRange`. After `PENDING`, `continueAsyncProcessing` must follow. */
  protected processTextAsync(node: Node, text: string): AsyncResult {
    if (!this.isBatching || this.unfinished)
      throw new Error('Not in async mode or previous text has not been processed.');
    return this.runBatch(node, new WordReader(text));
  }

  /** Goes on with the text that was `PENDING`. */
  protected continueAsyncProcessing(): AsyncResult {
    if (!this.unfinished) throw new Error('Not in async mode or processing not started.');
    return this.runBatch(this.unfinished.node, this.unfinished.reader);
  }

  /** Ends the series, and asks about the words that are still unknown. */
  protected finishAsyncProcessing(): void {
    if (!this.isBatching || this.unfinished)
      throw new Error('Async mode not started or there is still text to process.');
    this.isBatching = false;
    this.unblockReadyEvents();
    this.spellCheck.processPending();
  }

  /** Resumes, and removes the menu. The `SpellCheck` stays the caller's. */
  protected override disposeInternal(): void {
    if (this.isBatching) this.unblockReadyEvents();
    if (this.isChecking || this.isBatching) this.resume();
    if (this.wordListener) events.unlistenByKey(this.wordListener);
    this.suggestions?.menu.dispose();
    this.suggestions = null;
    super.disposeInternal();
  }

  private runBatch(node: Node, reader: WordReader): AsyncResult {
    const passText = (): void => {
      const text = reader.takeUpToWord();
      if (text) this.processRange(node, text);
    };
    this.unfinished = null;
    while (reader.advance()) {
      const status = reader.word ? this.spellCheck.checkWord(reader.word) : WordStatus.VALID;
      if (status != WordStatus.VALID) {
        passText();
        this.processWord(node, reader.word, status);
      }
      if (++this.wordsInBatch <= BATCH_SIZE) continue;
      this.wordsInBatch = 0;
      this.unfinished = {node, reader};
      return AsyncResult.PENDING;
    }
    passText();
    return AsyncResult.DONE;
  }

  private followWords(): void {
    if (this.wordListener) events.unlistenByKey(this.wordListener);
    const update = ({word, status}: WordChangedEvent): void =>
      this.marks.get(word)?.forEach((element) => {
        if (element.parentNode) this.updateElement(element, word, status);
      });
    this.wordListener =
      this.spellCheck && events.listen(this.spellCheck, SpellEventType.WORD_CHANGED, update);
  }

  private addMark(word: string, element: Element): void {
    this.marks.set(word, (this.marks.get(word) || new Set<Element>()).add(element));
  }

  private isCorrected(word: string): boolean {
    return !!(this.markCorrected && this.corrected?.has(word));
  }

  /** An event in an edited frame has that frame's coordinates. */
  private pointOf({clientX, clientY}: BrowserEvent): Coordinate {
    const root = this.getElement() as HTMLIFrameElement;
    const point = new Coordinate(clientX, clientY);
    return root.contentWindow ? point.translate(style.getClientPosition(root)) : point;
  }

  private edit(element: Element, word: string): void {
    const properties = {'type': 'text', 'value': word, 'aria-label': word};
    const editor = this.getDomHelper().createDom('INPUT', properties) as HTMLInputElement;
    editor.style.width = `${Math.max(50, style.getSize(element).width)}px`;
    element.replaceWith(editor);
    editor.focus();
    editor.setSelectionRange(word.length, word.length);
    this.editors.push(editor);
  }
}
AbstractSpellChecker.prototype.suggestionsMenuClassName = getCssName('goog-menu');
AbstractSpellChecker.prototype.markCorrected = false;
