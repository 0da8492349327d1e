/**
 * @fileoverview Times a function over several runs.
 * @provide goog.testing.PerformanceTimer = PerformanceTimer
 * @provide goog.testing.PerformanceTimer.Task
 */

import {now} from '../../base/base.js';
import {Deferred} from '../async/deferred.js';

/** In `runAsyncTask`, it may return a promise. */
export type TestFunction = () => any;

const idle = (): void => {};
const ascending = (one: number, other: number): number => one - other;
const sumOf = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);

/** What is timed, and what runs untimed before and after each run. */
export class Task {
  private readonly timed: TestFunction;
  private before: TestFunction = idle;
  private after: TestFunction = idle;

  constructor(test: TestFunction) {
    this.timed = test;
  }

  /** Sets what runs before. */
  withSetUp(setUp: TestFunction): Task {
    this.before = setUp;
    return this;
  }

  /** Sets what runs after. */
  withTearDown(tearDown: TestFunction): Task {
    this.after = tearDown;
    return this;
  }

  /** What is timed. */
  getTest(): TestFunction {
    return this.timed;
  }

  /** What runs before. */
  getSetUp(): TestFunction {
    return this.before;
  }

  /** What runs after. */
  getTearDown(): TestFunction {
    return this.after;
  }
}

/** Its times are milliseconds by `goog.now`. */
export class PerformanceTimer {
  private runs: number;
  private budget: number;
  private dropsExtremes = false;

  /** By default it makes 10 runs, and starts none after 5 seconds. */
  constructor(numSamples?: number, timeoutInterval?: number) {
    this.runs = numSamples || 10;
    this.budget = timeoutInterval || 5000;
  }

  /** The middle one of `samples`, or the mean of the middle two. It sorts them. */
  static median(samples: number[]): number {
    const middle = (samples.sort(ascending).length - 1) / 2;
    return (samples[Math.floor(middle)] + samples[Math.ceil(middle)]) / 2;
  }

  /** The `average`, `count`, `maximum`, `median`, `minimum`, `standardDeviation` and `total` of `samples`. */
  static createResults(samples: number[]): any {
    const count = samples.length;
    const total = sumOf(samples);
    const average = total / count;
    const squares = sumOf(samples.map((sample) => (sample - average) ** 2));
    return {
      'average': average,
      'count': count,
      'maximum': samples.reduce((most, sample) => Math.max(most, sample), -Infinity),
      'median': PerformanceTimer.median(samples),
      'minimum': samples.reduce((least, sample) => Math.min(least, sample), Infinity),
      'standardDeviation': count < 2 ? 0 : Math.sqrt(squares / (count - 1)),
      'total': total,
    };
  }

  /** How many runs it makes at most. */
  getNumSamples(): number {
    return this.runs;
  }

  /** Sets that. */
  setNumSamples(count: number): void {
    this.runs = count;
  }

  /** The time after which it starts no further run. */
  getTimeoutInterval(): number {
    return this.budget;
  }

  /** Sets that. */
  setTimeoutInterval(duration: number): void {
    this.budget = duration;
  }

  /** Tells whether it leaves out the fastest and the slowest of three or more runs. */
  isDiscardOutliers(): boolean {
    return this.dropsExtremes;
  }

  /** Sets that. */
  setDiscardOutliers(discards: boolean): void {
    this.dropsExtremes = discards;
  }

  /** Times `test`, and gives what `createResults` makes of the runs. */
  run(test: Function): any {
    return this.runTask(new Task(test as TestFunction));
  }

  /** The same for a task. */
  runTask(task: Task): any {
    const samples: number[] = [];
    for (const step of this.stepsOf(task, samples)) step();
    return this.summarize(samples);
  }

  /** The same for a task whose functions may return promises. */
  runAsyncTask(task: Task): Deferred<any> {
    const samples: number[] = [];
    const steps = this.stepsOf(task, samples);
    const proceed = (): any => {
      const next = steps.next();
      return next.done ? this.summarize(samples) : Promise.resolve().then(next.value).then(proceed);
    };
    return Deferred.fromPromise(Promise.resolve(proceed()));
  }

  /**
   * Yields each function that is to be called, and adds the time that the test took to `samples`.
   * @closure return {?}
   */
  private *stepsOf(task: Task, samples: number[]): Generator<TestFunction, void> {
    const first = now();
    for (let end = first; samples.length < this.runs && end - first <= this.budget;) {
      yield task.getSetUp();
      const start = now();
      yield task.getTest();
      end = now();
      samples.push(end - start);
      yield task.getTearDown();
    }
  }

  private summarize(samples: number[]): any {
    const isTrimmed = this.dropsExtremes && samples.length > 2;
    return PerformanceTimer.createResults(
      isTrimmed ? samples.sort(ascending).slice(1, -1) : samples,
    );
  }
}
