/** @fileoverview The debug loader: fetching and running scripts. */

import {TRUSTED_TYPES_POLICY_NAME} from '../defines.js';
import {global} from '../global.js';
import {ENABLE_CHROME_APP_SAFE_SCRIPT_LOADING} from '../loading-defines.js';
import {evaluateTrusted} from '../modules.js';
import {createTrustedTypesPolicy, getScriptNonce} from '../scripts.js';

/** Null where the browser has no Trusted Types. */
const TRUSTED_TYPES_POLICY: any = TRUSTED_TYPES_POLICY_NAME
  ? createTrustedTypesPolicy(`${TRUSTED_TYPES_POLICY_NAME}#base`)
  : null;

/** The functions that scripts written into the page call back, by number. */
const scriptCallbacks: Function[] = [];

/** An expression by which another script can reach `callback`. */
export function callbackExpression(callback: Function): string {
  return `goog.scriptCallbacks_[${scriptCallbacks.push(callback) - 1}]`;
}

/** The text of the file at `path`, or null if it cannot be read. */
export function loadFileSync(path: string): string | null {
  if (global['CLOSURE_LOAD_FILE_SYNC']) return global['CLOSURE_LOAD_FILE_SYNC'](path);
  try {
    const request = new XMLHttpRequest();
    request.open('GET', path, false);
    request.send();
    return request.status === 200 || request.status === 0 ? request.responseText : null;
  } catch {
    return null;
  }
}

/** `code`, named so that debuggers and stack traces show it as the file at `path`. */
export function withSourceUrl(code: string, path: string): string {
  return `${code}\n//# sourceURL=${path.replace(/\s/g, encodeURIComponent)}`;
}

/** Tells whether there is a page to add scripts to. */
export function inHtmlDocument(): boolean {
  return !!global.document?.write;
}

/** Tells whether the running script holds up the parser, which is when `document.write` is safe. */
export function canWriteScripts(): boolean {
  const script = document.currentScript as HTMLScriptElement | null;
  return (
    !ENABLE_CHROME_APP_SAFE_SCRIPT_LOADING &&
    document.readyState === 'loading' &&
    !!script &&
    !script.async
  );
}

/** A script element with the page's nonce. */
function createScript(): HTMLScriptElement {
  const script = document.createElement('script') as HTMLScriptElement;
  const nonce = getScriptNonce();
  if (nonce) script.setAttribute('nonce', nonce);
  return script;
}

/** Runs `code` at once in a script element, which needs no `unsafe-eval` and has a true global scope. */
function runInline(code: string): void {
  const script = createScript();
  script.text = TRUSTED_TYPES_POLICY?.createScript(code) ?? code;
  (document.head || document.documentElement).appendChild(script);
  script.remove();
}

/** Unknown until it has been tried. */
let allowsInline: boolean | undefined = undefined;

/** Tells whether this is a page whose policy lets the loader's inline scripts run. */
export function canRunInline(): boolean {
  if (allowsInline === undefined) {
    allowsInline = false;
    if (inHtmlDocument()) runInline(`${callbackExpression(() => (allowsInline = true))}();`);
  }
  return allowsInline;
}

/** Runs `code` now, by whichever means is allowed here. */
export function runScript(code: string): void {
  if (canRunInline()) runInline(code);
  else evaluateTrusted(code);
}

/** Has the parser run the script at `url` before the rest of the page, and then calls `done`. */
export function writeScript(url: string, done: () => void): void {
  const nonce = getScriptNonce();
  const open = nonce ? `<script nonce="${nonce}"` : '<script';
  const source = url.replace(/&/g, '&amp;').replace(/"/g, '&quot;');
  // The end tag is split so that base.js can itself stand inside a script element.
  const close = ['<', '/script>'].join('');
  // Called from a script that holds up the parser, `done` can write the next one.
  const callback = canRunInline() ? `${open}>${callbackExpression(done)}();${close}` : '';
  const html = `${open} src="${source}">${close}${callback}`;
  document.write(TRUSTED_TYPES_POLICY?.createHTML(html) ?? html);
  if (callback) return;
  const onLoad = (event: Event) => {
    if ((event.target as Element).getAttribute('src') !== url) return;
    document.removeEventListener('load', onLoad, true);
    done();
  };
  document.addEventListener('load', onLoad, true);
}

/** Runs the script at `url` when it arrives, and then calls `done`. The browser reports a failure. */
export function appendScript(url: string, done: () => void): void {
  const script = createScript();
  script.onload = script.onerror = done;
  script.src = TRUSTED_TYPES_POLICY?.createScriptURL(url) ?? url;
  (document.head || document.documentElement).appendChild(script);
}
