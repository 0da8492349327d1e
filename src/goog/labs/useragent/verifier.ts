/**
 * @fileoverview Three ways to find the version of Internet Explorer, for checking one against another.
 * @provide goog.labs.useragent.verifier
 */

import {global} from '../../../base/base.js';
import {capture} from './_versions.js';

/** The version of any other browser. */
export const NOT_IE: number = 0;

/** Goes by the features of the page. */
export function detectIeVersionByBehavior(): number {
  const view: any = global;
  const page = view['document'];
  if (!page['all']) return 'ActiveXObject' in view && !view['ActiveXObject'] ? 11 : NOT_IE;
  // Each came with one version, from 6 to 10.
  const features = [
    page['compatMode'],
    view['XMLHttpRequest'],
    page['querySelector'],
    page['addEventListener'],
    view['atob'],
  ];
  return 5 + [...features, false].findIndex((feature) => !feature);
}

/** Believes the `MSIE` in the user agent's string. */
export function detectIeVersionByNavigator(): number {
  return Number(capture(/msie\s*(\d+)/i, navigator.userAgent));
}

/** Also reads the rest of that string, which tells the truth in compatibility mode. */
export function getCorrectedIEVersionByNavigator(): number {
  const read = (pattern: RegExp) => capture(pattern, navigator.userAgent);
  if (!read(/(Trident|MSIE)/)) return NOT_IE;
  const revision = read(/rv: *([\d.]*)/);
  const claimed = read(/MSIE +([\d.]+)/);
  const engine = read(/Trident\/(\d.\d)/);
  if (revision || claimed !== '7.0' || !engine) return Number(revision || claimed);
  return /^[4-7]\.0$/.test(engine) ? Number(engine) + 4 : NOT_IE;
}
