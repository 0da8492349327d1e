/**
 * @fileoverview Makes a field editable when its text is clicked.
 * @provide goog.editor.ClickToEditWrapper = ClickToEditWrapper
 */

import {Disposable} from '../disposable/disposable.js';
import type {AbstractRange} from '../dom/abstractrange.js';
import * as dom from '../dom/dom.js';
import {createCaret, createFromWindow} from '../dom/range.js';
import type {SavedCaretRange} from '../dom/savedcaretrange.js';
import {type BrowserEvent, MouseButton} from '../events/browserevent.js';
import {EventHandler} from '../events/eventhandler.js';
import {HAS_ACTIVE_ELEMENT} from './browserfeature.js';
import {Command} from './command.js';
import {EventType, type Field} from './field.js';
import {narrow, saveUsingNormalizedCarets} from './range.js';

/** What the click selected stays selected. The program decides when editing ends. */
export class ClickToEditWrapper extends Disposable {
  private readonly field: Field;
  private readonly pageDom: dom.DomHelper;
  private readonly fieldListeners: EventHandler = new EventHandler(this);
  private readonly mouseListeners: EventHandler = new EventHandler(this);
  private isListening: boolean = false;
  private wasClicked: boolean = false;
  private clickedLink: Element | null = null;
  private carets: SavedCaretRange | null = null;

  constructor(field: Field) {
    super();
    this.field = field;
    this.pageDom = dom.getDomHelper(field.getOriginalElement());
    if (!field.isLoaded()) this.enterDocument();
    this.fieldListeners
      .listen(field, EventType.LOAD, this.restoreSelection)
      .listen(field, EventType.UNLOAD, this.enterDocument);
  }

  /** The field. */
  getFieldObject(): Field {
    return this.field;
  }

  /** The helper for the document of the field's original element. */
  getOriginalDomHelper(): dom.DomHelper {
    return this.pageDom;
  }

  /** The element that holds the contents now, editable or not. */
  getElement(): Element {
    return this.field.isLoaded() ? this.field.getElement() : this.field.getOriginalElement();
  }

  /** Waits for a click. This happens by itself whenever the field stops being editable. */
  enterDocument(): void {
    if (this.isListening) return;
    this.isListening = true;
    this.wasClicked = false;
    this.clickedLink = null;
    const element = this.field.getOriginalElement();
    this.mouseListeners
      .listen(element, 'mouseup', this.onMouseUp)
      .listen(element, 'click', this.onClick);
    this.field.execCommand(Command.UPDATE_LOREM);
  }

  /** Stops waiting for a click. */
  exitDocument(): void {
    this.mouseListeners.removeAll();
    this.isListening = false;
  }

  /** Starts editing. */
  protected makeFieldEditable(field: Field): void {
    field.makeEditable();
  }

  /** Gives the field the focus, before the selection is put back. */
  protected focusOnFieldObj(field: Field): void {
    field.focusAndPlaceCursorAtStart();
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.exitDocument();
    this.dropCarets();
    this.fieldListeners.dispose();
    this.mouseListeners.dispose();
  }

  private onClick(event: BrowserEvent): void {
    const link = dom.getAncestorByTagNameAndClass(event.target, 'A');
    if (!link) return;
    event.preventDefault();
    this.clickedLink = link;
  }

  private onMouseUp(event: BrowserEvent): void {
    const isPlain = !(event.shiftKey || event.ctrlKey || event.altKey || event.metaKey);
    // The selection is final only after this event.
    if (isPlain && event.isButton(MouseButton.LEFT))
      this.pageDom.getWindow().setTimeout(() => this.startEditing(), 0);
  }

  private startEditing(): void {
    if (this.isDisposed()) return;
    if (!this.field.isLoaded()) {
      this.dropCarets();
      const range = this.field.queryCommandValue(Command.USING_LOREM) ? null : this.clickedRange();
      // Carets survive the trip through markup that the contents are about to make.
      this.carets = range && saveUsingNormalizedCarets(range);
      this.wasClicked = true;
      this.makeFieldEditable(this.field);
    }
    this.exitDocument();
    this.clickedLink = null;
  }

  private clickedRange(): AbstractRange | null {
    const element = this.field.getOriginalElement();
    const selected = createFromWindow(this.pageDom.getWindow());
    const inside = selected && narrow(selected, element);
    if (inside) return inside;
    // A click on a link selects nothing.
    const link = HAS_ACTIVE_ELEMENT
      ? dom.getActiveElement(this.pageDom.getDocument())
      : this.clickedLink;
    return link && dom.contains(element, link) ? createCaret(link, 0) : null;
  }

  private restoreSelection(): void {
    const carets = this.carets;
    carets?.setRestorationDocument(this.field.getEditableDomHelper().getDocument());
    const hasCarets = carets && carets.getCaret(true) && carets.getCaret(false);
    if (hasCarets || this.wasClicked) this.focusOnFieldObj(this.field);
    if (hasCarets) {
      carets.restore();
      this.field.dispatchSelectionChangeEvent();
    }
    this.dropCarets();
    this.wasClicked = false;
  }

  private dropCarets(): void {
    this.carets?.dispose();
    this.carets = null;
  }
}
