/** @fileoverview What the targets that restate the browser's events share. */

import type {Disposable} from '../disposable/disposable.js';
import {BrowserEvent} from './browserevent.js';
import * as events from './events.js';
import type {EventTarget as GoogEventTarget} from './eventtarget.js';

/** Has `listener` called on `owner` until that is disposed of. */
export function listenWhileAlive(
  owner: Disposable,
  src: any,
  types: string[],
  listener: any,
  capture?: boolean,
): void {
  types.forEach((type) => {
    const key = events.listen(src, type, listener, capture, owner);
    owner.addOnDisposeCallback(() => events.unlistenByKey(key));
  });
}

/** Has `sender` dispatch a copy of `event` that has another type. */
export function relay(sender: GoogEventTarget, event: BrowserEvent, type: string): void {
  const copy = new BrowserEvent(event.getBrowserEvent());
  copy.type = type;
  sender.dispatchEvent(copy);
}
