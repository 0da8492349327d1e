/**
 * @fileoverview Lets a debugger show, under a callback's stack, the stack that scheduled it.
 * @provide goog.debug.asyncStackTag
 */

import {DEBUG, global} from '../../base/base.js';

const tagger: any = DEBUG && 'createTask' in Object(global.console) && global.console;
const TAGGED = '$goog_consoleTask';

/**
 * Ties `callback` to the current stack, under its own name or else `name`. Without `goog.DEBUG` or
 * `console.createTask`, and if it is tied already, it comes back as it is.
 */
export function wrap<T>(callback: T, name: string = 'anonymous'): T {
  const target: any = callback;
  if (!DEBUG || !tagger || target[TAGGED]) return callback;
  const task = tagger['createTask'](target.name || name);
  const tagged: any = function (this: any, ...args: any[]) {
    return task['run'](() => target.apply(this, args));
  };
  tagged[TAGGED] = true;
  return tagged;
}
