/**
 * @fileoverview Unpacks the lists of characters in CharPickerData.
 * @provide goog.i18n.CharListDecompressor = CharListDecompressor
 */

import * as uChar from './uchar.js';

const DIGITS =
  '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%()*+,-.:;<=>?@[]^_`{|}~';

/**
 * A list is a row of numbers in base 88, lowest digit first. A number's lowest three bits give its
 * length (1, 2 or 4 digits) and its action: a jump forwards, a jump back, or a run. The other bits
 * give the size of that, less one.
 * @final
 */
export class CharListDecompressor {
  constructor() {}

  /** The characters of a packed list. */
  toCharList(packed: string): string[] {
    const characters: string[] = [];
    let code = 0;
    for (let at = 0; at < packed.length;) {
      const digits = (length: number) =>
        packed
          .slice(at, at + length)
          .split('')
          .reduceRight((sum, digit) => sum * 88 + DIGITS.indexOf(digit), 0);
      const header = digits(1) & 7;
      const length = 2 ** (header % 3);
      const size = Math.floor(digits(length) / 8) + 1;
      at += length;
      const isRun = header > 5;
      for (let count = isRun ? size : 1; count > 0; count--) {
        code += isRun ? 1 : header > 2 ? -size : size;
        characters.push(uChar.fromCharCode(code)!);
      }
    }
    return characters;
  }
}
