/** The sources that come from the Unicode Character Database. */
import type {Cldr} from '../../src/cldr/cldr.js';
import {charPickerSource} from './char-picker.js';
import {graphemeSource} from './graphemes.js';
import {messageName, type GeneratedSources, words} from './source.js';
import {readUcd} from './ucd.js';

/** The spaces, dashes and format characters that have a translated name. */
const NAMED = words(`
  20 2d a0 ad 34f 58a 5be 600 601 602 603 6dd 70f 115f 1160 1400 1680 17b4 17b5 1806 180e 2000 2001
  2002 2003 2004 2005 2006 2007 2008 2009 200a 200b 200c 200d 200e 200f 2010 2011 2012 2013 2014
  2015 2028 2029 202a 202b 202c 202d 202e 202f 205f 2060 2061 2062 2063 2064 2e17 2e1a 3000 301c
  3030 30a0 3164 fe31 fe32 fe58 fe63 feff ff0d ffa0 fff9 fffa fffb 110bd 1d173 1d174 1d175 1d176
  1d177 1d178 1d179 1d17a
`);

function characterNamesSource(): string {
  const names = new Map(
    readUcd('UnicodeData').map(({codepoint, name}) => [parseInt(codepoint, 16), name as string]),
  );
  const messages = NAMED.map((hex) => {
    // A message's text decides its id, and the original's has no "Todo" in U+1806.
    const name = names.get(parseInt(hex, 16))!.replace(' TODO', '');
    return {hex, text: name.toLowerCase().replace(/(^| )\w/g, (start) => start.toUpperCase())};
  });
  const declarations = messages.map(
    ({hex, text}) =>
      `/** @desc The name of U+${hex.toUpperCase().padStart(4, '0')}. */\nconst ${messageName(text)} = getMsg('${text}');\n`,
  );
  return `import {getMsg} from '../../../base/base.js';

/** By code point. */
export function characterNames(): {[key: number]: string | undefined} {
${declarations.join('')}return {${messages.map(({hex, text}) => `0x${hex}: ${messageName(text)}`).join(', ')}};
}`;
}

export const characterSources = (cldr: Cldr): GeneratedSources => ({
  'i18n/data/_grapheme-runs': graphemeSource(),
  'i18n/data/_character-names': characterNamesSource(),
  'i18n/data/_char-picker': charPickerSource(cldr),
});
