/** @fileoverview The switch behind `import 'reclosure/strict'`. */

/** `reclosure/strict` adds the member `on`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Strictness {}

/** `PRECISE` in a program that imports `reclosure/strict`. Elsewhere, and for Closure, `LOOSE`. */
export type Strictly<PRECISE, LOOSE = any> = 'on' extends keyof Strictness ? PRECISE : LOOSE;
