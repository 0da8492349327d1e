/**
 * @fileoverview Tells whether there is a network, by loading an image.
 * @provide goog.net.tmpnetwork
 */

import {define} from '../../base/base.js';
import {Uri} from '../uri/uri.js';
import {probe, probeRepeatedly} from './channel/_probe.js';
import {ChannelDebug} from './channeldebug.js';

/** The default time-out of `testGoogleCom`, in milliseconds. */
export const GOOGLECOM_TIMEOUT: number = 10000;

/** @define The image that is loaded by default. */
export const TEST_URL: string = define(
  'goog.net.tmpnetwork.TEST_URL',
  '//www.google.com/images/cleardot.gif',
);

/** Tells `callback` whether `image`, by default `TEST_URL`, loads. */
export function testGoogleCom(
  callback: (isUp: boolean) => any,
  image?: Uri | null,
  timeout?: number,
): void {
  const url = String(image || new Uri(TEST_URL).makeUnique());
  testLoadImage(url, timeout || GOOGLECOM_TIMEOUT, callback);
}

/** Tells `callback` whether the image loads within `timeout` milliseconds. */
export function testLoadImage(
  url: string,
  timeout: number,
  callback: (isUp: boolean) => any,
): void {
  probe(url, timeout, callback, new ChannelDebug());
}

/** Like `testLoadImage`, with up to `attempts` tries that are `pause` milliseconds apart. */
export function testLoadImageWithRetries(
  url: string,
  timeout: number,
  callback: (isUp: boolean) => any,
  attempts: number,
  pause?: number,
): void {
  probeRepeatedly((report) => testLoadImage(url, timeout, report), attempts, pause || 0, callback);
}
