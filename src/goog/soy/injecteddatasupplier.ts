/**
 * @fileoverview The source of a renderer's `$ij` data.
 * @provide goog.soy.InjectedDataSupplier = InjectedDataSupplier
 */

/**
 * Supplies the data that every template may read.
 * @closure interface
 */
export interface InjectedDataSupplier {
  /** The data. It is asked for anew on each rendering. */
  getData(): any;
}
