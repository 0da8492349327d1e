/**
 * @fileoverview Waits for several Deferreds at once.
 * @provide goog.async.DeferredList = DeferredList
 * @output third_party/closure/goog/mochikit/async/deferredlist.js
 */

import {Deferred} from './deferred.js';

/** Succeeds with a `[succeeded, result]` pair for each of its inputs, once all have fired. */
export class DeferredList extends Deferred<any> {
  private readonly inputs: Array<Deferred<any>>;

  /**
   * With `firesOnSuccess`, the first result fires it with `[index, result]`. With `failsOnError`,
   * the first error fails it. With `consumesErrors`, a failed input goes on with the result null.
   */
  constructor(
    inputs: Array<Deferred<any>>,
    firesOnSuccess?: boolean,
    failsOnError?: boolean,
    consumesErrors?: boolean,
    onCancel?: Function | null,
    defaultScope?: object | null,
  ) {
    super(onCancel, defaultScope);
    this.inputs = inputs;
    const outcomes: unknown[] = [];
    let finished = 0;
    const recorder = (index: number, succeeded: boolean) => (result: unknown) => {
      outcomes[index] = [succeeded, result];
      const isLast = ++finished === inputs.length;
      if (!this.hasFired()) {
        if (succeeded && firesOnSuccess) this.callback([index, result]);
        else if (!succeeded && failsOnError) this.errback(result);
        else if (isLast) this.callback(outcomes);
      }
      return succeeded || !consumesErrors ? result : null;
    };
    for (let i = 0; i < inputs.length; i++)
      inputs[i].addCallbacks(recorder(i, true), recorder(i, false));
    if (!inputs.length && !firesOnSuccess) this.callback(outcomes);
  }

  /** Gives a Deferred for the results of all `inputs`, which fails with the first error. */
  static gatherResults(inputs: Array<Deferred<any>>): Deferred<any> {
    const list = new DeferredList(inputs, false, true);
    return list.addCallback((outcomes) => outcomes.map((outcome: unknown[]) => outcome[1]));
  }

  /** Fires with an error, and cancels every input. */
  override errback(error?: unknown): void {
    super.errback(error);
    for (let i = 0; i < this.inputs.length; i++) this.inputs[i].cancel();
  }
}
