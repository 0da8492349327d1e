/**
 * @fileoverview A round meter with a needle.
 * @provide goog.ui.Gauge = Gauge
 */

import {getCssName} from '../../base/base.js';
import * as aria from '../a11y/aria/aria.js';
import {State as AriaState} from '../a11y/aria/attributes.js';
import {Role} from '../a11y/aria/roles.js';
import type {DomHelper} from '../dom/dom.js';
import * as events from '../events/events.js';
import {Animation as GoogAnimation, EventType as AnimationEventType} from '../fx/animation.js';
import type {AnimationEvent as GoogAnimationEvent} from '../fx/animation.js';
import {inAndOut} from '../fx/easing.js';
import type {AbstractGraphics} from '../graphics/abstractgraphics.js';
import {Font} from '../graphics/font.js';
import {createGraphics} from '../graphics/graphics.js';
import type {GroupElement} from '../graphics/groupelement.js';
import {Path} from '../graphics/path.js';
import {SolidFill} from '../graphics/solidfill.js';
import {clamp} from '../math/math.js';
import {angleAt, Dial} from './_dial.js';
import type {TextLine} from './_dial.js';
import {Component} from './component.js';
import {GaugeTheme} from './gaugetheme.js';

const SWING_MS = 400;
/** How far the needle may pass either end, as a share of the scale. */
const OVERSHOOT = 0.02;

/** Its titles name it for a screen reader, unless its element has a name of its own. */
export class Gauge extends Component {
  private readonly width: number;
  private readonly height: number;
  private readonly surface: AbstractGraphics;
  private readonly bands: Array<{from: number; to: number; color: string}> = [];
  private minimum: number = 0;
  private maximum: number = 100;
  private value: number = 0;
  private valueText: string = '';
  private sections: number = 5;
  private stepsPerSection: number = 2;
  private labels: string[] | null = null;
  private upperTitle: string = '';
  private lowerTitle: string = '';
  /** The `aria-label` that the titles last gave it. */
  private ownLabel: string = '';
  private titleFont: Font | null = null;
  private valueFont: Font | null = null;
  private theme: GaugeTheme = new GaugeTheme();
  private dial: Dial | null = null;
  private needleGroup: GroupElement | null = null;
  /** Where the needle is now, as a share of the scale. */
  private needleShare: number | null = null;
  private swing: GoogAnimation | null = null;

  /** The size is in pixels. */
  constructor(width: number, height: number, domHelper?: DomHelper) {
    super(domHelper);
    this.width = width;
    this.height = height;
    this.surface = createGraphics(width, height, null, null, domHelper);
  }

  override createDom(): void {
    const picture = this.surface.getElement();
    this.setElementInternal(
      this.getDomHelper().createDom('DIV', getCssName('goog-gauge'), picture),
    );
  }

  override enterDocument(): void {
    super.enterDocument();
    aria.setRole(this.getElement()!, Role.PROGRESSBAR);
    this.announce(AriaState.LIVE, 'polite');
    this.announce(AriaState.VALUEMIN, this.minimum);
    this.announce(AriaState.VALUEMAX, this.maximum);
    this.announce(AriaState.VALUENOW, this.value);
    this.draw();
  }

  override exitDocument(): void {
    super.exitDocument();
    this.swing?.stop(true);
  }

  /** The value at the start of the scale. At first 0. */
  getMinimum(): number {
    return this.minimum;
  }

  /** Set it before the value, and before rendering or `redraw`. */
  setMinimum(minimum: number): void {
    this.minimum = minimum;
    this.announce(AriaState.VALUEMIN, minimum);
  }

  /** The value at the end of the scale. At first 100. */
  getMaximum(): number {
    return this.maximum;
  }

  /** Set it before the value, and before rendering or `redraw`. */
  setMaximum(maximum: number): void {
    this.maximum = maximum;
    this.announce(AriaState.VALUEMAX, maximum);
  }

  /** Swings the needle to a value, or puts it there if that is the first. `text` is shown under the hub. */
  setValue(value: number, text?: string): void {
    this.value = value;
    this.valueText = text || '';
    this.stopSwing();
    if (this.needleShare === null) this.drawNeedle(this.shareOf(value));
    else this.startSwing(this.needleShare, this.shareOf(value));
    this.announce(AriaState.VALUENOW, value);
  }

  /** Divides the scale into `sections` by long ticks, and each of those into `steps` by short ones. */
  setTicks(sections: number, steps: number): void {
    this.sections = Math.max(sections, 1);
    this.stepsPerSection = Math.max(steps, 1);
    this.draw();
  }

  /** Labels the long ticks, from the start of the scale. */
  setMajorTickLabels(labels: string[] | null): void {
    this.labels = labels;
    this.draw();
  }

  /** Sets the text above the hub. */
  setTitleTop(title: string): void {
    this.upperTitle = title;
    this.draw();
  }

  /** Sets the text below the hub. */
  setTitleBottom(title: string): void {
    this.lowerTitle = title;
    this.draw();
  }

  /** With null, a font is chosen to suit the face as it is when the text is next drawn. */
  setTitleFont(font: Font | null): void {
    this.titleFont = font;
    this.draw();
  }

  /** With null, a font is chosen to suit the face as it is when the text is next drawn. */
  setValueFont(font: Font | null): void {
    this.valueFont = font;
    this.drawNeedle(this.needleShare);
  }

  /** With null, it has the default colours. */
  setTheme(theme: GaugeTheme | null): void {
    this.theme = theme || new GaugeTheme();
    this.draw();
  }

