/**
 * @fileoverview A chart that a server draws from the parameters of an image's address.
 * @provide goog.ui.ServerChart = ServerChart
 * @provide goog.ui.ServerChart.AxisDisplayType
 * @provide goog.ui.ServerChart.ChartType
 * @provide goog.ui.ServerChart.EncodingType
 * @provide goog.ui.ServerChart.Event
 * @provide goog.ui.ServerChart.LegendPosition
 * @provide goog.ui.ServerChart.MaximumValue
 * @provide goog.ui.ServerChart.MultiAxisAlignment
 * @provide goog.ui.ServerChart.MultiAxisType
 * @provide goog.ui.ServerChart.UriParam
 * @provide goog.ui.ServerChart.UriTooLongEvent
 */

import {getCssName} from '../../base/base.js';
import {assert} from '../asserts/asserts.js';
import {assertIsHtmlImageElement} from '../asserts/dom.js';
import type {DomHelper} from '../dom/dom.js';
import {Uri} from '../uri/uri.js';
import {encodeSeries, Scale} from './_chart-data.js';
import {ChartType, EncodingType, UriParam} from './_chart-enums.js';
import type {
  AxisDisplayType,
  LegendPosition,
  MultiAxisAlignment,
  MultiAxisType,
} from './_chart-enums.js';
import {UriTooLongEvent} from './_chart-events.js';
import {Component} from './component.js';

export {CHART_VALUES, CHART_VALUES_EXTENDED, EXTENDED_UPPER_BOUND} from './_chart-data.js';
export * from './_chart-enums.js';
export {ChartEvent as Event, UriTooLongEvent} from './_chart-events.js';

/** The colour of an area: `bg` is the background, and `c` the chart. The effect `s` is solid. */
export type Fill = {area?: string; effect?: string; color: string};

/** Lists of settings, by the number of their axis. */
type ByAxis = {[axis: number]: any[]};

const isGiven = (value: unknown): boolean => value !== undefined;

/**
 * An image whose address describes a chart. After a change, call `updateChart`. Colours are six
 * hexadecimal digits. Google has closed its server, so give the address of a compatible one.
 */
export class ServerChart extends Component {
  /** The default server. */
  static CHART_SERVER_SCHEME_INDEPENDENT_URI: string = '//chart.googleapis.com/chart';
  static CHART_SERVER_HTTP_URI: string = 'http://chart.googleapis.com/chart';
  static CHART_SERVER_HTTPS_URI: string = 'https://chart.googleapis.com/chart';
  /** @deprecated Use `CHART_SERVER_HTTPS_URI`. */
  static CHART_SERVER_URI: string = 'http://chart.googleapis.com/chart';
  /** The fraction of the height at which values are drawn when they are all the same. */
  static DEFAULT_NORMALIZATION: number = 0.5;

  private uri: Uri;
  private lengthLimit: number = 2048;
  private encoding: EncodingType = EncodingType.AUTOMATIC;
  private readonly scale: Scale = new Scale();
  private readonly series: (number | null)[][] = [];
  private readonly colors: string[] = [];
  private readonly legends: string[] = [];
  private visibleCount: number | null = null;

  private title: string = '';
  private titleSize: number = 13.5;
  private titleColor: string = '333333';
  private gridX: number = 0;
  private gridY: number = 0;
  private xLabels: string[] = [];
  private leftLabels: string[] = [];
  private rightLabels: string[] = [];

  private readonly axes: MultiAxisType[] = [];
  private readonly axisTexts: ByAxis = {};
  private readonly axisPositions: ByAxis = {};
  private readonly axisRanges: ByAxis = {};
  private readonly axisStyles: ByAxis = {};

  constructor(
    type: ChartType,
    width?: number,
    height?: number,
    domHelper?: DomHelper | null,
    server?: string,
  ) {
    super(domHelper);
    this.uri = new Uri(server || ServerChart.CHART_SERVER_SCHEME_INDEPENDENT_URI);
    this.setType(type);
    this.setSize(width, height);
    // A slice's size is its distance from zero.
    if (this.isPieChart()) this.scale.least = 0;
  }

