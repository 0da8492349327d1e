/**
 * @fileoverview A spell checker for editable markup.
 * @provide goog.ui.RichTextSpellChecker = RichTextSpellChecker
 */

import {getCssName} from '../../base/base.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import {createCaret} from '../dom/range.js';
import type {BrowserEvent} from '../events/browserevent.js';
import type {Event as GoogEvent} from '../events/event.js';
import {EventType as KeyEventType, KeyHandler} from '../events/keyhandler.js';
import {EventType as SpellEventType, WordStatus} from '../spell/spellcheck.js';
import type {SpellCheck} from '../spell/spellcheck.js';
import * as style from '../style/style.js';
import {Timer} from '../timer/timer.js';
import {AsyncResult, centerOf, handleWordKey, isText, unwrap} from './_spelling.js';
import {AbstractSpellChecker} from './abstractspellchecker.js';
import {EventType} from './component.js';

/** How many words are looked up before any is marked. */
const HEAD_START = 1000;

/** Marks words in place, in the element or the frame that it decorates. */
export class RichTextSpellChecker extends AbstractSpellChecker {
  /** The class of a word's element. */
  wordClassName!: string;
  /** The style of a wrong word. */
  invalidWordCssText!: string;
  /** For each excluded class, the only tag that it counts on, if any. */
  excludeTags: (string | undefined)[] | undefined;

  private readonly keys: KeyHandler = new KeyHandler();
  private root!: Element;
  private editorDom!: DomHelper;
  private isFramed: boolean = false;
  /** The text node whose marking waits for the next batch. It is empty meanwhile. */
  private interrupted: Node | null = null;
  private isRebuilt: boolean = false;
  private timer: number = 0;

  constructor(spellCheck: SpellCheck, domHelper?: DomHelper | null) {
    super(spellCheck, domHelper);
    this.registerDisposable(this.keys);
  }

  /** Throws: this checker can only decorate. */
  override createDom(): void {
    throw new Error('Render not supported for goog.ui.RichTextSpellChecker.');
  }

  /** Takes an element, or for a frame the body of its document. */
  override decorateInternal(element: Element): void {
    const doc = (element as HTMLIFrameElement).contentDocument;
    this.setElementInternal(element);
    this.isFramed = !!doc;
    this.root = doc ? doc.body : element;
    this.editorDom = dom.getDomHelper(this.root);
  }

  /** Makes the menu. */
  override enterDocument(): void {
    super.enterDocument();
    this.keys.attach(this.root);
    this.initSuggestionsMenu();
  }

  /** Leaves out elements by class, each given as `name` or `TAG.name`. Part of a class is enough. */
  override setExcludeMarker(marker: string[] | string | RegExp | null): void {
    if (!marker) return;
    const markers = typeof marker == 'string' ? [marker] : (marker as string[]);
    const parts = markers.map((one) => one.split('.'));
    this.excludeTags = parts.map((pair) => (pair.length == 2 ? pair[0] : undefined));
    this.excludeMarker = parts.map((pair) => pair[pair.length == 2 ? 1 : 0]);
  }

  /** Marks the words once they have been looked up. It may be called again after an edit. */
  override check(): void {
    this.blockReadyEvents();
    let left = HEAD_START;
    for (let node: Node | null = this.root; node && left > 0; node = this.after(node))
      if (isText(node) && node.nodeValue) left -= this.populateDictionary(node.nodeValue, left);
    this.unblockReadyEvents();
    this.getHandler().listen(this.spellCheck, SpellEventType.READY, this.startMarking, true);
    this.spellCheck.processPending();
  }