  /** Colours the scale between two values. */
  addBackgroundColor(from: number, to: number, color: string): void {
    this.bands.push({from, to, color});
    this.draw();
  }

  /** Draws everything anew. */
  redraw(): void {
    this.draw();
  }

  protected override disposeInternal(): void {
    this.stopSwing();
    this.surface.dispose();
    super.disposeInternal();
  }

  /** Apart from `redraw`, so that an override of that may call the setters. */
  private draw(): void {
    if (!this.isInDocument()) return;
    this.surface.clear();
    this.needleGroup = null;
    const dial = (this.dial = this.drawFace());
    this.bands.forEach(({from, to, color}) =>
      this.surface.drawPath(
        dial.band(this.angleOf(from), this.angleOf(to)),
        null,
        new SolidFill(color),
      ),
    );
    if (this.upperTitle || this.lowerTitle) {
      const font = (this.titleFont ||= new Font(dial.part(0.16), 'arial'));
      const color = this.theme.getTitleColor();
      this.write(this.upperTitle, dial.lineAt(-0.35), font, color);
      this.write(this.lowerTitle, dial.lineAt(0.35), font, color);
    }
    this.drawScale(dial);
    this.drawNeedle(this.needleShare);
    this.nameByTitles();
  }

  private shareOf(value: number): number {
    return clamp((value - this.minimum) / (this.maximum - this.minimum), -OVERSHOOT, 1 + OVERSHOOT);
  }

  private angleOf(value: number): number {
    return angleAt(this.shareOf(value));
  }

  /** Draws the rim and the face, and gives the circle within their outlines. */
  private drawFace(): Dial {
    const radius = Math.round(0.45 * Math.min(this.width, this.height));
    const {x, y} = new Dial(this.width, this.height, radius);
    const rim = this.theme.getExternalBorderStroke();
    this.surface.drawCircle(x, y, radius, rim, this.theme.getExternalBorderFill(x, y, radius));
    const inner = Math.round((radius - Number(rim.getWidth())) * 0.9);
    const edge = this.theme.getInternalBorderStroke();
    this.surface.drawCircle(x, y, inner, edge, this.theme.getInternalBorderFill(x, y, inner));
    return new Dial(this.width, this.height, inner - 2 * Number(edge.getWidth()));
  }

  private drawScale(dial: Dial): void {
    const count = this.sections * this.stepsPerSection;
    const step = (this.maximum - this.minimum) / count;
    const font = new Font(dial.part(0.14), 'arial');
    const color = this.theme.getTickLabelColor();
    const longTicks = new Path();
    const shortTicks = new Path();
    for (let at = 0; at <= count; at++) {
      const angle = this.angleOf(this.minimum + at * step);
      const isLong = at % this.stepsPerSection === 0;
      dial.addTick(isLong ? longTicks : shortTicks, angle, isLong);
      const label = this.labels?.[at / this.stepsPerSection] || '';
      if (isLong) this.write(label, dial.labelLine(angle, font.size), font, color);
    }
    this.surface.drawPath(shortTicks, this.theme.getMinorTickStroke(), null);
    this.surface.drawPath(longTicks, this.theme.getMajorTickStroke(), null);
  }

  /** Puts the needle at a share of the scale, with the value's text. */
  private drawNeedle(share: number | null): void {
    this.needleShare = share;
    const dial = this.dial;
    if (!dial || !this.isInDocument()) return;
    this.needleGroup?.clear();
    const group = this.needleGroup || (this.needleGroup = this.surface.createGroup());
    if (this.valueText) {
      if (!this.valueFont) (this.valueFont = new Font(dial.part(0.18), 'arial')).bold = true;
      this.write(
        this.valueText,
        dial.lineAt(0.75),
        this.valueFont,
        this.theme.getValueColor(),
        group,
      );
    }
    const {x, y} = dial;
    const hub = dial.part(0.15);
    const needle = dial.needle(angleAt(share ?? 0));
    this.surface.drawPath(
      needle,
      this.theme.getNeedleStroke(),
      this.theme.getNeedleFill(x, y, hub),
      group,
    );
    this.surface.drawCircle(
      x,
      y,
      hub,
      this.theme.getHingeStroke(),
      this.theme.getHingeFill(x, y, hub),
      group,
    );
  }

  private write(
    text: string,
    line: TextLine,
    font: Font,
    color: string,
    group?: GroupElement,
  ): void {
    if (!text) return;
    const {left, right, y, align} = line;
    const fill = new SolidFill(color);
    this.surface.drawTextOnLine(text, left, y, right, y, align, font, null, fill, group);
  }

  private startSwing(from: number, to: number): void {
    const swing = (this.swing = new GoogAnimation([from], [to], SWING_MS, inAndOut));
    const frames = [AnimationEventType.BEGIN, AnimationEventType.ANIMATE, AnimationEventType.END];
    events.listen(swing, frames, (event: GoogAnimationEvent) => this.drawNeedle(event.x));
    events.listen(swing, AnimationEventType.END, () => this.stopSwing());
    swing.play(false);
  }

  private stopSwing(): void {
    if (!this.swing) return;
    events.removeAll(this.swing);
    this.swing.stop(false);
    this.swing = null;
  }

  private announce(state: AriaState, value: string | number): void {
    const element = this.getElement();
    if (element) aria.setState(element, state, value);
  }

  private nameByTitles(): void {
    const element = this.getElement()!;
    const label = [this.upperTitle, this.lowerTitle].filter(Boolean).join(' ');
    if (label === this.ownLabel || aria.getLabel(element) !== this.ownLabel) return;
    aria.setLabel(element, (this.ownLabel = label));
  }
}
