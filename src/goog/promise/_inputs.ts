/** @fileoverview Waiting for inputs of any make. */

/** Takes a value or a reason. */
export type Callback = (result: any) => void;

/** Tells whether `object` has a `then`, and if so has it call one of the callbacks, once. */
export function subscribeToForeign(
  object: any,
  onFulfilled: Callback,
  onRejected: Callback,
): boolean {
  let calls = 0;
  const once = (callback: Callback) => (result: unknown) => {
    if (!calls++) callback(result);
  };
  try {
    const then = object.then;
    if (typeof then !== 'function') return false;
    then.call(object, once(onFulfilled), once(onRejected));
  } catch (error) {
    once(onRejected)(error);
  }
  return true;
}

/** Starts each input with a function that keeps its result. Once all are kept, `finish` gets them in order. */
export function gather(
  inputs: readonly unknown[],
  finish: (results: any) => void,
  start: (input: unknown, keep: (result: unknown) => void) => void,
): void {
  let missing = inputs.length;
  const results: unknown[] = new Array(missing);
  if (!missing) finish(results);
  for (let i = 0; i < inputs.length; i++) {
    start(inputs[i], (result) => {
      results[i] = result;
      if (!--missing) finish(results);
    });
  }
}
