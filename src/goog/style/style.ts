/**
 * @fileoverview Reading and writing the style of elements, and measuring them.
 * @provide goog.style
 */

export * from './_boxes.js';
export * from './_computed.js';
export * from './_inline.js';
export * from './_position.js';
export * from './_scroll.js';
export * from './_sheets.js';
export * from './_text.js';
export {getUsedStyle as getStyle_} from './_access.js';
