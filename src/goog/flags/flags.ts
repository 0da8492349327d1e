/**
 * @fileoverview Switches for changes of behaviour that Google was still rolling out. All are off.
 * @provide goog.flags
 */

/** Whether browser detection prefers `navigator.userAgentData` to the user agent string. */
export const USE_USER_AGENT_CLIENT_HINTS: boolean = false;

/** Whether turning a character above U+00FF into one byte reports an error. */
export const ASYNC_THROW_ON_UNICODE_TO_BYTE: boolean = false;
