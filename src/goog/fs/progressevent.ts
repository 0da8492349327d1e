/**
 * @fileoverview The events of file readers and writers.
 * @provide goog.fs.ProgressEvent = ProgressEvent
 */

import {Event as GoogEvent} from '../events/event.js';

/** Says how far reading or writing has come. */
class GoogProgressEvent extends GoogEvent {
  private readonly native: ProgressEvent;

  constructor(native: ProgressEvent, target: object) {
    super(native.type, target);
    this.native = native;
  }

  /** Tells whether the total is known. */
  isLengthComputable(): boolean {
    return this.native.lengthComputable;
  }

  /** How many bytes are done. */
  getLoaded(): number {
    return this.native.loaded;
  }

  /** How many bytes there are in all. */
  getTotal(): number {
    return this.native.total;
  }
}

export {GoogProgressEvent as ProgressEvent};
