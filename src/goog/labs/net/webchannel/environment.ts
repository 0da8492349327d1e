/**
 * @fileoverview What WebChannel once had to know about browsers.
 * @provide goog.labs.net.webChannel.environment
 */

/** False: every current browser says when more of a reply has come. */
export function isPollingRequired(): boolean {
  return false;
}

/** Undefined, since nothing is polled. */
export function getPollingInterval(): number | undefined {
  return undefined;
}

/** Does nothing: the only trial was for pages at google.com, and has ended. */
export function startOriginTrials(path: string, logError: (error: unknown) => any): void {}
