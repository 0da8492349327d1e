/**
 * @fileoverview The events of the fake reader and writer.
 * @provide goog.testing.fs.ProgressEvent = ProgressEvent
 */

import {Event as GoogEvent} from '../../events/event.js';

/** Says how far a read or a write has come. */
class FakeProgressEvent extends GoogEvent {
  private readonly done: number;
  private readonly whole: number;

  constructor(type: string, loaded: number, total: number) {
    super(type);
    this.done = loaded;
    this.whole = total;
  }

  /** True. */
  isLengthComputable(): boolean {
    return true;
  }

  /** How many bytes are done. */
  getLoaded(): number {
    return this.done;
  }

  /** How many there are. */
  getTotal(): number {
    return this.whole;
  }
}

export {FakeProgressEvent as ProgressEvent};
