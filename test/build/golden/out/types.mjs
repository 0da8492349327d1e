/**
 * @fileoverview Closure's names for types, overrides, and type functions.
 */
/** Counts. */
export function count(items, onDone) {
    onDone();
    return items.length;
}
/**
 * Passes on.
 */
export function elementFor(tag) {
    return tag;
}