  /** Makes the image, with the title for its alternative text. */
  override createDom(): void {
    const size = this.getSize();
    const image = this.getDomHelper().createDom('IMG', {
      'src': this.getUri(),
      'class': getCssName('goog-serverchart-image'),
      'width': size[0],
      'height': size[1],
      'alt': this.title,
    });
    this.setElementInternal(image);
  }

  /** Has the image show the chart as it is now. */
  updateChart(): void {
    if (this.getElement()) this.showIn(this.getElement());
  }

  /** The image's address, with the data. Sends `URI_TOO_LONG` if no encoding fits. */
  getUri(): Uri {
    const fits = this.encoding
      ? this.writeData(this.encoding)
      : this.writeData(EncodingType.EXTENDED) || this.writeData(EncodingType.SIMPLE);
    if (!fits) this.dispatchEvent(new UriTooLongEvent(this.uri.toString()));
    return this.uri;
  }

  /** Replaces the address, and with it every parameter. */
  setUri(uri: Uri): void {
    this.uri = uri;
  }

  /** The length that the address must stay under. */
  getUriLengthLimit(): number {
    return this.lengthLimit;
  }

  /** Sets the length that the address must stay under. */
  setUriLengthLimit(limit: number): void {
    this.lengthLimit = limit;
  }

  /** Sets any parameter. */
  setParameterValue(name: UriParam, value: string): void {
    this.write(name, value);
  }

  /** Removes any parameter. */
  removeParameter(name: UriParam): void {
    this.uri.removeParameter(name);
  }

  /** The raw parameter for the grid. */
  getGridParameter(): string | undefined {
    return this.read(UriParam.GRID);
  }

  /** Sets the raw parameter for the grid. */
  setGridParameter(value: string): void {
    this.write(UriParam.GRID, value);
  }

  /** The raw parameter for markers. */
  getMarkerParameter(): string | undefined {
    return this.read(UriParam.MARKERS);
  }

  /** Sets the raw parameter for markers. */
  setMarkerParameter(value: string): void {
    this.write(UriParam.MARKERS, value);
  }

  /** The parameter `chp`, whose meaning depends on the kind of chart. */
  getMiscParameter(): string | undefined {
    return this.read(UriParam.MISC_PARAMS);
  }

  /** Sets the parameter `chp`. */
  setMiscParameter(value: string | number): void {
    this.write(UriParam.MISC_PARAMS, String(value));
  }

  /** The kind of chart. */
  getType(): ChartType {
    return this.read(UriParam.TYPE) as ChartType;
  }

  /** Sets the kind of chart. */
  setType(type: ChartType): void {
    this.write(UriParam.TYPE, type);
  }

  /** Tells whether the chart has bars. */
  isBarChart(): boolean {
    return /^b(r|[hv][gs])$/.test(this.getType());
  }

  /** Tells whether the chart has bars side by side. */
  isGroupedBarChart(): boolean {
    return /^b[hv]g$/.test(this.getType());
  }

  /** Tells whether the chart has bars end to end. */
  isStackedBarChart(): boolean {
    return /^b(r|[hv]s)$/.test(this.getType());
  }

  /** Tells whether the chart has bars that lie. */
  isHorizontalBarChart(): boolean {
    return /^b(r|h[gs])$/.test(this.getType());
  }

  /** Tells whether the chart has bars that stand. */
  isVerticalBarChart(): boolean {
    return /^bv[gs]$/.test(this.getType());
  }

  /** Tells whether the chart is a pie. */
  isPieChart(): boolean {
    return /^p[3c]?$/.test(this.getType());
  }

  /** Tells whether the chart has lines. */
  isLineChart(): boolean {
    return /^l([crs]|xy)$/.test(this.getType());
  }

  /** Tells whether the chart is a map. */
  isMap(): boolean {
    return /^t(uss|woc)?$/.test(this.getType());
  }

  /** The width and the height, as text. */
  getSize(): string[] {
    return this.read(UriParam.SIZE)!.split('x');
  }

