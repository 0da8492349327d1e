/**
 * @fileoverview Quick answers in front of a slow matcher.
 * @provide goog.ui.ac.CachingMatcher = CachingMatcher
 */

import {Throttle} from '../../async/throttle.js';
import type {MatchHandler, RowSource} from './_types.js';
import {ArrayMatcher} from './arraymatcher.js';
import {RenderOptions} from './renderoptions.js';

type Request = {token: string; limit: number; handler: MatchHandler};

/**
 * Answers at once from the rows that it has seen, and again when the slow matcher has answered. Rows
 * that are showing keep their places. Rows with the same `toString` count as one.
 * @final
 */
export class CachingMatcher {
  private readonly slow: RowSource;
  private slowLimit: number = 100;
  private throttle: Throttle;
  private search: (token: string, limit: number, rows: any[]) => any[] =
    ArrayMatcher.getMatchesForRows;
  private capacity: number = 1000;
  private cached: any[] = [];
  private cachedTexts: Set<string> = new Set();
  private latest: Request | null = null;
  private showing: any[] = [];

  constructor(baseMatcher: object) {
    this.slow = baseMatcher as RowSource;
    this.throttle = new Throttle(this.askSlow, 150, this);
  }

  /** Sets the least time between two requests to the slow matcher: 150 ms by default. */
  setThrottleTime(milliseconds: number): void {
    this.throttle = new Throttle(this.askSlow, milliseconds, this);
  }

  /** Sets how many rows to ask the slow matcher for: 100 by default. */
  setBaseMatcherMaxMatches(limit: number): void {
    this.slowLimit = limit;
  }

  /** Sets the number of rows above which the cache is emptied: 1,000 by default. */
  setMaxCacheSize(capacity: number): void {
    this.capacity = capacity;
  }

  /** Sets how the cache is searched, in place of `ArrayMatcher.getMatchesForRows`. */
  setLocalMatcher(search: (token: string, limit: number, rows: any[]) => any[]): void {
    this.search = search;
  }

  /** Hands matches to `handler` now, and perhaps more of them later. */
  requestMatchingRows(token: string, limit: number, handler: MatchHandler): void {
    this.latest = {token, limit, handler};
    this.throttle.fire();
    const rows = this.search(token, limit, this.cached);
    handler(token, rows);
    this.showing = rows;
  }

  /** Forgets the rows that it has seen. */
  clearCache(): void {
    this.cached = [];
    this.cachedTexts.clear();
  }

  private askSlow(): void {
    this.slow.requestMatchingRows(this.latest!.token, this.slowLimit, (_token, rows) => {
      rows.forEach((row) => {
        if (!this.cachedTexts.has(`${row}`)) this.cached.push(row);
        this.cachedTexts.add(`${row}`);
      });
      this.answerAgain(this.latest!);
      if (this.cached.length > this.capacity) this.clearCache();
    });
  }

  private answerAgain({token, limit, handler}: Request): void {
    const shown = new Set(this.showing.map(String));
    const further = this.search(token, limit, this.cached).filter((row) => !shown.has(`${row}`));
    this.showing = this.showing.concat(further).slice(0, limit);
    const options = new RenderOptions();
    options.setPreserveHilited(true);
    handler(token, this.showing, options);
  }
}
