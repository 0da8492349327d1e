/**
 * @fileoverview What draws the top and bottom rows of a `DatePicker`.
 * @provide goog.ui.DatePickerRenderer = DatePickerRenderer
 */

/**
 * The picker finds the buttons and labels by their classes: see `DefaultDatePickerRenderer`.
 * @closure interface
 */
export interface DatePickerRenderer {
  /**
   * Fills the top row, which has eight columns.
   * @param isSimple Whether one label shows both month and year, with no menus.
   * @param fullDateFormat The locale's pattern, in lower case.
   */
  renderNavigationRow(
    row: Element,
    isSimple: boolean,
    showWeekNum: boolean,
    fullDateFormat: string,
  ): void;

  /** Fills the bottom row. */
  renderFooterRow(row: Element, showWeekNum: boolean): void;
}
