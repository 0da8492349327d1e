/**
 * @fileoverview Tells whether there is a network, by loading an image.
 * @provide goog.labs.net.webChannel.netUtils
 */

import {global} from '../../../../base/base.js';
import {probe, probeRepeatedly} from '../../../net/channel/_probe.js';
import {Uri} from '../../../uri/uri.js';
import {WebChannelDebug} from './webchanneldebug.js';

/** The time-out of `testNetwork`, in milliseconds. */
export const NETWORK_TIMEOUT: number = 10000;

/** Tells `callback` whether `image`, by default one at google.com, loads. */
export function testNetwork(callback: (isUp: boolean) => any, image?: Uri | null): void {
  const uri = image || new Uri('https://www.google.com/images/cleardot.gif').makeUnique();
  testLoadImage(uri.toString(), NETWORK_TIMEOUT, callback);
}

/** Tells `callback` whether the image loads within `timeout` milliseconds. In a worker it does not. */
export function testLoadImage(
  url: string,
  timeout: number,
  callback: (isUp: boolean) => any,
): void {
  if (global['Image']) probe(url, timeout, callback, new WebChannelDebug());
  else callback(false);
}

/** Like `testLoadImage`, with up to `attempts` tries that are `pause` milliseconds apart. */
export function testLoadImageWithRetries(
  url: string,
  timeout: number,
  callback: (isUp: boolean) => any,
  attempts: number,
  log: WebChannelDebug,
  pause?: number,
): void {
  log.debug(`TestLoadImageWithRetries: ${pause}`);
  probeRepeatedly((report) => testLoadImage(url, timeout, report), attempts, pause || 0, callback);
}
