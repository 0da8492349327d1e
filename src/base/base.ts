/** @fileoverview The part of base.js that needs no module system. */

export * from './global.js';
export * from './defines.js';
export * from './values.js';
export * from './functions.js';
export * from './classes.js';
export * from './messages.js';
export * from './scripts.js';
export {cloneObject} from './clone.js';
export {exportProperty, exportSymbol, getObjectByName} from './exports.js';
export * from './restored.js';
