/**
 * @fileoverview Telling when a window moves between a normal screen and a dense one.
 * @provide goog.labs.style.PixelDensityMonitor = PixelDensityMonitor
 * @provide goog.labs.style.PixelDensityMonitor.Density
 * @provide goog.labs.style.PixelDensityMonitor.EventType
 */

import type {DomHelper} from '../../dom/dom.js';
import {getUniqueId} from '../../events/events.js';
import {EventTarget as GoogEventTarget} from '../../events/eventtarget.js';

/** How many pixels of the screen make one of CSS: `HIGH` is 1.5 or more. */
export enum Density {
  NORMAL = 1,
  HIGH = 2,
}

/** The event of a `PixelDensityMonitor`. */
export const EventType: {readonly CHANGE: string} = {CHANGE: getUniqueId('change')};

/** Once started, sends `CHANGE` when the density does. */
export class PixelDensityMonitor extends GoogEventTarget {
  private readonly view: Window;
  private readonly query: MediaQueryList | undefined;
  private density: Density;
  private isStarted: boolean = false;
  private readonly onChange: () => void = () => {
    const before = this.density;
    this.density = this.getDensity();
    if (this.density != before) this.dispatchEvent(EventType.CHANGE);
  };

  constructor(domHelper?: DomHelper) {
    super();
    this.view = domHelper ? domHelper.getWindow() : window;
    this.density = this.getDensity();
    this.query = this.view.matchMedia?.(
      '(min-resolution: 1.5dppx), (-webkit-min-device-pixel-ratio: 1.5)',
    );
  }

  /** Starts watching. */
  start(): void {
    // Until Safari 14, a query was no event target.
    if (this.query?.addEventListener) this.query.addEventListener('change', this.onChange);
    else this.query?.addListener?.(this.onChange);
    this.isStarted = true;
  }

  /** The density of the window's screen. */
  getDensity(): Density {
    return this.view.devicePixelRatio >= 1.5 ? Density.HIGH : Density.NORMAL;
  }

  /** Stops watching. */
  protected override disposeInternal(): void {
    const query = this.isStarted ? this.query : null;
    if (query?.removeEventListener) query.removeEventListener('change', this.onChange);
    else query?.removeListener?.(this.onChange);
    super.disposeInternal();
  }
}
