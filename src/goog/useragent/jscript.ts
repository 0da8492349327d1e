/**
 * @fileoverview Detects JScript, the engine of Internet Explorer.
 * @provide goog.userAgent.jscript
 */

import {define, global} from '../../base/base.js';
import {pure} from '../reflect/_pure.js';
import {compareVersions} from '../string/string.js';

/** @define Whether it is known that the engine is another. */
export const ASSUME_NO_JSCRIPT: boolean = define('goog.userAgent.jscript.ASSUME_NO_JSCRIPT', false);

const isJscript = (): boolean => global['ScriptEngine']?.() === 'JScript';

const readVersion = (): string =>
  ['Major', 'Minor', 'Build'].map((part) => global[`ScriptEngine${part}Version`]()).join('.');

/** Whether the engine is JScript. */
export let HAS_JSCRIPT: boolean = pure(() => !ASSUME_NO_JSCRIPT && isJscript());

/** Its version, or `'0'`. */
export let VERSION: string = pure(() => (HAS_JSCRIPT ? readVersion() : '0'));

/** Looks at the engine again. For tests. */
export function init(): void {
  HAS_JSCRIPT = isJscript();
  if (HAS_JSCRIPT) VERSION = readVersion();
}

/** Tells whether JScript is of this version or a later one. */
export function isVersion(version: string | number): boolean {
  return compareVersions(VERSION, version) >= 0;
}
