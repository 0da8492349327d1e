/** @fileoverview The vocabulary of the Google Image Charts protocol. */

/* eslint-disable @typescript-eslint/no-duplicate-enum-values */

/** How numbers are written in the address. `AUTOMATIC` is `EXTENDED` while that fits, then `SIMPLE`. */
export enum EncodingType {
  AUTOMATIC = '',
  EXTENDED = 'e',
  SIMPLE = 's',
  TEXT = 't',
}

/** The kinds of chart. */
export enum ChartType {
  BAR = 'br',
  CLOCK = 'cf',
  CONCENTRIC_PIE = 'pc',
  FILLEDLINE = 'lr',
  FINANCE = 'lfi',
  GOOGLEOMETER = 'gom',
  HORIZONTAL_GROUPED_BAR = 'bhg',
  HORIZONTAL_STACKED_BAR = 'bhs',
  LINE = 'lc',
  MAP = 't',
  MAPUSA = 'tuss',
  MAPWORLD = 'twoc',
  PIE = 'p',
  PIE3D = 'p3',
  RADAR = 'rs',
  SCATTER = 's',
  SPARKLINE = 'ls',
  VENN = 'v',
  VERTICAL_GROUPED_BAR = 'bvg',
  VERTICAL_STACKED_BAR = 'bvs',
  XYLINE = 'lxy',
}

/** The side on which an axis is. */
export enum MultiAxisType {
  X_AXIS = 'x',
  LEFT_Y_AXIS = 'y',
  RIGHT_Y_AXIS = 'r',
  TOP_AXIS = 't',
}

/** How an axis's labels are aligned. */
export enum MultiAxisAlignment {
  ALIGN_LEFT = -1,
  ALIGN_CENTER = 0,
  ALIGN_RIGHT = 1,
}

/** The side on which the legend is. */
export enum LegendPosition {
  TOP = 't',
  BOTTOM = 'b',
  LEFT = 'l',
  RIGHT = 'r',
}

/** What is drawn of an axis. */
export enum AxisDisplayType {
  LINE_AND_TICKS = 'lt',
  LINE = 'l',
  TICKS = 't',
}

/** The server's limits, in pixels. */
export enum MaximumValue {
  WIDTH = 1000,
  HEIGHT = 1000,
  MAP_WIDTH = 440,
  MAP_HEIGHT = 220,
  TOTAL_AREA = 300000,
}

/** The server's parameters. */
export enum UriParam {
  BACKGROUND_FILL = 'chf',
  BAR_HEIGHT = 'chbh',
  DATA = 'chd',
  DATA_COLORS = 'chco',
  DATA_LABELS = 'chld',
  DATA_SCALING = 'chds',
  DIGITAL_SIGNATURE = 'sig',
  GEOGRAPHICAL_REGION = 'chtm',
  GRID = 'chg',
  LABEL_COLORS = 'chlc',
  LEFT_Y_LABELS = 'chly',
  LEGEND = 'chdl',
  LEGEND_POSITION = 'chdlp',
  LEGEND_TEXTS = 'chdl',
  LINE_STYLES = 'chls',
  MARGINS = 'chma',
  MARKERS = 'chm',
  MISC_PARAMS = 'chp',
  MULTI_AXIS_LABEL_POSITION = 'chxp',
  MULTI_AXIS_LABEL_TEXT = 'chxl',
  MULTI_AXIS_RANGE = 'chxr',
  MULTI_AXIS_STYLE = 'chxs',
  MULTI_AXIS_TYPES = 'chxt',
  RIGHT_LABELS = 'chlr',
  RIGHT_LABEL_POSITIONS = 'chlrp',
  SIZE = 'chs',
  TITLE = 'chtt',
  TITLE_FORMAT = 'chts',
  TYPE = 'cht',
  X_AXIS_STYLE = 'chx',
  X_LABELS = 'chl',
}
