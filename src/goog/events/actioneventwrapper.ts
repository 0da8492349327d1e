/**
 * @fileoverview Listens for an activation by mouse or keyboard.
 * @provide goog.events.actionEventWrapper = actionEventWrapper
 */

import type {Callback} from './_types.js';
import type {BrowserEvent} from './browserevent.js';
import type {EventHandler} from './eventhandler.js';
import * as events from './events.js';
import type {ListenableType} from './events.js';
import type {EventWrapper} from './eventwrapper.js';
import {KeyCodes} from './keycodes.js';

const CAUSES = ['click', 'keydown', 'keyup'];

function takesSpace(target: any): boolean {
  return /^(button|radio|tab)$/.test(target?.getAttribute?.('role'));
}

function callIfAction(event: BrowserEvent, call: () => unknown): void {
  const {type, keyCode} = event;
  if (type === 'click') {
    if (event.isMouseActionButton()) call();
  } else if (keyCode === KeyCodes.SPACE && takesSpace(event.target)) {
    if (type === 'keyup') call();
    // Or the page would scroll.
    event.preventDefault();
  } else if (type === 'keydown' && (keyCode === KeyCodes.ENTER || keyCode === KeyCodes.MAC_ENTER)) {
    event.type = 'keypress';
    call();
  }
}

class ActionWrapper implements EventWrapper {
  /** Starts calling `listener`. */
  listen(
    src: ListenableType,
    listener: Callback<any>,
    capture?: boolean,
    scope?: object | null,
    eventHandler?: EventHandler<any> | null,
  ): void {
    const filter: any = (event: BrowserEvent) =>
      callIfAction(event, () => events.wrapListener(listener).call(scope, event));
    filter.actionListener = listener;
    filter.actionScope = scope;
    if (eventHandler) eventHandler.listen(src, CAUSES, filter, capture);
    else events.listen(src, CAUSES, filter, capture);
  }

  /** Undoes a `listen` that had the same arguments. */
  unlisten(
    src: ListenableType,
    listener: Callback<any>,
    capture?: boolean,
    scope?: object | null,
    eventHandler?: EventHandler<any> | null,
  ): void {
    CAUSES.forEach((type) => {
      const key = events.getListeners(src, type, !!capture).filter((entry) => {
        const filter: any = entry.listener;
        return filter.actionListener === listener && filter.actionScope == scope;
      })[0];
      if (!key) return;
      if (eventHandler) eventHandler.unlisten(src, type, key.listener, capture, key.handler);
      else events.unlistenByKey(key);
    });
  }
}

/** Detects a left click, Enter, and Space on an element whose role is button, radio or tab. */
export const actionEventWrapper: EventWrapper = new ActionWrapper();
