/** @fileoverview Decides what a module manager asks its loader for, and what follows a failure. */

import {global} from '../../base/base.js';
import {AbstractModuleManager} from '../loader/abstractmodulemanager.js';
import {union, withNeeds} from './_order.js';
import type {LoadOptions} from './abstractmoduleloader.js';
import type {ModuleInfo} from './moduleinfo.js';
import {ModuleLoadFailure, Type} from './moduleloadfailure.js';

const MAX_TRIES = 3;
/** In milliseconds. It is multiplied by the square of the number of failures. */
const RETRY_DELAY = 5000;

/** What a schedule needs of its manager. */
export interface ScheduleOwner {
  infoOf: (id: string) => ModuleInfo;
  /** Gives what sends the request, or throws if it cannot be sent. */
  prepare: (ids: string[], options: LoadOptions) => () => void;
  /** `failed` are the modules at fault and their dependents, and `dropped` others that will not load. */
  onGiveUp: (failed: string[], dropped: string[], cause: ModuleLoadFailure) => void;
  onProgress: () => void;
}

/** One request to the loader. */
interface Attempt {
  /** The modules that it is for. */
  goals: string[];
  /** Those, and in a batch their dependencies. */
  contents: string[];
  earlierFailures: number;
}

function failureFor(status: number | null): ModuleLoadFailure {
  if (status == 401) return new ModuleLoadFailure(Type.UNAUTHORIZED, status);
  if (status == 410) return new ModuleLoadFailure(Type.OLD_CODE_GONE, status);
  return new ModuleLoadFailure(Type.CONSECUTIVE_FAILURES, status ?? undefined);
}

export class Schedule {
  batches = false;
  overlaps = false;
  /** The modules that are on their way, or between two tries. */
  readonly underWay = new Set<string>();

  private readonly owner: ScheduleOwner;
  /** What the loader was asked for, unless that failed. */
  private readonly sent = new Set<string>();
  private readonly attemptFor = new Map<string, Attempt>();
  private queue: string[][] = [];
  /** The overlapping requests that wait for the page's own modules; null once those have run. */
  private heldBack: string[][] | null = [];

  constructor(owner: ScheduleOwner) {
    this.owner = owner;
  }

  /** Tells whether `id` is under way or queued. */
  expects(id: string): boolean {
    return this.underWay.has(id) || this.queue.some((ids) => ids.includes(id));
  }

  /** What must still be fetched for `id`, in order. */
  missingFor(id: string): string[] {
    const isMissing = (other: string) => !this.sent.has(other) && !this.isLoaded(other);
    const needsOf = (other: string) => this.owner.infoOf(other).getDependencies().filter(isMissing);
    return withNeeds(id, needsOf).filter((other) => !this.sent.has(other));
  }

  request(ids: string[]): void {
    if (this.overlaps && this.heldBack) {
      this.heldBack.push(ids);
    } else if (this.overlaps || !this.underWay.size) {
      this.begin(ids, 0);
    } else {
      this.queue.push(ids);
      this.owner.onProgress();
    }
  }

  /** Notes that `id`, which may only ride in another's batch, is now wanted for its own sake. */
  join(id: string): void {
    const goals = this.attemptFor.get(id)?.goals;
    if (goals && !goals.includes(id)) goals.push(id);
  }

  /** Lets overlapping requests start. */
  open(): void {
    const held = this.heldBack;
    this.heldBack = null;
    held?.forEach((ids) => this.begin(ids, 0));
  }

  /** Stops waiting for `id`. */
  cross(id: string): void {
    this.underWay.delete(id);
    this.attemptFor.delete(id);
  }

  /** Starts the next request of the queue, unless one is under way. */
  proceed(): void {
    while (!this.underWay.size && this.queue.length) {
      const ids = this.queue.shift()!.filter((id) => !this.isLoaded(id));
      if (ids.length) this.begin(ids, 0);
    }
    this.owner.onProgress();
  }

