/** @fileoverview Tells whether a host can be reached, by loading an image from it. */

import {global} from '../../../base/base.js';
import type {ChannelLog} from './_log.js';

/** Tells `callback`, once, whether the image loaded in time. What that throws is logged. */
export function probe(
  url: string,
  timeout: number,
  callback: (isUp: boolean) => any,
  log: ChannelLog,
): void {
  log.debug(`TestLoadImage: loading ${url}`);
  const image = new Image();
  const finishWith = (outcome: string) => () => {
    image.onload = image.onerror = image.onabort = null;
    global.clearTimeout(timer);
    log.debug(`TestLoadImage: ${outcome}`);
    try {
      callback(outcome === 'loaded');
    } catch (error) {
      log.dumpException(error);
    }
  };
  const timer: number = global.setTimeout(finishWith('timeout'), timeout);
  image.onload = finishWith('loaded');
  image.onerror = finishWith('error');
  image.onabort = finishWith('abort');
  image.src = url;
}

/** Makes up to `attempts` tries, with a pause after each that fails, and reports the outcome. */
export function probeRepeatedly(
  tryOnce: (callback: (isUp: boolean) => any) => void,
  attempts: number,
  pause: number,
  callback: (isUp: boolean) => any,
): void {
  if (!attempts) return void callback(false);
  tryOnce((isUp) => {
    if (isUp) callback(true);
    else global.setTimeout(() => probeRepeatedly(tryOnce, attempts - 1, pause, callback), pause);
  });
}
