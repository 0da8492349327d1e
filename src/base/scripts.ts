/** @fileoverview Running code under a Content Security Policy. */

import {global} from './global.js';

/**
 * Evaluates `script` in the global scope.
 * @closure param {string|!TrustedScript} script
 */
export function globalEval(script: string | object): void {
  (0, eval)(script as string);
}

/**
 * A Trusted Types policy that passes every value unchanged, or null where the browser has no
 * Trusted Types or the page forbids this name.
 * @closure return {?TrustedTypePolicy}
 */
export function createTrustedTypesPolicy(name: string): any {
  const unchanged = (value: string) => value;
  try {
    const rules = {createHTML: unchanged, createScript: unchanged, createScriptURL: unchanged};
    return global['trustedTypes']?.createPolicy?.(name, rules) ?? null;
  } catch (error) {
    global.console?.error((error as Error).message);
    return null;
  }
}

/**
 * The CSP nonce of the first script in `view` that has one, or `''`.
 * @deprecated Use `goog.dom.safe.getScriptNonce`.
 */
export function getScriptNonce(view?: Window | null): string {
  const script = (view || global).document?.querySelector?.(
    'script[nonce]',
  ) as HTMLScriptElement | null;
  const nonce = script?.nonce || script?.getAttribute('nonce') || '';
  return /^[\w+/-]+={0,2}$/.test(nonce) ? nonce : '';
}
