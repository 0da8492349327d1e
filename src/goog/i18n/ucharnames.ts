/**
 * @fileoverview Names for the characters that cannot be seen, or told apart by sight.
 * @provide goog.i18n.uCharNames
 */

import {getMsg} from '../../base/base.js';
import {characterNames} from './data/_character-names.js';
import * as uChar from './uchar.js';

let names: {[key: number]: string | undefined} | undefined;

/** Builds the table of names, which `toName` does at its first use. */
export function createCharData(): void {
  names = characterNames();
}

/** The translated name of a space, dash, format character or variation selector; otherwise null. */
export function toName(character: string): string | null {
  if (!names) createCharData();
  const code = uChar.toCharCode(character);
  const selector = code >= 0xe0100 ? code - 0xe0100 + 17 : code <= 0xfe0f ? code - 0xfe00 + 1 : 0;
  if (!(selector >= 1 && selector <= 256)) return names![code] ?? null;
  /** @desc The name of an invisible character that chooses a glyph for the one before it, with its number. */
  const MSG_VARIATION_SELECTOR_SEQNUM = getMsg('Variation Selector - {$seqnum}', {
    'seqnum': String(selector),
  });
  return MSG_VARIATION_SELECTOR_SEQNUM;
}
