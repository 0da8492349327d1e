/**
 * @fileoverview The colours of a gauge.
 * @provide goog.ui.GaugeTheme = GaugeTheme
 */

import type {Fill} from '../graphics/fill.js';
import {LinearGradient} from '../graphics/lineargradient.js';
import {SolidFill} from '../graphics/solidfill.js';
import {Stroke} from '../graphics/stroke.js';

const sheen = (x: number, y: number, radius: number, light: string, dark: string): Fill =>
  new LinearGradient(x + radius, y - radius, x - radius, y + radius, light, dark);

/** Override its methods for another look. A fill is asked for with the centre and radius of its circle. */
export class GaugeTheme {
  /** The rim's outline. */
  getExternalBorderStroke(): Stroke {
    return new Stroke(1, '#333333');
  }

  /** The rim. */
  getExternalBorderFill(x: number, y: number, radius: number): Fill {
    return sheen(x, y, radius, '#f7f7f7', '#cccccc');
  }

  /** The face's outline. */
  getInternalBorderStroke(): Stroke {
    return new Stroke(2, '#e0e0e0');
  }

  /** The face. */
  getInternalBorderFill(x: number, y: number, radius: number): Fill {
    return new SolidFill('#f7f7f7');
  }

  /** The long ticks. */
  getMajorTickStroke(): Stroke {
    return new Stroke(2, '#333333');
  }

  /** The short ticks. */
  getMinorTickStroke(): Stroke {
    return new Stroke(1, '#666666');
  }

  /** The needle's outline. */
  getNeedleStroke(): Stroke {
    return new Stroke(1, '#c63310');
  }

  /** The needle. The circle is the hub's. */
  getNeedleFill(x: number, y: number, radius: number): Fill {
    return new SolidFill('#dc3912', 0.7);
  }

  /** The hub's outline. */
  getHingeStroke(): Stroke {
    return new Stroke(1, '#666666');
  }

  /** The hub. */
  getHingeFill(x: number, y: number, radius: number): Fill {
    return sheen(x, y, radius, '#4684ee', '#3776d6');
  }

  /** The titles. */
  getTitleColor(): string {
    return '#333333';
  }

  /** The text of the value. */
  getValueColor(): string {
    return 'black';
  }

  /** The labels of the long ticks. */
  getTickLabelColor(): string {
    return '#333333';
  }
}
