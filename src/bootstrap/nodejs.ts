/**
 * @fileoverview Sets up the global `goog` in Node. `goog.require` then loads files synchronously.
 * @nocompile
 */

((scope: {[name: string]: any}) => {
  const fs: typeof import('node:fs') = require('node:fs');
  const path: typeof import('node:path') = require('node:path');
  const vm: typeof import('node:vm') = require('node:vm');
  const {createRequire}: typeof import('node:module') = require('node:module');
  const {pathToFileURL}: typeof import('node:url') = require('node:url');

  /** Names a module in stack traces, by its path from base.js. */
  const SOURCE_URL = /(\/\/# sourceURL=)(\S*)$/;

  const locate = (file: string) => path.resolve(__dirname, '..', file);
  const read = (file: string) => fs.readFileSync(file, 'utf8');

  /** Runs `code` with the variables of a CommonJS file, whatever the type of the package around it. */
  function runAsCommonJs(code: string, filename: string): void {
    const own = {exports: {}, filename};
    const variables = {
      exports: own.exports,
      module: own,
      require: createRequire(filename),
      __filename: filename,
      __dirname: path.dirname(filename),
    };
    vm.compileFunction(code, Object.keys(variables), {filename}).apply(
      own.exports,
      Object.values(variables),
    );
  }

  /** Runs the script at `file` in the global scope, as a page would. */
  function nodeGlobalRequire(file: string): void {
    vm.runInThisContext(read(file), {filename: file});
  }

  scope['CLOSURE_LOAD_FILE_SYNC'] = (file: string) => read(locate(file));
  scope['CLOSURE_IMPORT_SCRIPT'] = (file: string, code?: string) => {
    if (code === undefined) runAsCommonJs(read(locate(file)), locate(file));
    else
      runAsCommonJs(
        code.replace(SOURCE_URL, (_comment, tag, url) => tag + locate(url)),
        __filename,
      );
    return true;
  };
  scope['CLOSURE_IMPORT_MODULE'] = (file: string) => {
    try {
      return require(locate(file));
    } catch (error) {
      // Node before 20.19, or a module with a top-level await: goog.bootstrap waits for those.
      if (!/^ERR_REQUIRE_(ESM|ASYNC_MODULE)$/.test((error as {code: string}).code)) throw error;
      // As text, because the compiler reads this file when it is given the whole folder.
      return new Function('url', 'return import(url)')(pathToFileURL(locate(file)).href);
    }
  };

  scope['goog'] = {};
  nodeGlobalRequire(locate('base.js'));
  scope['goog'].nodeGlobalRequire = nodeGlobalRequire;
})(globalThis);
