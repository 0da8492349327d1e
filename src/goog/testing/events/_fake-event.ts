/** @fileoverview A stand-in for a native event, and its way through the tree. */

import {BrowserEvent} from '../../events/browserevent.js';
import {fireListeners} from '../../events/events.js';

/** As much of a native event as `goog.events` needs. A test adds the fields that it wants. */
export class FakeEvent {
  /** Such as `click`. */
  type: string;
  /** Where it happens. */
  target: any;
  /** The same. */
  currentTarget: any;
  /** Whether a listener has called `preventDefault`. */
  defaultPrevented!: boolean;
  protected propagationStopped_ = false;
  protected returnValue_ = true;

  constructor(type: string, target?: any) {
    this.type = type;
    this.currentTarget = this.target = target || null;
  }

  /** Keeps it from the listeners of further nodes. */
  stopPropagation(): void {
    this.propagationStopped_ = true;
  }

  /** Makes the function that fired it return false. */
  preventDefault(): void {
    this.defaultPrevented = true;
    this.returnValue_ = false;
  }
}
FakeEvent.prototype.defaultPrevented = false;

export function propagate(event: any): boolean {
  const path: object[] = [];
  for (let node = event.target; node; node = node.parentNode) path.push(node);
  const visit = (nodes: object[], capture: boolean) => {
    for (const node of nodes) {
      const current: any = node;
      if (!event.propagationStopped_)
        fireListeners(node, event.type, capture, new BrowserEvent(event, current));
    }
  };
  event.returnValue_ = true;
  visit(path.slice().reverse(), true);
  visit(path, false);
  return event.returnValue_;
}
