/**
 * @fileoverview Loads scripts into a page that is already running.
 * @provide goog.net.jsloader
 * @provide goog.net.jsloader.Error
 * @provide goog.net.jsloader.ErrorCode
 * @provide goog.net.jsloader.Options
 */

import {global} from '../../base/base.js';
import {MAX_DELAY} from '../async/_timeouts.js';
import {Deferred} from '../async/deferred.js';
import {Error as DebugError} from '../debug/error.js';
import {removeNode, setProperties} from '../dom/dom.js';
import {setScriptSrc} from '../dom/safe.js';
import {TrustedResourceUrl} from '../html/trustedresourceurl.js';
import {hasOwn} from '../object/_own.js';

/** How long a script may take, in milliseconds, unless the options say. */
export const DEFAULT_TIMEOUT: number = 5000;

/** How to load a script. */
export type Options = {
  /** In milliseconds; 0 for no limit. */
  timeout?: number;
  /** Where it goes; by default the global document. */
  document?: HTMLDocument | null;
  /** Whether its element is removed once it has run. */
  cleanupWhenDone?: boolean;
  /** For its element. */
  attributes?: {[name: string]: string};
} | null;

/** Why loading failed. */
export enum ErrorCode {
  LOAD_ERROR = 0,
  TIMEOUT = 1,
  VERIFY_ERROR = 2,
  VERIFY_OBJECT_ALREADY_EXISTS = 3,
}

/**
 * What the Deferreds here fail with.
 * @final
 */
class LoadError extends DebugError {
  /** Why. */
  code: ErrorCode;

  constructor(code: ErrorCode, detail?: string) {
    super(`Jsloader error (code #${code})${detail ? `: ${detail}` : ''}`);
    this.code = code;
  }
}
export {LoadError as Error};

/** Loads and runs a script. Cancelling the Deferred stops the waiting, though the script may still run. */
export function safeLoad(url: TrustedResourceUrl, options?: Options): Deferred<any> {
  const address = TrustedResourceUrl.unwrap(url);
  const doc: Document = options?.document || document;
  const script = doc.createElement('script') as HTMLScriptElement;
  const timeout = options?.timeout ?? DEFAULT_TIMEOUT;
  let timer: any;

  const stopWaiting = (removes?: boolean) => {
    global.clearTimeout(timer);
    script.onload = script.onerror = null;
    if (removes) global.setTimeout(() => removeNode(script), 0);
  };
  // Callbacks find the element on their `this`.
  const loading: Deferred = new Deferred(() => stopWaiting(true), {script_: script});
  const failure = (code: ErrorCode, cause: string) => () => {
    stopWaiting(true);
    loading.errback(new LoadError(code, `${cause} loading script ${address}`));
  };

  setProperties(script, {...options?.attributes, 'type': 'text/javascript', 'charset': 'UTF-8'});
  setScriptSrc(script, url);
  script.onerror = failure(ErrorCode.LOAD_ERROR, 'Error while');
  script.onload = () => {
    stopWaiting(options?.cleanupWhenDone);
    loading.callback(null);
  };
  if (timeout > 0 && timeout <= MAX_DELAY)
    timer = global.setTimeout(failure(ErrorCode.TIMEOUT, 'Timeout reached for'), timeout);
  (doc.head || doc.documentElement).appendChild(script);
  return loading;
}

/** The scripts of `safeLoadMany` that have not been started, and the Deferred for the last of them. */
const backlog: TrustedResourceUrl[] = [];
let backlogLoaded: Deferred<any>;

function loadBacklog(options?: Options): Deferred<any> {
  const loading = safeLoad(backlog.shift()!, options);
  return backlog.length ? loading.addBoth(() => loadBacklog(options)) : loading;
}

/**
 * Loads scripts one after another, whether or not each succeeds, and gives the outcome of the last.
 * If an earlier call has scripts waiting, these join them, and share its options and its Deferred.
 */
export function safeLoadMany(urls: TrustedResourceUrl[] | null, options?: Options): Deferred<any> {
  if (!urls!.length) return Deferred.succeed(null);
  const isIdle = !backlog.length;
  urls!.forEach((url) => backlog.push(url));
  if (isIdle) backlogLoaded = loadBacklog(options);
  return backlogLoaded;
}

/** Loads a script that must set `closure_verification[name]` to show that it ran, and gives that value. */
export function safeLoadAndVerify(
  url: TrustedResourceUrl,
  name: string,
  options: Options,
): Deferred<any> {
  const proofs = (global['closure_verification'] ||= {});
  const address = TrustedResourceUrl.unwrap(url);
  const isProved = () => hasOwn(proofs, name) && proofs[name] !== undefined;
  if (isProved()) {
    const detail = `Verification object ${name} already defined.`;
    return Deferred.fail(new LoadError(ErrorCode.VERIFY_OBJECT_ALREADY_EXISTS, detail));
  }

  const loading = safeLoad(url, options);
  const verified: Deferred = new Deferred(() => loading.cancel());
  loading.addCallbacks(
    () => {
      const detail = `Script ${address} loaded, but verification object ${name} was not defined.`;
      if (isProved()) verified.callback(proofs[name]);
      else verified.errback(new LoadError(ErrorCode.VERIFY_ERROR, detail));
      delete proofs[name];
    },
    (error) => {
      delete proofs[name];
      verified.errback(error);
    },
  );
  return verified;
}
