/**
 * @fileoverview What a `MockControl` can manage.
 * @provide goog.testing.MockInterface = MockInterface
 */

import type {Promise as GoogPromise} from '../promise/promise.js';

/**
 * Something that records expected calls, and then checks the real ones against them.
 * @closure interface
 */
export interface MockInterface {
  /** Ends the recording. */
  $replay(): void;
  /** Forgets everything, and records again. */
  $reset(): void;
  /** Verifies once the expected calls have come, or a wrong one has. */
  $waitAndVerify(): GoogPromise<void>;
  /** Throws unless the calls were as recorded. */
  $verify(): void;
}
