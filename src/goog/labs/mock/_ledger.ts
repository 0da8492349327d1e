/** @fileoverview What one mock knows: its answers, and the calls that it has had. */

import type {Call} from './_calls.js';
import {TimeoutError, VerificationError} from './_errors.js';
import type {VerificationMode} from './verificationmode.js';

/** Says how a mock answers a call. Each further answer is for the next such call, and the last one repeats. */
export interface StubBinder {
  /** Answers with what `action` gives for the call's arguments. */
  then(action: Function): StubBinder;
  /** Answers with `value`. */
  thenReturn(value: unknown): StubBinder;
}

class Answers implements StubBinder {
  readonly pattern: Call;
  private readonly actions: Function[] = [];
  private readonly onFirst: (answers: Answers) => void;

  constructor(pattern: Call, onFirst: (answers: Answers) => void) {
    this.pattern = pattern;
    this.onFirst = onFirst;
  }

  then(action: Function): StubBinder {
    if (this.actions.push(action) === 1) this.onFirst(this);
    return this;
  }

  thenReturn(value: unknown): StubBinder {
    return this.then(() => value);
  }

  take(): Function {
    return this.actions.length > 1 ? this.actions.shift()! : this.actions[0];
  }
}

export class Ledger {
  /** How many milliseconds `waitFor` waits. */
  patience = 0;
  private readonly calls: Call[] = [];
  /** The newest first, since it wins. */
  private readonly stubs: Answers[] = [];
  private readonly watchers = new Set<(call: Call) => void>();

  stub(pattern: Call): StubBinder {
    return new Answers(pattern, (answers) => void this.stubs.unshift(answers));
  }

  /** Notes `call`, and gives the function that answers it, if there is one. */
  receive(call: Call): Function | undefined {
    this.calls.push(call);
    this.watchers.forEach((watcher) => watcher(call));
    return this.stubs.find(({pattern}) => pattern.covers(call))?.take();
  }

  check(pattern: Call, mode: VerificationMode): void {
    if (!mode.verify(this.countOf(pattern)))
      throw new VerificationError(this.calls, pattern.method, mode, pattern.args);
  }

  waitFor(pattern: Call, mode: VerificationMode): Promise<void> {
    let count = this.countOf(pattern);
    return new Promise<void>((resolve, reject) => {
      if (mode.verify(count)) return resolve();
      const watcher = (call: Call) => {
        if (!pattern.covers(call) || !mode.verify(++count)) return;
        this.watchers.delete(watcher);
        clearTimeout(timer);
        resolve();
      };
      const timer = setTimeout(() => {
        this.watchers.delete(watcher);
        reject(new TimeoutError(this.calls, pattern.method, mode, pattern.args));
      }, this.patience);
      this.watchers.add(watcher);
    });
  }

  private countOf(pattern: Call): number {
    return this.calls.filter((call) => pattern.covers(call)).length;
  }
}