  /** Takes the marks away, and joins the text that they divided. */
  override resume(): void {
    super.resume();
    for (let node: Node | null = this.root; node;) node = this.unmark(node) || this.after(node);
    this.root.normalize();
    this.getHandler()
      .unlisten(this.root, 'click', this.onClick)
      .unlisten(this.keys, KeyEventType.KEY, this.handleRootNodeKeyEvent);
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

  /** Looks in the edited document. */
  override getElementByIndex(index: number): Element | null {
    return this.editorDom.getElement(this.makeElementId(index));
  }

  /** Puts the caret at the start of the word. */
  override focusOnElement(element: Element): void {
    createCaret(element, 0).select();
  }

  /** Tells whether the decorated element is a frame. */
  protected isEditorIframe(): boolean {
    return this.isFramed;
  }

  /** Control with Left or Right goes from word to word, and Down opens the menu. */
  protected handleRootNodeKeyEvent(event: BrowserEvent): boolean {
    const suggest = (): boolean => {
      const index = this.getFocusedElementIndex();
      const word = index ? this.editorDom.getElement(this.makeElementId(index)) : null;
      if (!word) return false;
      const point = centerOf(word);
      if (this.isEditorIframe()) point.translate(style.getClientPosition(this.getElementStrict()));
      this.showSuggestionsMenu(word, point);
      return true;
    };
    return handleWordKey(event, (direction) => this.navigate(direction), suggest);
  }

  /** The class, and for a wrong word the style. */
  protected override getElementProperties(status: WordStatus): object {
    const css = status == WordStatus.INVALID ? this.invalidWordCssText : '';
    return {'class': this.wordClassName, 'style': css};
  }

  /** Puts the word's element before the text node that is being replaced. */
  protected override processWord(node: Node, word: string, status: WordStatus): void {
    this.insert(this.createWordElement(word, status), node);
  }

  /** Puts text before the text node that is being replaced, unless it is all of that node. */
  protected override processRange(node: Node, text: string): void {
    if (text.length !== node.nodeValue?.length)
      this.insert(this.editorDom.createTextNode(text), node);
  }

  /** A right word loses its element, unless that is just before the place of work, or last in its parent. */
  protected override updateElement(element: Element, word: string, status: WordStatus): void {
    const mayGo = element.nextSibling != this.interrupted;
    if (status == WordStatus.VALID && mayGo) this.removeMarkup(element);
    else dom.setProperties(element, this.getElementProperties(status));
  }

  /** Takes the marks away, also if they are still being made. */
  protected override disposeInternal(): void {
    if (this.interrupted) {
      Timer.clear(this.timer);
      // The rest of the emptied node's text is only in the batches to come.
      while (this.continueAsyncProcessing() == AsyncResult.PENDING) continue;
    }
    super.disposeInternal();
  }

  private isExcluded(node: Node): boolean {
    const element = node as Element;
    const classes = this.excludeMarker && element.getAttribute?.('class');
    const excludes = (name: string, at: number): boolean =>
      !!name &&
      classes!.includes(name) &&
      (this.excludeTags![at] || element.tagName) == element.tagName;
    return !!classes && (this.excludeMarker as string[]).some(excludes);
  }

  /** The next node under the root in document order, but for the insides of excluded elements. */
  private after(node: Node): Node | null {
    if (node.firstChild && !this.isExcluded(node)) return node.firstChild;
    let up: Node | null = node;
    while (up && up != this.root && !up.nextSibling) up = up.parentNode;
    return up && up != this.root ? up.nextSibling : null;
  }

  /** Unwraps a word's element, and gives the node to look at next. Null for any other node. */
  private unmark(node: Node): Node | null {
    const isMark = node != this.root && (node as Element).className == this.wordClassName;
    if (!isMark || this.isExcluded(node)) return null;
    // Typing may have left the word in several nodes, or in none.
    node.normalize();
    const next = node.firstChild || node.appendChild(this.editorDom.createTextNode(''));
    unwrap(node);
    return next;
  }

  private insert(part: Node, replaced: Node): void {
    replaced.parentNode!.insertBefore(part, replaced);
    this.isRebuilt = true;
  }

  private startMarking(ready: GoogEvent): void {
    // The owner's listeners get the `READY` that comes when all is marked.
    ready.stopPropagation();
    this.getHandler().unlisten(this.spellCheck, SpellEventType.READY, this.startMarking, true);
    this.clearWordElements();
    this.initializeAsyncMode();
    this.markFrom(this.root);
  }

  private markFrom(first: Node): void {
    this.interrupted = null;
    for (let node: Node | null = first, next; node; node = next) {
      next = this.unmark(node) || this.after(node);
      if (!isText(node)) continue;
      const text = node.nodeValue;
      this.isRebuilt = false;
      if (text && this.processTextAsync(node, text) == AsyncResult.PENDING)
        return this.pauseAt(node);
      if (this.isRebuilt || !text) dom.removeNode(node);
    }
    this.finishAsyncProcessing();
    this.spellCheck.processPending();
    if (!this.isVisible()) {
      this.getHandler()
        .listen(this.root, 'click', this.onClick)
        .listen(this.keys, KeyEventType.KEY, this.handleRootNodeKeyEvent);
    }
    super.check();
  }

  private pauseAt(node: Node): void {
    node.nodeValue = '';
    this.interrupted = node;
    this.timer = Timer.callOnce(() => {
      if (this.continueAsyncProcessing() == AsyncResult.PENDING) this.pauseAt(node);
      else this.markFrom(node);
    });
  }

  private onClick(event: BrowserEvent): void {
    const target = event.target as Element;
    if (target.className != this.wordClassName) return;
    if (this.spellCheck.checkWord(dom.getTextContent(target)) != WordStatus.INVALID) return;
    this.showSuggestionsMenu(target, event);
    event.stopPropagation();
  }

  private refocus(): void {
    (this.getElementStrict() as HTMLElement).focus();
    const word = this.getElementByIndex(this.getFocusedElementIndex());
    if (word) this.focusOnElement(word);
  }
}
RichTextSpellChecker.prototype.wordClassName = getCssName('goog-spellcheck-word');
RichTextSpellChecker.prototype.invalidWordCssText = 'background: yellow;';
