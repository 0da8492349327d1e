/** @fileoverview What both handlers of Enter share. */

import type {Event as GoogEvent} from '../../events/event.js';
import {isEmpty} from '../node.js';

/** Keeps a key from the browser and from the page. */
export function cancel(event: GoogEvent): void {
  event.preventDefault();
  event.stopPropagation();
}

export function holdsOnlyBr(node: Node): boolean {
  return isEmpty(node) && (node as Element).querySelectorAll('br').length === 1;
}
