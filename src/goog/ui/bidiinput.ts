/**
 * @fileoverview A field whose direction follows its text.
 * @provide goog.ui.BidiInput = BidiInput
 */

import {type DomHelper, getRawTextContent, setTextContent} from '../dom/dom.js';
import {EventType, InputHandler} from '../events/inputhandler.js';
import {setElementDirByTextDirectionality} from '../i18n/bidi.js';
import {Component} from './component.js';

/** Sets `dir` by most of the words. It also decorates a text area or an editable element. */
export class BidiInput extends Component {
  private edits: InputHandler | null = null;

  constructor(domHelper?: DomHelper | null) {
    super(domHelper);
  }

  /** `'ltr'`, `'rtl'`, or null if the text has no direction. */
  getDirection(): string | null {
    return this.getElement()!.dir || null;
  }

  /** The text. */
  getValue(): string {
    const field = this.getElement()!;
    return field.value ?? getRawTextContent(field);
  }

  /** Sets the text, and the direction with it. */
  setValue(value: string): void {
    const field = this.getElement()!;
    if (field.value == null) setTextContent(field, value);
    else field.value = value;
    this.followText();
  }

  /** The field, or null. */
  override getElement(): HTMLInputElement | null {
    return super.getElement() as HTMLInputElement | null;
  }

  /** Makes a text field. */
  override createDom(): void {
    this.setElementInternal(this.getDomHelper().createDom('INPUT', {'type': 'text'}));
    this.watch();
  }

  /** Takes a field. */
  protected override decorateInternal(element: Element): void {
    super.decorateInternal(element);
    this.watch();
  }

  /** Stops watching the field. */
  protected override disposeInternal(): void {
    this.edits?.dispose();
    super.disposeInternal();
  }

  private watch(): void {
    this.followText();
    this.edits?.dispose();
    this.edits = new InputHandler(this.getElement());
    this.edits.listen(EventType.INPUT, () => this.followText());
  }

  private followText(): void {
    const field = this.getElement();
    if (field) setElementDirByTextDirectionality(field, this.getValue());
  }
}
