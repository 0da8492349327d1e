/** @externs What transit-js uses of Node. */

/** @type {?} */
var module; // eslint-disable-line @typescript-eslint/no-unused-vars
