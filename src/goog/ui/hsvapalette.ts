/**
 * @fileoverview A colour picker by hue, saturation, value and opacity.
 * @provide goog.ui.HsvaPalette = HsvaPalette
 */

import {getCssName} from '../../base/base.js';
import * as alphaColor from '../color/alpha.js';
import type {DomHelper} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import type {Event as GoogEvent} from '../events/event.js';
import * as style from '../style/style.js';
import {placeOnStrip} from './_colors.js';
import {EventType} from './component.js';
import {HsvPalette} from './hsvpalette.js';

interface Tint {
  rgb: string;
  opacity: number;
}

function parseTint(css: string): Tint {
  const {hex} = alphaColor.parse(css);
  return {
    rgb: alphaColor.extractHexColor(hex),
    opacity: parseInt(alphaColor.extractAlpha(hex), 16) / 255,
  };
}

/**
 * Adds a strip for the opacity. It needs `css/hsvapalette.css`.
 * @final
 */
export class HsvaPalette extends HsvPalette {
  private opacity: number;
  private alphaStrip?: HTMLElement;
  private alphaHandle?: HTMLElement;

  /** @param alpha From 0 to 1. By default 1. */
  constructor(
    domHelper?: DomHelper | null,
    initialColor?: string,
    alpha?: number,
    className?: string,
  ) {
    super(domHelper, initialColor, className || getCssName('goog-hsva-palette'));
    this.opacity = alpha === undefined ? 1 : alpha;
  }

  override createDom(): void {
    super.createDom();
    const add = (className: string) =>
      this.getElement()!.appendChild(
        this.getDomHelper().createDom('DIV', className),
      ) as HTMLElement;
    this.alphaStrip = add(getCssName(this.className, 'a-image'));
    this.alphaHandle = add(getCssName(this.className, 'a-handle'));
    add(getCssName(this.className, 'swatch-backdrop'));
  }

  override getAlpha(): number {
    return this.opacity;
  }

  /** Sets the opacity, from 0 to 1. */
  setAlpha(alpha: number): void {
    this.setTint({rgb: this.color, opacity: alpha});
  }

  /** Sets an opaque colour. The event is always sent. */
  override setColor(css: string, isSilent?: boolean): void {
    this.setTint({rgb: css, opacity: 1});
  }

  /** The colour and its opacity, as `#rrggbbaa`. */
  getColorRgbaHex(): string {
    return this.color + ('0' + Math.floor(this.opacity * 255).toString(16)).slice(-2);
  }

  /** Sets the colour and its opacity, given as `#rrggbbaa` or `#rgba`. */
  setColorRgbaHex(css: string): void {
    this.setTint(parseTint(css));
  }

  protected override updateUi(): void {
    super.updateUi();
    if (!this.isInDocument()) return;
    placeOnStrip(this.alphaHandle!, this.alphaStrip!, this.opacity * 255);
    this.alphaStrip!.style.backgroundColor = this.color;
    style.setOpacity(this.swatchElement, this.opacity);
  }

  protected override updateInput(): void {
    const typed = this.typedTint();
    if (typed?.rgb !== this.color || typed.opacity != this.opacity)
      (this.inputElement as HTMLInputElement).value = this.getColorRgbaHex();
  }

  /** Takes the colour from the field, once that holds six or eight hexadecimal digits. */
  protected override handleInput(event: GoogEvent | null): void {
    const typed = this.typedTint();
    if (typed) this.setTint(typed);
  }

  protected override handleMouseDown(event: BrowserEvent): void {
    super.handleMouseDown(event);
    // The two strips are level with each other.
    if (event.target == this.alphaStrip || event.target == this.alphaHandle)
      this.track_(event, this.valueBackgroundImageElement!, (x, y) => this.setAlpha(y));
  }

  private typedTint(): Tint | null {
    const typed = (this.inputElement as HTMLInputElement).value;
    const digits = /^#?([\da-f]*)$/i.exec(typed)?.[1].length;
    if (digits == 6) return {rgb: typed, opacity: 1};
    return digits == 8 ? parseTint(typed) : null;
  }

  private setTint({rgb, opacity}: Tint): void {
    if (rgb != this.color) this.setColorInternal(rgb);
    else if (opacity == this.opacity) return;
    this.opacity = opacity;
    this.updateUi();
    this.dispatchEvent(EventType.ACTION);
  }
}
