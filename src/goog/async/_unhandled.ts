/** @fileoverview The errors that Deferreds have caught and that no errback has claimed yet. */

import {global} from '../../base/base.js';

const waiting: {[ticket: number]: {error: unknown; timer: any}} = {};
let lastTicket = 0;
let handler: ((error: unknown) => unknown) | null = null;

/** Sets what is done with such an error in place of throwing it. */
export function setHandler(replacement: (error: unknown) => unknown): void {
  handler = replacement;
}

/** Calls a report off. */
export function withdraw(ticket: number): void {
  if (waiting[ticket]) global.clearTimeout(waiting[ticket].timer);
  delete waiting[ticket];
}

function report(ticket: number): void {
  const entry = waiting[ticket];
  if (!entry) return;
  withdraw(ticket);
  if (!handler) throw entry.error;
  handler(entry.error);
}

/** Reports `error` from a timer, and gives a ticket for `withdraw`. */
export function reportLater(error: unknown): number {
  const ticket = ++lastTicket;
  waiting[ticket] = {error, timer: global.setTimeout(() => report(ticket), 0)};
  return ticket;
}

/** Makes every report that is waiting, now. */
export function reportAll(): void {
  Object.keys(waiting).forEach((ticket) => report(Number(ticket)));
}
