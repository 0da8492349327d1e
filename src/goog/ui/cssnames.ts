/**
 * @fileoverview The class that many widgets share.
 * @provide goog.ui.INLINE_BLOCK_CLASSNAME = INLINE_BLOCK_CLASSNAME
 */

import {getCssName} from '../../base/base.js';

/** Makes an element an inline block, by `css/common.css`. */
export const INLINE_BLOCK_CLASSNAME: string = getCssName('goog-inline-block');
