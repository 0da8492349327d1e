/**
 * @fileoverview Detects Adobe's PDF plug-in, which no browser of today loads.
 * @provide goog.userAgent.adobeReader
 */

import {pure} from '../reflect/_pure.js';
import {compareVersions} from '../string/string.js';
import {mimeTypeEntry} from './_plugins.js';
import * as userAgent from './useragent.js';

/** The plug-in's version, or `''`. Those after 6 do not say theirs, and count as 7. */
export const VERSION: string = pure(() => {
  const description: string =
    mimeTypeEntry('application/pdf')?.['enabledPlugin']?.['description'] || '';
  return description.includes('Adobe') ? (description.split('Version')[1] ?? '7') : '';
});

/** Whether the plug-in shows PDF files. */
export const HAS_READER: boolean = !!VERSION;

/** Whether it can print without a dialog. */
export const SILENT_PRINT: boolean = pure(
  () => userAgent.WINDOWS && compareVersions(VERSION, '6') >= 0,
);
