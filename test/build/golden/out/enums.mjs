/**
 * @fileoverview Enums have no reverse mappings.
 */
/** Sides. */
export const Side = {
    LEFT: 0,
    RIGHT: 5
};
