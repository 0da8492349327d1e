/**
 * @fileoverview Times named stretches of a program, and prints them as a nested log.
 * @provide goog.debug.Trace = Trace
 * @provide goog.debug.StopTraceDetail
 */

import {now} from '../../base/base.js';
import * as log from '../log/log.js';
import {pure} from '../reflect/_pure.js';

/** How a tracer ended. */
export interface StopTraceDetail {
  /** True if the trace was cleared while it ran. */
  wasCancelled?: boolean;
}

/** What a program can be told of, to pass on to another profiler. */
interface Observer {
  start?: (id: number, label: string) => any;
  stop?: (id: number, detail: StopTraceDetail) => any;
  comment?: (label: string, time?: number) => any;
}

/** A line of the log. Only a stop has `elapsed`. */
interface Line {
  time: number;
  label: string;
  type?: string | null;
  isStart?: boolean;
  elapsed?: number;
}

const labelOf = (comment: string, type?: string | null): string =>
  type == null ? comment : `[${type}] ${comment}`;

const padded = (milliseconds: number): string => String(Math.round(milliseconds)).padStart(4);

/** The seconds within the minute, as `07.250`. */
const clockOf = (time: number): string =>
  ((Math.round(time) % 60000) / 1000).toFixed(3).padStart(6, '0');

function headingOf({isStart, elapsed}: Line): string {
  if (elapsed !== undefined) return `Done ${padded(elapsed)} ms `;
  return (isStart ? 'Start' : 'Comment').padEnd(13);
}

/** The one trace of a program. Times are in milliseconds. */
class Recorder {
  /** Past this many entries, the trace forgets what it has. */
  MAX_TRACE_SIZE: number = 1000;

  private lines: Line[] = [];
  private readonly running: Map<number, Line> = new Map();
  private readonly totals: Map<string, {count: number; time: number}> = new Map();
  private observers: Observer[] = [];
  private lastId: number = 0;
  private origin: number = 0;
  private threshold: number = 3;
  private counts = {tracers: 0, comments: 0};
  private overhead = {starting: 0, stopping: 0, commenting: 0};

  /** Adds callbacks for each start, stop and comment. */
  addTraceCallbacks(observer: Observer): void {
    this.observers.push(observer);
  }

  /** Removes all callbacks. */
  removeAllListeners(): void {
    this.observers = [];
  }

  /** Sets the time from which the log counts. */
  setStartTime(time: number): void {
    this.origin = time;
  }

  /** The same as `reset`. */
  initCurrentTrace(threshold: number): void {
    this.reset(threshold);
  }

  /** `reset(0)`. */
  clearCurrentTrace(): void {
    this.reset(0);
  }

  /** Starts afresh. From now on, a tracer that takes less than `threshold` is left out of the log. */
  reset(threshold: number): void {
    this.cancelRunning();
    this.lines = [];
    this.totals.clear();
    this.threshold = threshold;
    this.origin = now();
    this.counts = {tracers: 0, comments: 0};
    this.overhead = {starting: 0, stopping: 0, commenting: 0};
  }

  /** Starts a tracer, and gives its id. Those of one `type` are added up. */
  startTracer(comment: string, type?: string): number {
    const called = now();
    this.makeRoom();
    const id = ++this.lastId;
    const line: Line = {time: now(), label: labelOf(comment, type), type, isStart: true};
    this.lines.push(line);
    this.running.set(id, line);
    this.counts.tracers++;
    this.overhead.starting += line.time - called;
    this.observers.forEach((observer) => observer.start?.(id, line.label));
    return id;
  }

  /** Stops a tracer, and gives how long it ran, or null if it is not running. */
  stopTracer(id: number | null | undefined, threshold?: number): number | null {
    const time = now();
    const start = this.running.get(Number(id));
    if (!start) return null;
    this.observers.forEach((observer) => observer.stop?.(Number(id), {}));
    this.running.delete(Number(id));
    const elapsed = time - start.time;
    if (elapsed < (threshold ?? this.threshold)) {
      const at = this.lines.lastIndexOf(start);
      if (at >= 0) this.lines.splice(at, 1);
    } else {
      this.lines.push({time, label: start.label, elapsed});
    }
    this.tally(start.type, elapsed);
    this.overhead.stopping += now() - time;
    return elapsed;
  }

  /** Adds a remark, now or at its place for an earlier `time`. */
  addComment(comment: string, type?: string | null, time?: number | null): void {
    const called = now();
    const label = labelOf(comment, type);
    this.observers.forEach((observer) =>
      time ? observer.comment?.(label, time) : observer.comment?.(label),
    );
    const later = time ? this.lines.findIndex((line) => line.time > time) : -1;
    this.lines.splice(later < 0 ? this.lines.length : later, 0, {time: time || called, label});
    this.counts.comments++;
    this.tally(type, 0);
    this.overhead.commenting += now() - called;
  }

  /** The same as `toString`. */
  getFormattedTrace(): string {
    return this.toString();
  }

  /** The log, the tracers that still run, and the totals. */
  toString(): string {
    let text = '';
    let depth = 0;
    this.lines.forEach((line, at) => {
      if (line.elapsed !== undefined && depth) depth--;
      const gap = at ? padded(line.time - this.lines[at - 1].time) : '    ';
      text += ` ${gap} ${clockOf(line.time - this.origin)} ${headingOf(line)}${'|  '.repeat(depth)}${line.label}\n`;
      if (line.isStart) depth++;
    });
    if (this.running.size) text += ' Unstopped timers:\n';
    this.running.forEach(
      ({label, time}) => (text += `  ${label} (${now() - time} ms, started at ${clockOf(time)})\n`),
    );
    this.totals.forEach(({count, time}, type) => {
      if (count > 1) text += ` TOTAL ${type} ${count} (${Math.round(time * 10) / 10} ms)\n`;
    });
    const {starting, stopping, commenting} = this.overhead;
    return (
      `${text}Total tracers created ${this.counts.tracers}\nTotal comments created ${this.counts.comments}\n` +
      `Overhead start: ${starting} ms\nOverhead end: ${stopping} ms\nOverhead comment: ${commenting} ms\n`
    );
  }

  private tally(type: string | null | undefined, time: number): void {
    if (!type) return;
    const total = this.totals.get(type) || {count: 0, time: 0};
    this.totals.set(type, {count: total.count + 1, time: total.time + time});
  }

  private cancelRunning(): void {
    this.running.forEach((line, id) =>
      this.observers.forEach((observer) => observer.stop?.(id, {wasCancelled: true})),
    );
    this.running.clear();
  }

  private makeRoom(): void {
    if (this.lines.length + this.running.size <= this.MAX_TRACE_SIZE) return;
    const warn = (remedy: string) =>
      log.warning(log.getLogger('goog.debug.Trace'), `Giant thread trace. Clearing ${remedy}.`);
    if (this.running.size > this.MAX_TRACE_SIZE / 2) {
      warn('outstanding events');
      this.cancelRunning();
    }
    if (this.lines.length > this.MAX_TRACE_SIZE / 2) {
      warn('to avoid memory leak');
      this.lines = [];
    }
  }
}

/** The one trace of a program. */
export const Trace: Recorder = pure(() => new Recorder());