  /** Sets the size in pixels, by default 300 by 150. */
  setSize(width?: number, height?: number): void {
    this.write(UriParam.SIZE, `${width || 300}x${height || 150}`);
  }

  /** Sets the margins, in pixels. */
  setMargins(left: number, right: number, top: number, bottom: number): void {
    this.write(UriParam.MARGINS, [left, right, top, bottom].join());
  }

  /**
   * The fills, each as `{area, effect, color}`. There are none if any is not solid.
   * @closure return {!Array<?Object>}
   */
  getBackgroundFill(): Fill[] {
    const fills = (this.read(UriParam.BACKGROUND_FILL) || '').split('|').map((text) => {
      const parts = text.split(',');
      return {area: parts[0], effect: parts[1], color: parts[2]};
    });
    return fills.every((fill) => fill.effect == 's') ? fills : [];
  }

  /**
   * Sets the fills. One without an area or an effect is given the background, and solid.
   * @closure param {?Array<?>} fills
   */
  setBackgroundFill(fills: Fill[]): void {
    const describe = (fill: Fill): string =>
      [(fill.area ||= 'bg'), (fill.effect ||= 's'), fill.color].join();
    this.setParameterValue(UriParam.BACKGROUND_FILL, fills.map(describe).join('|'));
  }

  /** Sets the title, which may have several lines. */
  setTitle(title: string): void {
    this.title = title;
    this.write(UriParam.TITLE, title.replace(/\n/g, '|'));
  }

  /** The size of the title's text. */
  getTitleSize(): number {
    return this.titleSize;
  }

  /** Sets the size of the title's text. */
  setTitleSize(size: number): void {
    this.titleSize = size;
    this.write(UriParam.TITLE_FORMAT, `${this.titleColor},${size}`);
  }

  /** The title's colour. */
  getTitleColor(): string {
    return this.titleColor;
  }

  /** Sets the title's colour. */
  setTitleColor(color: string): void {
    this.titleColor = color;
    this.write(UriParam.TITLE_FORMAT, `${color},${this.titleSize}`);
  }

  /** Sets the legend's texts. */
  setLegend(texts: string[]): void {
    this.write(UriParam.LEGEND, texts.join('|'));
  }

  /** The side on which the legend is. */
  getLegendPosition(): LegendPosition {
    return this.read(UriParam.LEGEND_POSITION) as LegendPosition;
  }

  /** Sets the side on which the legend is. */
  setLegendPosition(position: LegendPosition): void {
    this.write(UriParam.LEGEND_POSITION, position);
  }

  /** Into how many parts the grid cuts the width. */
  getGridX(): number {
    return this.gridX;
  }

  /** Has the grid cut the width into equal parts, or with 0 leave it whole. */
  setGridX(count: number): void {
    this.gridX = count;
    this.writeGrid();
  }

  /** Into how many parts the grid cuts the height. */
  getGridY(): number {
    return this.gridY;
  }

  /** Has the grid cut the height into equal parts, or with 0 leave it whole. */
  setGridY(count: number): void {
    this.gridY = count;
    this.writeGrid();
  }

  /** The labels along the x axis. */
  getXLabels(): string[] {
    return this.xLabels;
  }

  /** Sets the labels along the x axis. */
  setXLabels(labels: string[]): void {
    this.xLabels = labels;
    this.write(UriParam.X_LABELS, labels.join('|'));
  }

  /** The labels on the left, in the server's order, which is the reverse of the setter's. */
  getLeftLabels(): string[] {
    return this.leftLabels;
  }

  /** Sets the labels on the left. */
  setLeftLabels(labels: string[]): void {
    this.leftLabels = labels.slice().reverse();
    this.write(UriParam.LEFT_Y_LABELS, this.leftLabels.join('|'));
  }

  /** The labels on the right, in the server's order, which is the reverse of the setter's. */
  getRightLabels(): string[] {
    return this.rightLabels;
  }

