/**
 * @fileoverview For a relay page of the older cross-page transport. Loading it hands the message in the
 * address, `#channel|data` or `#channel,frame|data`, to `xpcRelay` in the window that it is meant for.
 * @provide goog.net.xpc.relay
 * @sideEffects
 */

import {define, global} from '../../../base/base.js';

/** @define The exported bundle turns this off. The page has only base.js, so this file imports no flag. */
const DELIVERS: boolean = define('goog.net.xpc.relay.DELIVERS', true);

/** With a frame's name, the message is for that frame of the parent. Otherwise it is for the grandparent. */
function deliver(fragment: string): void {
  const bar = fragment.indexOf('|');
  const names = fragment.slice(0, Math.max(bar, 0)).split(',');
  const parent: any = global['parent'];
  try {
    const peer = names.length === 2 && names[1] ? parent['frames'][names[1]] : parent['parent'];
    peer['xpcRelay'](names[0], fragment.slice(bar + 1));
  } catch {
    // The sender is on another origin, so there is nobody to tell.
  }
}

if (DELIVERS && global['location']?.['hash']) deliver(global['location']['hash'].slice(1));
