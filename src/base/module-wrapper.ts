/** @fileoverview How a goog.module file becomes a script. The loader and the tools share this. */

/** What goes before the file's text. It adds no line. */
export const MODULE_OPENING: string = "goog.loadModule(function(exports) {'use strict';";

/** What goes after it. */
export const MODULE_CLOSING: string = '\n;return exports;});';

/** A script that runs `source` as a goog.module, with its line numbers unchanged. */
export function wrapModule(source: string): string {
  return MODULE_OPENING + source + MODULE_CLOSING;
}
