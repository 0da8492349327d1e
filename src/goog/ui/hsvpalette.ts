/**
 * @fileoverview A colour picker by hue, saturation and value.
 * @provide goog.ui.HsvPalette = HsvPalette
 */

import {getCssName, getMsg} from '../../base/base.js';
import * as color from '../color/color.js';
import type {DomHelper} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import type {Event as GoogEvent} from '../events/event.js';
import {listen, unlistenByKey} from '../events/events.js';
import type {Key} from '../events/events.js';
import {EventType as DomEvent} from '../events/eventtype.js';
import {EventType as InputEventType, InputHandler} from '../events/inputhandler.js';
import {clamp} from '../math/math.js';
import * as bidi from '../style/bidi.js';
import * as style from '../style/style.js';
import {hexOrNull, placeOnStrip} from './_colors.js';
import {Component, EventType} from './component.js';

/**
 * Has a square for hue and saturation, a strip for value, and a field to type a colour in. Each change
 * sends `action`. It needs `css/hsvpalette.css`, and cannot decorate.
 */
export class HsvPalette extends Component {
  /** The class of the root element, and the stem of the others. */
  protected className: string;
  /** As `#rrggbb`. */
  protected color!: string;
  /** The strip for the value. */
  protected valueBackgroundImageElement!: HTMLElement | null;
  protected swatchElement!: Element | null;
  protected inputElement!: Element | null;
  /** Follows a drag. */
  protected mouseMoveListener!: Key;
  /** Ends a drag. */
  protected mouseUpListener!: Key;

  /** Hue and saturation run from 0 to 1, and value to 255. */
  private hsv!: number[];
  private square?: HTMLElement;
  private squareHandle?: HTMLElement;
  private valueHandle?: HTMLElement;
  private typing: InputHandler | null = null;
  private cancelListener: Key = null;

  /** @param initialColor By default red. */
  constructor(domHelper?: DomHelper | null, initialColor?: string, className?: string) {
    super(domHelper);
    this.setColorInternal(initialColor || '#f00');
    this.className = className || getCssName('goog-hsv-palette');
  }

  override canDecorate(element: Element): boolean {
    return false;
  }

  override createDom(): void {
    /** @desc The name of a field in which a colour is typed as a hexadecimal number. */
    const MSG_HSV_PALETTE_HEX_COLOR_ = getMsg('Hex color');
    const helper = this.getDomHelper();
    const base = this.className;
    const part = (className: string, child?: Element) =>
      helper.createDom('DIV', className, child) as HTMLElement;
    const input = helper.createDom('INPUT', {
      'class': getCssName(base, 'input'),
      'aria-label': MSG_HSV_PALETTE_HEX_COLOR_,
      'type': 'text',
      'dir': 'ltr',
      'spellcheck': false,
    });
    this.squareHandle = part(getCssName(base, 'hs-handle'));
    const parts = [
      part(getCssName(base, 'hs-backdrop')),
      (this.square = part(getCssName(base, 'hs-image'), this.squareHandle)),
      (this.valueBackgroundImageElement = part(getCssName(base, 'v-image'))),
      (this.valueHandle = part(getCssName(base, 'v-handle'))),
      (this.swatchElement = part(getCssName(base, 'swatch'))),
      helper.createDom('LABEL', null, (this.inputElement = input)),
    ];
    this.setElementInternal(helper.createDom('DIV', base, parts));
  }

  override enterDocument(): void {
    super.enterDocument();
    this.updateUi();
    this.typing ||= new InputHandler(this.inputElement);
    this.getHandler()
      .listen(this.getElement(), [DomEvent.MOUSEDOWN, DomEvent.TOUCHSTART], this.handleMouseDown)
      .listen(this.typing, InputEventType.INPUT, this.handleInput);
  }

  /** The colour, as `#rrggbb`. */
  getColor(): string {
    return this.color;
  }

  /** The opacity, from 0 to 1. Here it is always 1. */
  getAlpha(): number {
    return 1;
  }

  /** Sets the colour, given as CSS. */
  setColor(css: string, isSilent?: boolean): void {
    if (css == this.color) return;
    this.setColorInternal(css);
    this.updateUi();
    if (!isSilent) this.dispatchEvent(EventType.ACTION);
  }

