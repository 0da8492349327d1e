/** @fileoverview What the visible logs share: capturing every logger, and following the end of a scrolling pane. */

import * as safe from '../dom/safe.js';
import type {SafeHtml} from '../html/safehtml.js';
import * as log from '../log/log.js';

/** Starts or stops the calls of `handler` for the records of every logger. */
export function capture(handler: log.LogRecordHandler, isOn: boolean): void {
  if (isOn) log.addHandler(log.getRootLogger(), handler);
  else log.removeHandler(log.getRootLogger(), handler);
}

/** A reader who has scrolled further up than this many pixels is left there. */
const NEAR = 100;

export const isAtEnd = (pane: Element): boolean =>
  pane.scrollHeight - pane.scrollTop - pane.clientHeight <= NEAR;

/** Adds a line to `pane` for each of `messages`. */
export function appendMessages(pane: Element, messages: SafeHtml[]): void {
  const follows = isAtEnd(pane);
  for (const message of messages) {
    const line = pane.ownerDocument.createElement('div');
    line.className = 'logmsg';
    safe.setInnerHtml(line, message);
    pane.appendChild(line);
  }
  if (follows) pane.scrollTop = pane.scrollHeight;
}
