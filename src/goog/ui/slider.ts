/**
 * @fileoverview A slider with one thumb.
 * @provide goog.ui.Slider = Slider
 * @provide goog.ui.Slider.Orientation
 */

import {getCssName} from '../../base/base.js';
import type {DomHelper} from '../dom/dom.js';
import {thumbOf} from './_slider-parts.js';
import {Orientation, SliderBase} from './sliderbase.js';

export {Orientation} from './sliderbase.js';

/** Lets the user pick a number. Give its element a name, such as an `aria-label`. */
export class Slider extends SliderBase {
  static CSS_CLASS_PREFIX: string = getCssName('goog-slider');
  static THUMB_CSS_CLASS: string = getCssName(Slider.CSS_CLASS_PREFIX, 'thumb');

  /** @param describeValue Gives the words that assistive technology reads for a value. */
  constructor(domHelper?: DomHelper | null, describeValue?: (value: number) => string | null) {
    super(domHelper, describeValue);
  }

  protected override getCssClass(orientation: Orientation): string {
    return orientation == Orientation.VERTICAL
      ? getCssName(Slider.CSS_CLASS_PREFIX, 'vertical')
      : getCssName(Slider.CSS_CLASS_PREFIX, 'horizontal');
  }

  /** The class of the thumb. */
  protected getThumbCssClass(): string {
    return Slider.THUMB_CSS_CLASS;
  }

  protected override createThumbs(): void {
    this.valueThumb = this.extentThumb = thumbOf(this, this.getThumbCssClass());
  }
}
