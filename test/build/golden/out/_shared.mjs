/** @fileoverview A private file with two users. */
export function shared() {
    return 100;
}
