/**
 * @fileoverview Ranges that are put aside while the document changes.
 * @provide goog.dom.SavedRange = SavedRange
 * @provide goog.dom.AbstractSavedCaretRange
 */

import {Disposable} from '../disposable/disposable.js';
import * as log from '../log/log.js';
import type {AbstractRange} from './abstractrange.js';

/** Restore it, or dispose of it. */
export abstract class SavedRange extends Disposable {
  constructor() {
    super();
  }

  /** The range, or null if it is gone. Unless `staysAlive`, this can be done once. */
  restore(staysAlive?: boolean): AbstractRange | null {
    if (this.isDisposed())
      log.error(
        log.getLogger('goog.dom.SavedRange'),
        'Disposed SavedRange objects cannot be restored.',
      );
    const range = this.restoreInternal();
    if (!staysAlive) this.dispose();
    return range;
  }

  /** Makes the range again. */
  protected abstract restoreInternal(): AbstractRange | null;
}

/** A range that is saved as two marker elements, its carets. */
export abstract class AbstractSavedCaretRange extends SavedRange {
  constructor() {
    super();
  }

  /** The range between the carets, which stay. Null if one is gone. */
  abstract toAbstractRange(): AbstractRange | null;

  /** The first or the last caret, or null if it is gone. */
  abstract getCaret(isStart: boolean): Element | null;

  /** Takes the carets out of the document, and gives `range` back. */
  abstract removeCarets(range?: AbstractRange | null): AbstractRange | null | undefined;

  /** Looks for the carets in another document, to which the content was moved. */
  abstract setRestorationDocument(doc: Document): void;
}
