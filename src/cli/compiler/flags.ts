/** Reads and writes the compiler's own flags. Each is one word, `--name=value`, or two. */
import path from 'node:path';
import {readText} from '../files/read.js';

export const hasFlag = (flags: string[], ...names: string[]): boolean =>
  flags.some((flag) => names.includes(flag.split('=')[0]));

/** The compiler takes the quotes off a value that follows `=`. */
const inlineValue = (flag: string): string =>
  flag.slice(flag.indexOf('=') + 1).replace(/^['"](.*)['"]$/, '$1');

/** Separates the flags whose names match `name`, which must take a value, from the `others`. */
export function takeFlags(
  flags: string[],
  name: RegExp,
): {values: string[]; taken: string[]; others: string[]} {
  const [values, taken, others]: string[][] = [[], [], []];
  for (let at = 0; at < flags.length; at++) {
    const flag = flags[at];
    const isInline = flag.includes('=');
    if (!name.test(flag.split('=')[0]) || (!isInline && at === flags.length - 1)) others.push(flag);
    else {
      taken.push(flag, ...(isInline ? [] : [flags[++at]]));
      values.push(isInline ? inlineValue(flag) : flags[at]);
    }
  }
  return {values, taken, others};
}

export const flagValues = (flags: string[], name: string): string[] =>
  takeFlags(flags, new RegExp(`^${name}$`)).values;

/** In a flag file, double quotes keep a word together, and `\"` is a quote. */
const wordsOf = (text: string): string[] =>
  (text.match(/(?:\\"|"(?:\\"|[^"])*"?|[^ \t\n"])+/g) ?? [])
    .map((word) => word.replace(/\\(")|"/g, '$1'))
    .filter(Boolean);

/** The flags that the values of `--compiler_flags` stand for, those in flag files included. */
export function readFlags(given: string[]): string[] {
  // One value may hold a flag, a space and its argument.
  const words = given.flatMap((flag) => /^(--?\w+) +(.*)/s.exec(flag)?.slice(1) ?? flag);
  const {values: files, others: direct} = takeFlags(words, /^--flagfile$/);
  const filed = files.flatMap((file) => wordsOf(readText(path.resolve(file))));
  // For the compiler, a file overrides the command line in all but the levels of warnings.
  const {taken: levels, others} = takeFlags(filed, /^--jscomp_(error|warning|off)$/);
  return [...levels, ...direct, ...others];
}

export function printFlagFile(flags: string[]): string {
  const quote = (word: string) => {
    // A backslash at the end would escape the closing quote, so it goes after that.
    let end = word.length;
    while (word[end - 1] === '\\') end--;
    return `"${word.slice(0, end).replaceAll('"', '\\"')}"${word.slice(end)}`;
  };
  // The file has no way to hold an empty word, but `--name=` means the same.
  return flags.map((word) => (word ? `\n${quote(word)}` : '=')).join('');
}
