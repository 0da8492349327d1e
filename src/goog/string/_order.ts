/** @fileoverview Comparators. They scan in place, since a sort calls them many times for each string. */

const DOT = 46;

function compareText(a: string, b: string): number {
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
  return compareText(String(a).toLowerCase(), String(b).toLowerCase());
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
    compareText(first, second)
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

/** The end of a label such as `beta`. */
function skipLabel(version: string, at: number): number {
  while (at < version.length && version.charCodeAt(at) !== DOT && !isDigitAt(version, at)) at++;
  return at;
}

/** Orders dotted versions: -1, 0 or 1. A missing part is 0, and `1.0beta` precedes `1.0`. */
export function compareVersions(first: string | number, second: string | number): number {
  const a = String(first).trim();
  const b = String(second).trim();
  for (let atA = 0, atB = 0; atA < a.length || atB < b.length;) {
    const labelA = skipDigits(a, atA);
    const labelB = skipDigits(b, atB);
    const gap = numberIn(a, atA, labelA) - numberIn(b, atB, labelB);
    if (gap) return gap < 0 ? -1 : 1;

    atA = skipLabel(a, labelA);
    atB = skipLabel(b, labelB);
    if (atA > labelA || atB > labelB) {
      const order =
        +(atA === labelA) - +(atB === labelB) ||
        compareText(a.slice(labelA, atA), b.slice(labelB, atB));
      if (order) return order;
    }
    // The dots are crossed together, once neither part has more to it.
    if (!isDigitAt(a, atA) && !isDigitAt(b, atB)) {
      atA++;
      atB++;
    }
  }
  return 0;
}
