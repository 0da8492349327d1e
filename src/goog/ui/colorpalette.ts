/**
 * @fileoverview A palette of colours.
 * @provide goog.ui.ColorPalette = ColorPalette
 */

import {getCssName} from '../../base/base.js';
import * as color from '../color/color.js';
import type {DomHelper} from '../dom/dom.js';
import * as style from '../style/style.js';
import {hexOrNull} from './_colors.js';
import {Palette} from './palette.js';
import type {PaletteRenderer} from './paletterenderer.js';

/** Shows a swatch for each colour, given as CSS. */
export class ColorPalette extends Palette {
  private colors!: string[];
  private labels: string[] | null = null;
  private hexColors: Array<string | null> | null = null;

  constructor(
    colors?: string[] | null,
    renderer?: PaletteRenderer | null,
    domHelper?: DomHelper | null,
  ) {
    super(null, renderer, domHelper);
    this.setColors((this.colors = colors || []));
  }

  /** The colours, as they were given. */
  getColors(): string[] {
    return this.colors;
  }

  /** Replaces the colours. `labels` are their tooltips, which otherwise spell out each colour. */
  setColors(colors: string[], labels?: string[] | null): void {
    this.colors = colors;
    this.labels = labels || null;
    this.hexColors = null;
    this.setContent(this.createColorNodes());
  }

  /** The selected colour as `#rrggbb`, or null. */
  getSelectedColor(): string | null {
    const swatch = this.getSelectedItem() as Element | null;
    return swatch && hexOrNull(style.getStyle(swatch, 'background-color'));
  }

  /** Selects a colour, however it is written, or none if the palette lacks it. */
  setSelectedColor(wanted: string | null): void {
    const hex = hexOrNull(wanted);
    this.hexColors ||= this.colors.map(hexOrNull);
    this.setSelectedIndex(hex ? this.hexColors.indexOf(hex) : -1);
  }

  /**
   * The tooltips that `setColors` was given, or null.
   * @final
   */
  protected getLabels(): string[] | null {
    return this.labels;
  }

  /** The swatches. */
  protected createColorNodes(): Node[] {
    return this.colors.map((css, index) => {
      const className = getCssName(this.getRenderer().getCssClass(), 'colorswatch');
      const swatch = this.getDomHelper().createDom('DIV', className) as HTMLElement;
      swatch.style.backgroundColor = css;
      swatch.title =
        this.labels?.[index] || (css[0] == '#' ? `RGB (${color.hexToRgb(css).join(', ')})` : css);
      return swatch;
    });
  }
}
