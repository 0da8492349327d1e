/**
 * @fileoverview `goog.math.Path`, by its older name.
 * @provide goog.graphics.Path = Path
 * @provide goog.graphics.Path.Segment
 */

export {Path, Segment} from '../math/path.js';