  /** Sets the labels on the right. */
  setRightLabels(labels: string[]): void {
    this.rightLabels = labels.slice().reverse();
    this.write(UriParam.RIGHT_LABELS, this.rightLabels.join('|'));
  }

  /** Sets the width of a bar, and the gaps between bars and between groups, in pixels. */
  setBarSpaceWidths(width: number, barGap?: number, groupGap?: number): void {
    this.write(UriParam.BAR_HEIGHT, [width, barGap, groupGap].filter(isGiven).join());
  }

  /** Has the bars fill the chart, with these gaps between bars and between groups. */
  setAutomaticBarWidth(barGap?: number, groupGap?: number): void {
    this.write(UriParam.BAR_HEIGHT, ['a', barGap, groupGap].filter(isGiven).join());
  }

  /** Adds an axis, and returns its number. */
  addMultiAxis(side: MultiAxisType): number {
    const count = this.axes.push(side);
    this.write(UriParam.MULTI_AXIS_TYPES, this.axes.join());
    return count - 1;
  }

  /** The side of an axis, or of each. */
  getMultiAxisType(axis?: number): MultiAxisType | MultiAxisType[] {
    return axis === undefined ? this.axes : this.axes[axis];
  }

  /** The labels of an axis, or those of each by its number. */
  getMultiAxisLabelText(axis?: number): any {
    return oneOrAll(this.axisTexts, axis);
  }

  /** Sets the labels of an axis. */
  setMultiAxisLabelText(axis: number, labels: string[]): void {
    this.axisTexts[axis] = labels;
    this.writeByAxis(UriParam.MULTI_AXIS_LABEL_TEXT, this.axisTexts, ':|', '|');
  }

  /** Where the labels of an axis are, or those of each by its number. */
  getMultiAxisLabelPosition(axis?: number): any {
    return oneOrAll(this.axisPositions, axis);
  }

  /** Sets where the labels of an axis are. */
  setMultiAxisLabelPosition(axis: number, positions: number[]): void {
    this.axisPositions[axis] = positions;
    this.writeByAxis(UriParam.MULTI_AXIS_LABEL_POSITION, this.axisPositions, ',', ',');
  }

  /** The start, the end and any step of an axis, or those of each by its number. */
  getMultiAxisRange(axis?: number): any {
    return oneOrAll(this.axisRanges, axis);
  }

  /** Sets the numbers at the ends of an axis, and the step between its labels. */
  setMultiAxisRange(axis: number, start: number, end: number, step?: number): void {
    assert(start != end, 'Range start and end cannot be the same value.');
    assert(isFinite(start) && isFinite(end), 'Range start and end must be finite numbers.');
    this.axisRanges[axis] = [start, end, step].filter(isGiven);
    this.writeByAxis(UriParam.MULTI_AXIS_RANGE, this.axisRanges, ',', ',');
  }

  /** What `setMultiAxisLabelStyle` was given for an axis, or for each by its number. */
  getMultiAxisLabelStyle(axis?: number): any {
    return oneOrAll(this.axisStyles, axis);
  }

  /** Sets how an axis and its labels look. */
  setMultiAxisLabelStyle(
    axis: number,
    color: string,
    fontSize?: number,
    alignment?: MultiAxisAlignment,
    display?: AxisDisplayType,
  ): void {
    const size = isGiven(fontSize) || isGiven(alignment) ? fontSize || '' : undefined;
    this.axisStyles[axis] = [color, size, alignment, display || undefined].filter(isGiven);
    this.writeByAxis(UriParam.MULTI_AXIS_STYLE, this.axisStyles, ',', ',');
  }

  /** A series, or all of them. */
  getData(index?: number): any[] {
    return oneOrAll(this.series, index);
  }

  /** Adds a series, in which null is a gap. It can have a legend only if all before it do. */
  addDataSet(values: (number | null)[], color: string, legend?: string): void {
    this.scale.widen(values);
    if (legend !== undefined) {
      if (this.legends.length < this.series.length)
        throw new Error('Cannot start adding legends text after first element.');
      this.addLegends([legend]);
    }
    this.series.push(values);
    this.addColors([color]);
  }

