/** @fileoverview Where the library's files are. */

import {COMPILED, global} from './global.js';

/** The folder of base.js: `CLOSURE_BASE_PATH`, or else read from the script tag. */
function findBasePath(): string {
  const given = global['CLOSURE_BASE_PATH'];
  if (typeof given === 'string') return given;
  const page = global.document;
  const scripts = page?.currentScript
    ? [page.currentScript]
    : Array.from(page?.scripts ?? []).reverse();
  for (const script of scripts) {
    const match = /^([^?#]*)base\.js(?:[?#]|$)/.exec((script as HTMLScriptElement).src);
    if (match) return match[1];
  }
  return '';
}

/** What the paths in deps.js are relative to. */
// eslint-disable-next-line prefer-const -- Users assign it.
export let basePath: string = COMPILED ? '' : findBasePath();

// For bundles that evaluate base.js in a scope of its own.
if (!COMPILED) global['COMPILED'] = COMPILED;
