/** @fileoverview The history of a promise, for `goog.Promise.LONG_STACK_TRACES`. */

/** Gives a line that names `step` and the code that called the promise's method. */
export function describeStep(step: string): string {
  const frames = String(new Error().stack).split('\n');
  // Above that code are the message, this function, the promise's recorder and the method.
  return `${step}          `.slice(0, 10) + (frames[4] || '');
}

/** Adds `steps`, latest first, to the stack of `reason` if it has one. */
export function appendSteps(reason: any, steps: string[]): void {
  if (typeof reason?.stack !== 'string') return;
  const history = steps.slice().reverse().join('\n');
  reason.stack += `\n\nPromise trace:\n${history}\nValue: [REJECTED] <${reason}>`;
}
