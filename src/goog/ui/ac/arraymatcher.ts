/**
 * @fileoverview Finds suggestions in a list.
 * @provide goog.ui.ac.ArrayMatcher = ArrayMatcher
 */

import {regExpEscape} from '../../string/string.js';
import type {MatchHandler} from './_types.js';
import {canStartWord, nextMatch} from './_words.js';

/** A row is similar while its distance is below this, for each character of the token. */
const TOLERANCE = 6;

/**
 * How unlike `token` the text is, or some number from `limit` up. Skipping characters costs a little,
 * and a character that is missing or out of order costs more each time.
 */
function distance(token: string, text: string, limit: number): number {
  const whole = text.indexOf(token);
  if (whole >= 0) return whole >> 2;
  let total = 0;
  let dearestSkip = 5;
  for (let at = 0, expected = 0; at < token.length && total < limit; at++) {
    const found = text.indexOf(token[at]);
    if (found < expected) {
      total += dearestSkip += 5;
    } else {
      total += Math.min(found - expected, dearestSkip);
      expected = found + 1;
    }
  }
  return total;
}

/** Matches rows by their `toString`, whatever the case. */
export class ArrayMatcher {
  /** The rows to choose from. */
  rows_: any[];
  /** Whether similar rows are offered when none has the prefix. */
  useSimilar_: boolean;

  constructor(rows: any[] | null, noSimilar?: boolean) {
    this.rows_ = rows || [];
    this.useSimilar_ = !noSimilar;
  }

  /** The rows that have the prefix, or else those that are similar. */
  static getMatchesForRows(token: string, limit: number, rows: any[]): any[] {
    const found = ArrayMatcher.getPrefixMatchesForRows(token, limit, rows);
    return found.length ? found : ArrayMatcher.getSimilarMatchesForRows(token, limit, rows);
  }

  /** The first rows in which a word starts with `token`. */
  static getPrefixMatchesForRows(token: string, limit: number, rows: any[]): any[] {
    const found: any[] = [];
    if (token === '') return found;
    const pattern = new RegExp(regExpEscape(token), 'gi');
    for (let at = 0; at < rows.length && found.length < limit; at++) {
      pattern.lastIndex = 0;
      if (nextMatch(pattern, String(rows[at]), canStartWord)) found.push(rows[at]);
    }
    return found;
  }

  /** The rows that are most like `token`, the best first. */
  static getSimilarMatchesForRows(token: string, limit: number, rows: any[]): any[] {
    const wanted = token.toLowerCase();
    // Distances are small whole numbers, so filing the rows under them replaces a sort.
    const byDistance: any[][] = [];
    let tooFar = wanted.length * TOLERANCE;
    for (let at = 0; at < rows.length && tooFar; at++) {
      const score = distance(wanted, String(rows[at]).toLowerCase(), tooFar);
      if (score < tooFar && (byDistance[score] ||= []).push(rows[at]) >= limit) tooFar = score;
    }
    const found: any[] = [];
    byDistance.forEach((tied) => tied.forEach((row) => found.length < limit && found.push(row)));
    return found;
  }

  /** Replaces the rows. */
  setRows(rows: any[] | null): void {
    this.rows_ = rows || [];
  }

  /** Hands the matches to `handler`, at once. */
  requestMatchingRows(token: string, limit: number, handler: MatchHandler, text?: string): void {
    handler(
      token,
      this.useSimilar_
        ? ArrayMatcher.getMatchesForRows(token, limit, this.rows_)
        : this.getPrefixMatches(token, limit),
    );
  }

  /** The first rows in which a word starts with `token`. */
  getPrefixMatches(token: string, limit: number): any[] {
    return ArrayMatcher.getPrefixMatchesForRows(token, limit, this.rows_);
  }

  /** The rows that are most like `token`, the best first. */
  getSimilarRows(token: string, limit: number): any[] {
    return ArrayMatcher.getSimilarMatchesForRows(token, limit, this.rows_);
  }
}
