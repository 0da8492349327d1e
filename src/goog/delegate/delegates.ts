/**
 * @fileoverview Ways to ask a list of delegates.
 * @provide goog.delegate.delegates
 */

function firstAnswer<T, R>(
  delegates: readonly T[],
  ask: (delegate: T) => R,
  counts: (answer: R) => boolean,
): R | undefined {
  for (let at = 0; at < delegates.length; at++) {
    const answer = ask(delegates[at]);
    if (counts(answer)) return answer;
  }
  return undefined;
}

/** The answer of the first delegate, or undefined if there is none. */
export function callFirst<T, R>(delegates: readonly T[], ask: (delegate: T) => R): R | undefined {
  return firstAnswer(delegates, ask, () => true);
}

/** The first answer that is neither null nor undefined, or else undefined. */
export function callUntilDefinedAndNotNull<T, R>(
  delegates: readonly T[],
  ask: (delegate: T) => R | undefined,
): R | undefined {
  return firstAnswer(delegates, ask, (answer) => answer != null);
}

/** The first truthy answer, or else false. */
export function callUntilTruthy<T, R>(delegates: readonly T[], ask: (delegate: T) => R): R | false {
  return firstAnswer(delegates, ask, (answer) => !!answer) || false;
}
