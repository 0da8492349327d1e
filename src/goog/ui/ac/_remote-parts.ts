/** @fileoverview Lets `RichRemote` give `Remote` other parts, for which its constructor has no parameter. */

import type {InputHandler} from './inputhandler.js';
import type {RemoteArrayMatcher} from './remotearraymatcher.js';
import type {Renderer} from './renderer.js';

/** The field is read less often than usual, to spare the server. */
export const POLL_INTERVAL = 300;

export type RemoteParts = {matcher: RemoteArrayMatcher; renderer: Renderer; field: InputHandler};

let offered: RemoteParts | null = null;

/** Has the `Remote` that is made next use these parts. */
export function offerParts(parts: RemoteParts): void {
  offered = parts;
}

export function takeParts(): RemoteParts | null {
  const parts = offered;
  offered = null;
  return parts;
}
