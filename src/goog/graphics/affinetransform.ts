/**
 * @fileoverview `goog.math.AffineTransform`, by its older name.
 * @provide goog.graphics.AffineTransform = AffineTransform
 */

export {AffineTransform} from '../math/affinetransform.js';
