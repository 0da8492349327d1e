/**
 * @fileoverview Lets `goog.require` load files in a worker. Set `CLOSURE_BASE_PATH`, and then give
 * `importScripts` this file, base.js and your deps.js.
 * @nocompile
 */

((scope: {[name: string]: any}) => {
  scope['CLOSURE_IMPORT_SCRIPT'] = (url: string, code?: string) => {
    if (code) (0, eval)(code);
    else scope['importScripts'](url);
    return true;
  };
  // As text, because the compiler reads this file when it is given the whole folder.
  scope['CLOSURE_IMPORT_MODULE'] = (url: string) =>
    new Function('url', 'return import(url)')(new URL(url, location.href).href);
})(self);
