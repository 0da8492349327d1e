/** @fileoverview What base.js declares in its preamble, for the ES modules. */

/** Whether Closure Compiler has processed this code. */
export const COMPILED: boolean = false;

/** The global object. Quote a name that the compiler's externs lack, or it is renamed. */
export const global: typeof globalThis & {[name: string]: any} = globalThis;
