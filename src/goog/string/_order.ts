/** @fileoverview Comparators. They scan in place, since a sort calls them many times for each string. */

const DOT = 46;

function compareValues(a: string | number, b: string | number): number {
  return a === b ? 0 : a < b ? -1 : 1;
}

/** The code unit at `at`, or -1 past the end. A read out of range would slow the engine down. */
function codeAt(text: string, at: number): number {
  return at < text.length ? text.charCodeAt(at) : -1;
}

function isDigitAt(text: string, at: number): boolean {
  return (codeAt(text, at) - 48) >>> 0 < 10;
}

function skipDigits(text: string, at: number): number {
  while (isDigitAt(text, at)) at++;
  return at;
}

/** The number that a run of digits spells; 0 if the run is empty. */
function numberIn(text: string, start: number, end: number): number {
  if (end - start > 15) return +text.slice(start, end);
  let value = 0;
  while (start < end) value = value * 10 + text.charCodeAt(start++) - 48;
  return value;
}

/** Orders the string forms of two values by their lower case: -1, 0 or 1. */
export function caseInsensitiveCompare(a: string, b: string): number {
  return compareValues(String(a).toLowerCase(), String(b).toLowerCase());
}

/** The end of the run of digits or of other characters at `at`. A fraction is a dot and digits. */
function skipToken(text: string, at: number, hasFractions: boolean): number {
  const isFraction = hasFractions && codeAt(text, at) === DOT && isDigitAt(text, at + 1);
  if (isFraction || isDigitAt(text, at)) return skipDigits(text, at + 1);
  while (at < text.length && !isDigitAt(text, at)) at++;
  return at;
}

function countTokens(text: string, at: number, hasFractions: boolean): number {
  let count = 0;
  for (; at < text.length; count++) at = skipToken(text, at, hasFractions);
  return count;
}

function compareNaturally(first: string, second: string, hasFractions: boolean): number {
  if (first == second) return 0;
  if (!first || !second) return first ? 1 : -1;
  const a = first.toLowerCase();
  const b = second.toLowerCase();
  const shorter = Math.min(a.length, b.length);
  let shared = 0;
  while (shared < shorter && a.charCodeAt(shared) === b.charCodeAt(shared)) shared++;

  let at = 0;
  while (at < shorter) {
    const endA = skipToken(a, at, hasFractions);
    const endB = skipToken(b, at, hasFractions);
    if (endA !== endB || endA > shared) {
      const gap =
        isDigitAt(a, at) && isDigitAt(b, at) ? numberIn(a, at, endA) - numberIn(b, at, endB) : 0;
      if (gap) return gap;
      // The tokens differ at `shared`, unless one is a prefix of the other.
      return (shared < endA && shared < endB ? codeAt(a, shared) < codeAt(b, shared) : endA < endB)
        ? -1
        : 1;
    }
    at = endA;
  }
  return (
    countTokens(a, at, hasFractions) - countTokens(b, at, hasFractions) ||
    compareValues(first, second)
  );
}

/** Orders with runs of digits as integers, so `v2.9` precedes `v2.10`. Case only breaks ties. */
export function intAwareCompare(a: string, b: string): number {
  return compareNaturally(a, b, false);
}

/** Like `intAwareCompare`, but digits after a number's dot are a fraction: `2.10` precedes `2.9`. */
export function floatAwareCompare(a: string, b: string): number {
  return compareNaturally(a, b, true);
}

/** A number and its label, as in `0beta`. */
const STEP = /(\d*)([^\d.]*)/;

/** Orders dotted versions: -1, 0 or 1. A missing part is 0, and `1.0beta` precedes `1.0`. */
export function compareVersions(first: string | number, second: string | number): number {
  let a = String(first).trim();
  let b = String(second).trim();
  let order = 0;
  while (!order && (a || b)) {
    const stepA = STEP.exec(a)!;
    const stepB = STEP.exec(b)!;
    order =
      compareValues(+stepA[1], +stepB[1]) ||
      +!stepA[2] - +!stepB[2] ||
      compareValues(stepA[2], stepB[2]);
    // The dots are crossed together, once neither part has more to it.
    a = a.slice(stepA[0].length || +!stepB[0]);
    b = b.slice(stepB[0].length || +!stepA[0]);
  }
  return order;
}
