/**
 * @fileoverview A slider with a thumb for each end of a range.
 * @provide goog.ui.TwoThumbSlider = TwoThumbSlider
 */

import {getCssName} from '../../base/base.js';
import type {DomHelper} from '../dom/dom.js';
import {findPart, thumbOf} from './_slider-parts.js';
import {Orientation, SliderBase} from './sliderbase.js';

/** Lets the user pick a range, which at first is the whole. Give its element a name, such as an `aria-label`. */
export class TwoThumbSlider extends SliderBase {
  static CSS_CLASS_PREFIX: string = getCssName('goog-twothumbslider');
  static VALUE_THUMB_CSS_CLASS: string = getCssName(TwoThumbSlider.CSS_CLASS_PREFIX, 'value-thumb');
  static EXTENT_THUMB_CSS_CLASS: string = getCssName(
    TwoThumbSlider.CSS_CLASS_PREFIX,
    'extent-thumb',
  );
  static RANGE_HIGHLIGHT_CSS_CLASS: string = getCssName(
    TwoThumbSlider.CSS_CLASS_PREFIX,
    'rangehighlight',
  );

  constructor(domHelper?: DomHelper | null) {
    super(domHelper);
    this.rangeModel.setValue(this.getMinimum());
    this.rangeModel.setExtent(this.getMaximum() - this.getMinimum());
  }

  protected override getCssClass(orientation: Orientation): string {
    return orientation == Orientation.VERTICAL
      ? getCssName(TwoThumbSlider.CSS_CLASS_PREFIX, 'vertical')
      : getCssName(TwoThumbSlider.CSS_CLASS_PREFIX, 'horizontal');
  }

  protected override createThumbs(): void {
    this.valueThumb = thumbOf(this, TwoThumbSlider.VALUE_THUMB_CSS_CLASS);
    this.extentThumb = thumbOf(this, TwoThumbSlider.EXTENT_THUMB_CSS_CLASS);
    const className = TwoThumbSlider.RANGE_HIGHLIGHT_CSS_CLASS;
    let highlight = findPart(this, className);
    if (!highlight) {
      highlight = this.getDomHelper().createDom('DIV', className) as HTMLDivElement;
      // Under the thumbs.
      this.getDomHelper().insertSiblingBefore(highlight, this.valueThumb);
    }
    this.rangeHighlight = highlight;
  }
}
