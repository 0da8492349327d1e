/**
 * @fileoverview Private files join this one, and their names keep apart.
 */
import { LIMIT as ARGUMENT_LIMIT, double } from './_arguments.js';
import { shared } from './_shared.js';
export { double };
const LIMIT = 2;
export const TOTAL = /* @__PURE__ */ sum(1);
export function sum(start) {
    return double(start) + shared() + LIMIT + ARGUMENT_LIMIT;
}
