/**
 * @fileoverview Runs work in the next frame, with all reading of the layout before any change to it.
 * @provide goog.dom.animationFrame
 * @provide goog.dom.animationFrame.Spec
 * @provide goog.dom.animationFrame.State
 */

import {throwException} from '../../async/throwexception.js';

/** The two phases of a task. `measure` only reads the page, and `mutate` only changes it. */
export type Spec = {measure?: Function; mutate?: Function};

/** The type of the object in which `measure` leaves its findings for `mutate`. */
export class State {}

/** Runs one phase of a task. */
type Runner = (isMeasuring: boolean) => void;

let waiting: Runner[] = [];
let isInFrame = false;

function runFrame(): void {
  const due = waiting;
  const errors: unknown[] = [];
  waiting = [];
  isInFrame = true;
  [true, false].forEach((isMeasuring) =>
    due.forEach((run) => {
      try {
        run(isMeasuring);
      } catch (error) {
        errors.push(error);
      }
    }),
  );
  isInFrame = false;
  errors.slice(1).forEach((error) => throwException(error));
  if (errors.length) throw errors[0];
}

/**
 * Gives a function that schedules the task, once however often it is called before the frame.
 * Both phases get the arguments of the last call, and then a `State`.
 * @closure param {{measure: (function(this:THIS, !State)|undefined), mutate: (function(this:THIS, !State)|undefined)}} spec
 */
export function createTask<THIS>(
  spec: {
    measure?: (this: THIS, ...args: any[]) => void;
    mutate?: (this: THIS, ...args: any[]) => void;
  },
  self?: THIS,
): (...args: any[]) => void {
  const {measure, mutate} = spec;
  let state = {};
  let latest: any[] = [];
  let isWaiting = false;
  const run = (isMeasuring: boolean): void => {
    if (isMeasuring) isWaiting = false;
    const phase: any = isMeasuring ? measure : mutate;
    phase?.apply(self, latest);
    if (!isMeasuring) state = {};
  };
  return (...args: any[]): void => {
    latest = args.concat([state]);
    if (isWaiting) return;
    isWaiting = true;
    if (waiting.push(run) === 1) window.requestAnimationFrame(runFrame);
  };
}

/** Tells whether a task's phase is running now. */
export function isRunning(): boolean {
  return isInFrame;
}