  /** Gives up the request that brought `id`, since a callback of that module threw. */
  failToStart(id: string): void {
    const attempt = this.attemptFor.get(id) ?? {goals: [id], contents: [id], earlierFailures: 0};
    attempt.contents.forEach((other) => this.cross(other));
    this.giveUp(attempt.goals, new ModuleLoadFailure(Type.INIT_ERROR));
  }

  clear(): void {
    this.underWay.clear();
    this.attemptFor.clear();
    this.queue = [];
    this.heldBack = null;
  }

  private isLoaded(id: string): boolean {
    return this.owner.infoOf(id).isLoaded();
  }

  /** Puts each of `ids` at the head of the queue, in a request of its own. */
  private queueSingly(ids: string[]): void {
    this.queue = ids.map((id) => [id]).concat(this.queue);
  }

  private begin(ids: string[], earlierFailures: number, forceReload = false): void {
    const missing = union(ids, (id) => (this.isLoaded(id) ? [] : this.missingFor(id)));
    if (!missing.length) return this.owner.onProgress();
    const contents = this.batches ? missing : [missing[0]];
    const goals = (this.batches ? ids : contents).slice();
    const attempt: Attempt = {goals, contents, earlierFailures};
    const send = this.owner.prepare(contents.slice(), {
      forceReload,
      onError: (status) => this.onFailure(attempt, failureFor(status)),
      onTimeout: () => this.onFailure(attempt, new ModuleLoadFailure(Type.TIMEOUT)),
    });
    this.queueSingly(missing.slice(contents.length));
    contents.forEach((id) => {
      this.underWay.add(id);
      this.sent.add(id);
      this.attemptFor.set(id, attempt);
    });
    this.owner.onProgress();
    if (earlierFailures) global.setTimeout(send, RETRY_DELAY * earlierFailures ** 2);
    else send();
  }

  /** Makes what `attempt` has not delivered missing again. Tells whether there was any. */
  private withdraw(attempt: Attempt, cause: ModuleLoadFailure): boolean {
    const undelivered = attempt.contents.filter((id) => this.attemptFor.get(id) === attempt);
    undelivered.forEach((id) => {
      this.cross(id);
      this.sent.delete(id);
    });
    // These count as loaded because a dependent overtook them, so no retry would fetch them.
    const overtaken = undelivered.filter((id) => this.isLoaded(id));
    if (overtaken.length) this.owner.onGiveUp([], overtaken, cause);
    return undelivered.length > 0;
  }

  private onFailure(attempt: Attempt, cause: ModuleLoadFailure): void {
    if (!this.withdraw(attempt, cause)) return;
    const {goals} = attempt;
    const failures = attempt.earlierFailures + 1;
    if (cause.type === Type.CONSECUTIVE_FAILURES && failures < MAX_TRIES) {
      const isCorrupt = cause.status == AbstractModuleManager.CORRUPT_RESPONSE_STATUS_CODE;
      this.begin(goals, failures, isCorrupt);
    } else if (goals.length > 1 && cause.type !== Type.UNAUTHORIZED) {
      // One module may have spoilt the batch, so each gets a try of its own.
      this.queueSingly(goals);
    } else {
      this.giveUp(goals, cause);
    }
    this.proceed();
  }

  private giveUp(culprits: string[], cause: ModuleLoadFailure): void {
    const isDoomed = (id: string) => this.missingFor(id).some((need) => culprits.includes(need));
    const failed = union(
      [union(this.queue, (ids) => ids.filter(isDoomed)), culprits],
      (ids) => ids,
    );
    this.queue = this.queue.map((ids) => ids.filter((id) => !failed.includes(id)));
    // Without authorization, nothing else would load either.
    const dropped = cause.type === Type.UNAUTHORIZED ? this.queue.splice(0) : [];
    this.owner.onGiveUp(
      failed,
      union(dropped, (ids) => ids),
      cause,
    );
  }
}