  /**
   * Adds the weights of a Venn diagram: A, B and A∩B for two circles, or for three A, B, C, A∩B,
   * A∩C, B∩C and A∩B∩C. A list of three gets a 0 for C.
   */
  setVennSeries(weights: number[], legends?: string[], colors?: string[]): void {
    if (this.getType() != ChartType.VENN)
      throw new Error('Can only set a weight function for a Venn diagram.');
    this.scale.widen(weights);
    if (legends) this.addLegends(legends);
    if (weights.length == 3) weights.splice(2, 0, 0);
    this.series.push(weights);
    if (colors) this.addColors(colors);
  }

  /** Removes the series, with their colours and legends. The scale stays. */
  clearDataSets(): void {
    this.series.length = this.colors.length = this.legends.length = 0;
    this.uri.removeParameter(UriParam.LEGEND_TEXTS);
    this.uri.removeParameter(UriParam.DATA_COLORS);
    this.uri.removeParameter(UriParam.DATA);
  }

  /** How many of the series are drawn, or null for all. */
  getNumVisibleDataSets(): number | null {
    return this.visibleCount;
  }

  /** Draws only the first series. Markers can still use the others. */
  setNumVisibleDataSets(count: number | null): void {
    this.visibleCount = count;
  }

  /** The bottom of the scale. */
  getMinValue(): number {
    return this.scale.least;
  }

  /** Sets the bottom of the scale. A series that is added later may lower it. */
  setMinValue(value: number): void {
    this.scale.least = value;
  }

  /** The top of the scale. */
  getMaxValue(): number {
    return this.scale.greatest;
  }

  /** Sets the top of the scale. A series that is added later may raise it. */
  setMaxValue(value: number): void {
    this.scale.greatest = value;
  }

  /** Has the server do the scaling, which takes the text encoding. */
  setDataScaling(minimum: number, maximum: number): void {
    this.encoding = EncodingType.TEXT;
    this.write(UriParam.DATA_SCALING, `${minimum},${maximum}`);
  }

  /** How the data is written. */
  getEncodingType(): EncodingType {
    return this.encoding;
  }

  /** Sets how the data is written. */
  setEncodingType(encoding: EncodingType): void {
    this.encoding = encoding;
  }

  /** Shows the chart in an `img` element. */
  protected override decorateInternal(image: Element): void {
    this.showIn(image);
    this.setElementInternal(image);
  }

  private showIn(image: Element | null): void {
    assertIsHtmlImageElement(image).src = this.getUri().toString();
  }

  private read(name: UriParam): string | undefined {
    return this.uri.getParameterValue(name);
  }

  private write(name: UriParam, value: string): void {
    this.uri.setParameterValue(name, value);
  }

  private writeGrid(): void {
    this.write(UriParam.GRID, [this.gridX, this.gridY].map((count) => count && 100 / count).join());
  }

  private writeByAxis(name: UriParam, lists: ByAxis, afterNumber: string, between: string): void {
    const texts = this.axes.map(
      (_side, at) => lists[at] && at + afterNumber + lists[at].join(between),
    );
    this.write(name, texts.filter(Boolean).join('|'));
  }

  /** Tells whether the address then fits. */
  private writeData(encoding: EncodingType): boolean {
    const data = encodeSeries(this.series, encoding, this.scale, ServerChart.DEFAULT_NORMALIZATION);
    this.write(UriParam.DATA, `${encoding}${this.visibleCount ?? ''}:${data}`);
    return this.uri.toString().length < this.lengthLimit;
  }

  private addLegends(texts: string[]): void {
    texts.forEach((text) => this.legends.push(text));
    this.write(UriParam.LEGEND_TEXTS, this.legends.join('|'));
  }

  private addColors(colors: string[]): void {
    colors.forEach((color) => this.colors.push(color));
    this.write(UriParam.DATA_COLORS, this.colors.join());
  }
}

function oneOrAll(lists: ByAxis, index: number | undefined): any {
  return index === undefined ? lists : lists[index];
}
