/**
 * @fileoverview Limits a field's length, and shows the count.
 * @provide goog.ui.CharCounter = CharCounter
 * @provide goog.ui.CharCounter.Display
 */

import {setTextContent} from '../dom/dom.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import {EventType, InputHandler} from '../events/inputhandler.js';

/** What the count is of. */
export enum Display {
  REMAINING = 0,
  INCREMENTAL = 1,
}

type Field = HTMLInputElement | HTMLTextAreaElement;

/** The first `length` code units, less half a character that they would end in. */
function cut(text: string, length: number): string {
  const splitsPair = /^[\ud800-\udbff][\udc00-\udfff]/.test(text.slice(length - 1));
  return text.substring(0, length && splitsPair ? length - 1 : length);
}

/**
 * Cuts off what goes past the limit. Lengths are in UTF-16 code units, as `maxlength`'s are.
 * @final
 */
export class CharCounter extends GoogEventTarget {
  private readonly field: Field;
  private readonly counter: Element | null;
  private readonly edits: InputHandler;
  private limit: number;
  private mode: Display;

  /** @param counter Shows the count, if there is one. */
  constructor(field: Field, counter: Element | null, maxLength: number, displayMode?: Display) {
    super();
    this.field = field;
    this.counter = counter;
    this.limit = maxLength;
    this.mode = displayMode || Display.REMAINING;
    field.removeAttribute('maxlength');
    this.edits = new InputHandler(field);
    this.edits.listen(EventType.INPUT, () => this.checkLength());
    this.checkLength();
  }

  /** The limit. */
  getMaxLength(): number {
    return this.limit;
  }

  /** Sets the limit. */
  setMaxLength(maxLength: number): void {
    this.limit = maxLength;
    this.checkLength();
  }

  /** What the count is of. */
  getDisplayMode(): Display {
    return this.mode;
  }

  /** Sets what the count is of. */
  setDisplayMode(displayMode: Display): void {
    this.mode = displayMode;
    this.checkLength();
  }

  /** Applies the limit and shows the count. Call it after setting the field's value. */
  checkLength(): void {
    const field = this.field;
    if (field.value.length > this.limit) {
      const {scrollLeft, scrollTop} = field;
      field.value = cut(field.value, this.limit);
      field.scrollLeft = scrollLeft;
      field.scrollTop = scrollTop;
    }
    const used = field.value.length;
    const count = this.mode === Display.INCREMENTAL ? used : this.limit - used;
    if (this.counter) setTextContent(this.counter, `${count}`);
  }

  /** Stops watching the field. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    this.edits.dispose();
  }
}