  /** Sets those that are given: hue and saturation from 0 to 1, and value from 0 to 255. */
  setHsv(hue?: number | null, saturation?: number | null, value?: number | null): void {
    if ((hue ?? saturation ?? value) == null) return;
    const hsv = (this.hsv = [hue, saturation, value].map(
      (given, index) => given ?? this.hsv[index],
    ));
    this.color = color.hsvArrayToHex([hsv[0] * 360, hsv[1], hsv[2]]);
    this.updateUi();
    this.dispatchEvent(EventType.ACTION);
  }

  /** Notes the colour, without touching the markup. */
  protected setColorInternal(css: string): void {
    this.color = color.parse(css).hex;
    this.hsv = color.rgbArrayToHsv(color.hexToRgb(this.color));
    this.hsv[0] /= 360;
  }

  /** Shows the colour. */
  protected updateUi(): void {
    if (!this.isInDocument()) return;
    const [hue, saturation, value] = [this.hsv[0], this.hsv[1], this.hsv[2]];
    const square = this.square!;
    const handle = this.squareHandle!;
    // The picture is never mirrored, though positions count from the right.
    const isRtl = this.isRightToLeft();
    const x = square.offsetWidth * hue;
    bidi.setPosition(
      handle,
      (isRtl ? square.offsetWidth - x : x) - Math.ceil(handle.offsetWidth / 2),
      square.offsetHeight * (1 - saturation) - Math.ceil(handle.offsetHeight / 2),
      isRtl,
    );
    const strip = this.valueBackgroundImageElement!;
    placeOnStrip(this.valueHandle!, strip, value);
    style.setOpacity(square, value / 255);
    style.setStyle(strip, 'background-color', color.hsvToHex(hue * 360, saturation, 255));
    style.setStyle(this.swatchElement, {
      'background-color': this.color,
      'color': value < 128 ? '#fff' : '#000',
    });
    this.updateInput();
  }

  /** Writes the colour in the field, unless what is typed there means the same. */
  protected updateInput(): void {
    const input = this.inputElement as HTMLInputElement;
    if (hexOrNull(input.value) != this.color) input.value = this.color;
  }

  /** Takes the colour from the field, once that holds six hexadecimal digits. */
  protected handleInput(event: GoogEvent | null): void {
    const typed = (this.inputElement as HTMLInputElement).value;
    if (/^#?[\da-f]{6}$/i.test(typed)) this.setColor(typed);
  }

  /** Starts a drag, if a mouse or a touch has come down on the square or the strip. */
  protected handleMouseDown(event: BrowserEvent): void {
    const target = event.target;
    const strip = this.valueBackgroundImageElement!;
    if (target == this.square || target == this.squareHandle)
      this.track_(event, this.square!, (x, y) => this.setHsv(x, y, null));
    else if (target == strip || target == this.valueHandle)
      this.track_(event, strip, (x, y) => this.setHsv(null, null, Math.round(255 * y)));
  }

  /** Ends a drag. */
  protected handleMouseUp(event: GoogEvent | null): void {
    this.stopTracking();
  }

  /** @internal Tells `pick` where in `area` the pointer is until it lifts, from 0 to 1 rightwards and upwards. */
  protected track_(press: BrowserEvent, area: Element, pick: (x: number, y: number) => void): void {
    const {left, top, width, height} = style.getBounds(area);
    const move = (event: BrowserEvent): void => {
      event.preventDefault();
      const scroll = this.getDomHelper().getDocumentScroll();
      pick(
        clamp(scroll.x + event.clientX - left, 0, width) / width,
        clamp(top + height - scroll.y - event.clientY, 0, height) / height,
      );
    };
    this.stopTracking();
    const doc = this.getDomHelper().getDocument();
    const isTouch = press.type == DomEvent.TOUCHSTART;
    const endOn = (type: string) => listen(doc, type, this.handleMouseUp, false, this);
    this.mouseMoveListener = listen(doc, isTouch ? DomEvent.TOUCHMOVE : DomEvent.MOUSEMOVE, move, {
      passive: false,
    });
    this.mouseUpListener = endOn(isTouch ? DomEvent.TOUCHEND : DomEvent.MOUSEUP);
    if (isTouch) this.cancelListener = endOn(DomEvent.TOUCHCANCEL);
    move(press);
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.stopTracking();
    this.typing?.dispose();
    this.valueBackgroundImageElement = this.swatchElement = this.inputElement = undefined!;
  }

  private stopTracking(): void {
    [this.mouseMoveListener, this.mouseUpListener, this.cancelListener].forEach((key) =>
      unlistenByKey(key),
    );
  }
}
