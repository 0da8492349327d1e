/** @fileoverview Text for `CanvasGraphics`, which is HTML that lies over the canvas. */

import * as dom from '../dom/dom.js';
import type {CanvasGraphics} from './canvasgraphics.js';
import type {Fill} from './fill.js';
import type {Font} from './font.js';
import {SolidFill} from './solidfill.js';
import type {Stroke} from './stroke.js';
import {TextElement} from './textelement.js';

const CHARACTER = /[\ud800-\udbff][\udc00-\udfff]|[^]/g;

const newBox = (layout: string): HTMLElement =>
  dom.createDom('DIV', {'style': `${layout};padding:0;margin:0;border:0`}) as HTMLElement;

const px = (length: number): string => `${Math.round(length)}px`;

/** On an upright line its characters are stacked; on any other it is level. It has no stroke and no transform. */
export class CanvasTextElement extends TextElement {
  private readonly cell: HTMLElement = newBox('display:table-cell');
  private readonly isUpright: boolean;

  constructor(
    graphics: CanvasGraphics,
    text: string,
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    align: string | null,
    font: Font,
    stroke: Stroke | null,
    fill: Fill | null,
  ) {
    super(newBox('display:table;position:absolute'), graphics, stroke, fill);
    const box = this.getElement() as HTMLElement;
    const {style} = box;
    const scaleX = graphics.getPixelScaleX();
    const scaleY = graphics.getPixelScaleY();
    const side = align || 'left';
    this.isUpright = x1 == x2;
    if (this.isUpright) {
      const width = font.size * scaleX;
      const isAtTop = (side == 'left') === y1 < y2;
      this.cell.style.verticalAlign = side == 'center' ? 'middle' : isAtTop ? 'top' : 'bottom';
      style.left = px(scaleX * (x1 - width / 2));
      style.top = px(scaleY * Math.min(y1, y2));
      style.width = px(width);
      style.height = `${scaleY * Math.abs(y2 - y1)}px`;
    } else {
      this.cell.style.verticalAlign = 'top';
      style.left = px(scaleX * x1);
      style.top = px(scaleY * ((y1 + y2) / 2 - (2 * font.size) / 3));
      style.width = px(scaleX * Math.abs(x2 - x1));
      style.height = 'auto';
    }
    style.textAlign = this.isUpright ? 'center' : side;
    style.lineHeight = this.isUpright ? '90%' : '100%';
    style.fontSize = `${font.size * (this.isUpright ? 0.6 : 1) * scaleY}pt`;
    style.fontFamily = font.family;
    style.fontStyle = font.italic ? 'italic' : 'normal';
    style.fontWeight = font.bold ? 'bold' : 'normal';
    this.setText(text);
    box.appendChild(this.cell);
    graphics.getElement()!.appendChild(box);
  }

  override setText(text: string): void {
    this.cell.textContent = this.isUpright ? '' : String(text);
    if (!this.isUpright) return;
    text.match(CHARACTER)?.forEach((character, at) => {
      if (at) this.cell.appendChild(dom.createElement('BR'));
      this.cell.appendChild(dom.createTextNode(character));
    });
  }

  /** Of a gradient, it takes the first colour. With no fill, it has the colour of the page's text. */
  override setFill(fill: Fill | null): void {
    this.fill = fill;
    const color = fill instanceof SolidFill ? fill.getColor() : fill ? fill.getColor1() : '';
    (this.getElement() as HTMLElement).style.color = color;
  }

  override setStroke(stroke: Stroke | null): void {}

  /** There is nothing to put on the canvas. */
  draw(context: CanvasRenderingContext2D): void {}
}
