/**
 * @fileoverview A mock that takes its calls in any order.
 * @provide goog.testing.LooseMock = LooseMock
 * @provide goog.testing.LooseExpectationCollection
 */

import type {Promise as GoogPromise} from '../promise/promise.js';
import {assertCanWaitFor, describeCount, isMet} from './_expectation-counts.js';
import type {MockExpectation} from './_expectation.js';
import {Mock} from './mock.js';

/** The expectations for one method. */
export class LooseExpectationCollection {
  private readonly list: MockExpectation[] = [];

  /** Adds one at the end. */
  addExpectation(expectation: MockExpectation): void {
    this.list.push(expectation);
  }

  /** All of them, in order. */
  getExpectations(): MockExpectation[] {
    return this.list;
  }
}

const isSameCall = (
  {argumentList: one}: MockExpectation,
  {argumentList: other}: MockExpectation,
): boolean => one.length === other.length && one.every((arg, at) => arg === other[at]);

/** Wants the recorded calls, in any order. */
export class LooseMock extends Mock {
  private readonly $expectations_ = new Map<string, LooseExpectationCollection>();
  private $ignoreUnexpectedCalls_: boolean;

  /** With `ignoreUnexpectedCalls`, a method that has no expectation at all may be called freely. */
  constructor(
    objectToMock: object,
    ignoreUnexpectedCalls?: boolean,
    mockStaticMethods?: boolean,
    createProxy?: boolean,
  ) {
    super(objectToMock, mockStaticMethods, createProxy);
    this.$ignoreUnexpectedCalls_ = !!ignoreUnexpectedCalls;
  }

  /** Sets whether a method that has no expectation may be called. */
  $setIgnoreUnexpectedCalls(ignore: boolean): this {
    this.$ignoreUnexpectedCalls_ = ignore;
    return this;
  }

  /** Forgets everything, and records again. */
  override $reset(): void {
    super.$reset();
    this.$expectations_.clear();
  }

  /** Ends the recording. Throws if an unlimited expectation would take the calls of a later one. */
  override $replay(): void {
    super.$replay();
    this.$all_().forEach((greedy, at, all) => {
      const isStarved = (later: MockExpectation) =>
        later.name === greedy.name && later.minCalls > 0 && isSameCall(greedy, later);
      if (isFinite(greedy.maxCalls) || !all.slice(at + 1).some(isStarved)) return;
      this.$throwException(
        `Expected call to ${greedy.name} with arguments ${this.$argumentsAsString(greedy.argumentList)} has an infinite max number of calls; can't expect an identical call later with a positive min number of calls`,
      );
    });
  }

  /** Verifies once the expected calls have come, or a wrong one has. */
  override $waitAndVerify(): GoogPromise<void> {
    assertCanWaitFor(this.$all_());
    const verified = super.$waitAndVerify();
    this.$wakeIfDone_();
    return verified;
  }

  /** Throws if a call was wrong, or came too seldom or too often. */
  override $verify(): void {
    super.$verify();
    for (const expected of this.$all_()) {
      this.$refuseSurplus_(expected);
      if (!isMet(expected))
        this.$throwException(describeCount('Not enough calls to', expected, expected.minCalls));
    }
  }

  /** Files the recorded call under its method. */
  protected override $recordExpectation(): void {
    const recorded = this.$pendingExpectation!;
    const collection = this.$expectations_.get(recorded.name) ?? new LooseExpectationCollection();
    collection.addExpectation(recorded);
    this.$expectations_.set(recorded.name, collection);
  }

  /**
   * Matches a call with the first expectation that fits it and has room.
   * @closure param {?} args
   */
  protected override $recordCall(name: string, args: any[]): any {
    const candidates = this.$expectations_.get(name)?.getExpectations();
    if (!candidates)
      return this.$ignoreUnexpectedCalls_ ? undefined : this.$throwCallException(name, args);
    let match: MockExpectation | undefined;
    for (const candidate of candidates) {
      if (!this.$verifyCall(candidate, name, args)) continue;
      match = candidate;
      if (match.actualCalls < match.maxCalls) break;
    }
    if (!match) return this.$throwCallException(name, args, candidates[candidates.length - 1]);
    match.actualCalls++;
    this.$refuseSurplus_(match);
    this.$wakeIfDone_();
    return this.$do(match, args);
  }

  private $all_(): MockExpectation[] {
    return Array.from(this.$expectations_.values()).flatMap((one) => one.getExpectations());
  }

  private $refuseSurplus_(expected: MockExpectation): void {
    if (expected.actualCalls > expected.maxCalls)
      this.$throwException(describeCount('Too many calls to', expected, expected.maxCalls));
  }

  private $wakeIfDone_(): void {
    if (this.waitingForExpectations && this.$all_().every(isMet))
      this.waitingForExpectations.resolve(undefined);
  }
}
