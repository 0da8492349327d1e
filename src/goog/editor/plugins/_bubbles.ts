/** @fileoverview The bubbles that the plugins of a field share. */

import {pure} from '../../reflect/_pure.js';
import type {Bubble} from '../../ui/editor/bubble.js';

export const bubbleByFieldId: {[id: string]: Bubble} = pure(() => Object.create(null));

export function disposeOfBubbles(): void {
  for (const id in bubbleByFieldId) {
    bubbleByFieldId[id].dispose();
    delete bubbleByFieldId[id];
  }
}
