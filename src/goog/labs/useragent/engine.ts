/**
 * @fileoverview Detects the rendering engine from the user agent string.
 * @provide goog.labs.userAgent.engine
 */

import {compareVersions} from '../../string/internal.js';
import {capture, products} from './_versions.js';
import {matchUserAgent, matchUserAgentIgnoreCase} from './util.js';

/** Tells whether the engine is that of Opera 12 and earlier. */
export function isPresto(): boolean {
  return matchUserAgent('Presto');
}

/** Tells whether the engine is Internet Explorer's. */
export function isTrident(): boolean {
  return matchUserAgent('Trident') || matchUserAgent('MSIE');
}

/** Tells whether the engine is that of Edge 18 and earlier. */
export function isEdge(): boolean {
  return matchUserAgent('Edge');
}

/** Tells whether the engine is WebKit or Blink. */
export function isWebKit(): boolean {
  return !isEdge() && matchUserAgentIgnoreCase('WebKit');
}

/** Tells whether the engine is Firefox's. The others all claim to be "like Gecko". */
export function isGecko(): boolean {
  return matchUserAgent('Gecko') && !(isEdge() || isTrident() || isWebKit());
}

/** Gives the engine's version, or ''. Gecko's is that of Firefox. */
export function getVersion(): string {
  const tuples = products();
  const named = (name: string) => tuples.filter((tuple) => tuple[0] === name)[0];
  const engine = isEdge() ? named('Edge') : tuples[1];
  if (!engine) return capture(/Trident\/([^\s;]+)/, tuples[0]?.[2] || '');
  return (engine[0] === 'Gecko' ? named('Firefox') : engine)?.[1] || '';
}

/** Tells whether the engine's version is at least `version`. */
export function isVersionOrHigher(version: string | number): boolean {
  return compareVersions(getVersion(), version) >= 0;
}
