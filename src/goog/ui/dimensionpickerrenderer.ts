/**
 * @fileoverview The markup of a dimension picker.
 * @provide goog.ui.DimensionPickerRenderer = DimensionPickerRenderer
 */

import {getCssName, getMsg} from '../../base/base.js';
import {Announcer} from '../a11y/aria/announcer.js';
import {LivePriority} from '../a11y/aria/livepriority.js';
import * as dom from '../dom/dom.js';
import {enforceLtrInText} from '../i18n/bidi.js';
import {instanceOf} from '../singleton/_instances.js';
import * as style from '../style/style.js';
import type {Control} from './control.js';
import {ControlRenderer} from './controlrenderer.js';
import type {DimensionPicker} from './dimensionpicker.js';

/** The side of a cell, which `css/dimensionpicker.css` makes one em. */
const CELL_PIXELS = 18;
/** Room for a horizontal scrollbar. */
const BOTTOM_MARGIN = 20;

/** The layers of the grid, in their order. */
enum Layer {
  /** Reaches past the grid, so that the mouse can make that grow. */
  CATCHER = 0,
  PLAIN = 1,
  HIGHLIGHT = 2,
}

function styleOf(root: Element | null, layer: Layer): CSSStyleDeclaration {
  return (root!.firstChild!.childNodes[layer] as HTMLElement).style;
}

function setCells(inline: CSSStyleDeclaration, columns: number, rows: number): void {
  inline.width = columns + 'em';
  inline.height = rows + 'em';
}

/** Holds a popup by its right edge, so that it grows to the left. */
function holdByRightEdge(popup: Element | null): void {
  if (!style.getStyle(popup, 'right')) {
    const {x} = style.getPosition(popup);
    const {width} = style.getSize(popup);
    const page = style.getBounds(style.getClientViewportElement(popup));
    if (x && width) style.setStyle(popup, 'right', page.width - x - width + 'px');
  }
  style.setStyle(popup, 'left', '');
}

/** A grid in three layers, over a line that gives the size. The size is also announced. */
export class DimensionPickerRenderer extends ControlRenderer {
  static override CSS_CLASS: string = getCssName('goog-dimension-picker');

  private announcer?: Announcer;

  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): DimensionPickerRenderer {
    return instanceOf(DimensionPickerRenderer);
  }

  override getCssClass(): string {
    return DimensionPickerRenderer.CSS_CLASS;
  }

  override createDom(picker: Control): Element {
    const attributes = {'class': this.getClassNames(picker).join(' '), 'aria-hidden': 'true'};
    return this.fill(picker as DimensionPicker, picker.getDomHelper().createDom('DIV', attributes));
  }

  /** Accepts an empty `div`. */
  override canDecorate(element: Element): boolean {
    return element.tagName == 'DIV' && !element.firstChild;
  }

  override decorate(picker: Control, element: Element): Element | null {
    super.decorate(picker, element);
    return this.fill(picker as DimensionPicker, element);
  }

  override initializeDom(control: Control): void {
    const picker = control as DimensionPicker;
    super.initializeDom(picker);
    const {width, height} = picker.getValue();
    this.setHighlightedSize(picker, width, height);
    this.positionMouseCatcher(picker);
  }

  /** The element that holds the layers. */
  getMouseMoveElement(picker: DimensionPicker): Element | null {
    return picker.getElement()!.firstChild as Element;
  }

  /** The number of columns that so many pixels reach into. */
  getGridOffsetX(picker: DimensionPicker, x: number): number {
    return Math.min(Math.ceil(x / CELL_PIXELS), picker.maxColumns);
  }

  /** The number of rows that so many pixels reach into. */
  getGridOffsetY(picker: DimensionPicker, y: number): number {
    return Math.min(Math.ceil(y / CELL_PIXELS), picker.maxRows);
  }

  /** Gives the grid the picker's `getSize`. */
  updateSize(picker: DimensionPicker, element: Element | null): void {
    if (!element) return;
    const {width, height} = picker.getSize()!;
    (element as HTMLElement).style.width = width + 'em';
    setCells(styleOf(element, Layer.PLAIN), width, height);
    if (!picker.isRightToLeft()) return;
    const parent = picker.getParent();
    if (parent) holdByRightEdge(parent.getElement());
    else style.setStyle(element, 'right', '0px');
  }

  /** Highlights so many cells, and says how many. */
  setHighlightedSize(picker: DimensionPicker, columns: number, rows: number): void {
    const element = picker.getElement();
    if (!element) return;
    const highlight = styleOf(element, Layer.HIGHLIGHT);
    setCells(highlight, columns, rows);
    if (picker.isRightToLeft()) highlight.right = '0';
    /** @desc Read aloud for the size of a table that is being chosen: its columns, and its rows. */
    const MSG_DIMENSION_PICKER_HIGHLIGHTED_DIMENSIONS = getMsg('{$numCols} by {$numRows}', {
      'numCols': String(columns),
      'numRows': String(rows),
    });
    this.announcer ||= new Announcer();
    this.announcer.say(MSG_DIMENSION_PICKER_HIGHLIGHTED_DIMENSIONS, LivePriority.ASSERTIVE);
    dom.setTextContent(element.lastChild, enforceLtrInText(`${columns} x ${rows}`));
  }

  /** Makes the layer that catches the mouse as large as the grid may become, short of scrolling the page. */
  positionMouseCatcher(picker: DimensionPicker): void {
    const catcher = picker.getElement()!.firstChild!.firstChild as HTMLElement;
    const doc = dom.getOwnerDocument(catcher);
    const {x, y} = style.getRelativePosition(catcher, doc.body);
    // It must not count towards the size of the page.
    catcher.style.display = 'none';
    const isRtl = picker.isRightToLeft();
    const across = isRtl && x > 0 ? x : doc.body.scrollWidth - x;
    const down =
      Math.max(dom.getWindow(doc).innerHeight, doc.body.scrollHeight) - BOTTOM_MARGIN - y;
    setCells(
      catcher.style,
      Math.min(Math.floor(across / CELL_PIXELS), picker.maxColumns),
      Math.min(Math.floor(down / CELL_PIXELS), picker.maxRows),
    );
    catcher.style.display = '';
    if (isRtl) catcher.style.right = '0';
  }

  private fill(picker: DimensionPicker, root: Element): Element {
    const helper = picker.getDomHelper();
    const base = this.getCssClass();
    const layers = [
      getCssName(base, 'mousecatcher'),
      getCssName(base, 'unhighlighted'),
      getCssName(base, 'highlighted'),
    ].map((className) => helper.createDom('DIV', className));
    const grid = helper.createDom('DIV', null, layers);
    style.setStyle(grid, {'width': '100%', 'height': '100%', 'touch-action': 'none'});
    dom.append(root, grid, helper.createDom('DIV', getCssName(base, 'status')));
    this.updateSize(picker, root);
    return root;
  }
}
