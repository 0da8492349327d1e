/**
 * @fileoverview Loads an image, with a promise.
 * @provide goog.labs.net.image
 */

import * as events from '../../events/events.js';
import type {Event as GoogEvent} from '../../events/event.js';
import {SafeUrl} from '../../html/safeurl.js';
import {Promise as GoogPromise} from '../../promise/promise.js';

const OUTCOMES = ['load', 'error', 'abort'];

/**
 * Loads `url` into a new image, or into the one that is given or made. A failure rejects with null.
 * @closure param {(!Image|!HTMLImageElement|function(): (!Image|!HTMLImageElement))=} into
 * @closure return {!goog.Promise<!Image, ?>}
 */
export function load(
  url: SafeUrl | string,
  into?: HTMLImageElement | (() => HTMLImageElement),
): GoogPromise<HTMLImageElement> {
  return new GoogPromise<any>((resolve, reject) => {
    const image = typeof into === 'function' ? into() : (into ?? new Image());
    const settle = (event: GoogEvent) => {
      events.unlisten(image, OUTCOMES, settle);
      if (event.type === 'load') resolve(image);
      else reject(null);
    };
    events.listen(image, OUTCOMES, settle);
    image.src = url instanceof SafeUrl ? SafeUrl.unwrap(url) : url;
  });
}
