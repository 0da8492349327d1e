/**
 * @fileoverview A parameter takes null where the function of that name in the original does.
 */
export function equals(a, b) {
    return a.getTime() === b.getTime();
}
export function resembles(a, b) {
    return equals(a, b);
}
