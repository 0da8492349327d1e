/**
 * @fileoverview Ties text fields to suggestions that write themselves.
 * @provide goog.ui.ac.RichInputHandler = RichInputHandler
 */

import {InputHandler} from './inputhandler.js';

/** For rows that have a `select` method. */
export class RichInputHandler extends InputHandler {
  constructor(
    separators?: string | null,
    literals?: string | null,
    multi?: boolean | null,
    throttleTime?: number | null,
  ) {
    super(separators, literals, multi, throttleTime);
  }

  /** Writes the row's text, and then hands the field to the row's `select`. */
  override selectRow(row: any): boolean {
    const isSilent = super.selectRow(row);
    row.select(this.ac_.getTarget());
    return isSilent;
  }
}
