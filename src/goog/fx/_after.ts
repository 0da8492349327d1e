/** @fileoverview Waiting for a transition. */

import {listenOnce} from '../events/events.js';
import type {Listenable} from '../events/listenable.js';
import {EventType} from './transition.js';
import type {Transition} from './transition.js';

/** Plays `transition` and calls `then` when it is over, or at once if there is none. */
export function afterPlaying(transition: Transition | null | undefined, then: () => void): void {
  if (!transition) return then();
  listenOnce(transition as Transition & Listenable, EventType.END, then);
  transition.play();
}
