/**
 * @fileoverview A text field that shows a hint while it is empty.
 * @provide goog.ui.LabelInput = LabelInput
 */

import {getCssName} from '../../base/base.js';
import * as aria from '../a11y/aria/aria.js';
import * as classlist from '../dom/classlist.js';
import {type DomHelper, getActiveElement, getOwnerDocument} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import type {LabelledField} from './_labelled.js';
import {Component} from './component.js';

/** The hint is the field's `placeholder` and its accessible name. A decorated field may give it as `label`. */
export class LabelInput extends Component {
  /** The class of a field that is empty and lacks the focus. */
  labelCssClassName!: string;
  /** Has no effect: the browser shows the hint. */
  protected labelRestoreDelayMs!: number;
  private hint: string;
  private isFocused: boolean = false;

  constructor(label?: string, domHelper?: DomHelper | null) {
    super(domHelper);
    this.hint = label || '';
  }

  /** The hint. */
  getLabel(): string {
    return this.hint;
  }

  /** Sets the hint. */
  setLabel(label: string): void {
    this.hint = label;
    if (this.getElement()) this.showHint();
  }

  /** Tells whether the field has text, other than the hint's. */
  hasChanged(): boolean {
    const field = this.field();
    return !!field && field.value != '' && field.value != this.hint;
  }

  /** The field's text, or `''` if that is the hint's. */
  getValue(): string {
    return this.hasChanged() ? this.field().value : '';
  }

  /** Sets the field's text. */
  setValue(value: string): void {
    this.field().value = value;
    this.refresh();
  }

  /** Empties the field, and leaves its classes alone. */
  clear(): void {
    this.field().value = '';
  }

  /** Empties the field. */
  reset(): void {
    if (!this.hasChanged()) return;
    this.clear();
    this.refresh();
  }

  /** Tells whether the field has the focus. */
  hasFocus(): boolean {
    return this.isFocused;
  }

  /** Gives the field the focus, and selects its text. */
  focusAndSelect(): void {
    this.field().focus();
    this.field().select();
  }

  /** Tells whether the user can type in it. */
  isEnabled(): boolean {
    return !this.field().disabled;
  }

  /** Sets whether the user can type in it. */
  setEnabled(enabled: boolean): void {
    this.field().disabled = !enabled;
    classlist.enable(this.field(), getCssName(this.labelCssClassName, 'disabled'), !enabled);
  }

  /** Makes a text field. */
  override createDom(): void {
    this.setElementInternal(this.getDomHelper().createDom('INPUT', {'type': 'text'}));
  }

  /** Shows the hint, and starts following the focus. */
  override enterDocument(): void {
    super.enterDocument();
    this.getHandler().listen(this.field(), ['focus', 'blur'], ({type}: BrowserEvent) =>
      this.setFocused(type === 'focus'),
    );
    this.refresh();
    this.field().labelInput_ = this;
  }

  /** Stops following the focus. */
  override exitDocument(): void {
    super.exitDocument();
    this.field().labelInput_ = null;
  }

  /** Takes a text field. */
  protected override decorateInternal(element: Element): void {
    super.decorateInternal(element);
    this.hint ||= element.getAttribute('label') || '';
    if (getActiveElement(getOwnerDocument(element)) === element) this.setFocused(true);
    this.showHint();
  }

  private field(): LabelledField {
    return this.getElement() as LabelledField;
  }

  private setFocused(isFocused: boolean): void {
    this.isFocused = isFocused;
    if (isFocused) classlist.remove(this.field(), this.labelCssClassName);
    else this.refresh();
  }

  private showHint(): void {
    this.field().placeholder = this.hint;
    aria.setLabel(this.field(), this.hint);
  }

  private refresh(): void {
    const field = this.field();
    // No hint needs no attribute.
    if (field.placeholder != this.hint) field.placeholder = this.hint;
    aria.setLabel(field, this.hint);
    classlist.enable(field, this.labelCssClassName, !this.hasChanged() && !this.isFocused);
  }
}

// On the prototype, where a subclass replaces them.
LabelInput.prototype.labelCssClassName = getCssName('label-input-label');
(LabelInput.prototype as object as {labelRestoreDelayMs: number}).labelRestoreDelayMs = 10;
