/**
 * @fileoverview `goog.math.paths`, by its older name.
 * @provide goog.graphics.paths
 */

export {createArrow, createRegularNGon} from '../math/paths.js';
