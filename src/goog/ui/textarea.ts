/**
 * @fileoverview A text area that is as tall as its text.
 * @provide goog.ui.Textarea = Textarea
 * @provide goog.ui.Textarea.EventType
 */

import {getCssName} from '../../base/base.js';
import type {DomHelper} from '../dom/dom.js';
import * as style from '../style/style.js';
import {Control} from './control.js';
import type {ControlContent} from './controlcontent.js';
import {TextareaRenderer} from './textarearenderer.js';

/** The event of a `Textarea`. */
export enum EventType {
  /** Its height has changed. */
  RESIZE = 'resize',
}

/** The outer height at which nothing would scroll. It is never less than the present one. */
function fullHeight(area: HTMLElement): number {
  const border = style.getBorderBox(area);
  return (
    area.scrollHeight + Math.max(area.offsetHeight - area.clientHeight, border.top + border.bottom)
  );
}

/** The outer height that the text needs. Pushing it down finds that without making the page shorter. */
function neededHeight(area: HTMLElement): number {
  const padding = style.getPaddingBox(area).top;
  const push = area.scrollHeight;
  area.style.paddingTop = `${padding + push}px`;
  area.scrollTop = 0;
  const height = fullHeight(area) - push;
  area.style.paddingTop = `${padding}px`;
  return height;
}

/** What the CSS height leaves out of the outer one, where a stylesheet insists on `content-box`. */
function uncountedHeight(area: HTMLElement): number {
  if (style.getComputedBoxSizing(area) !== 'content-box') return 0;
  const padding = style.getPaddingBox(area);
  const border = style.getBorderBox(area);
  return padding.top + padding.bottom + border.top + border.bottom;
}

/** Grows and shrinks between two limits. Heights are in pixels, and include padding and border. */
export class Textarea extends Control {
  /** Has no effect: the browser shows the placeholder. */
  static TEXTAREA_PLACEHOLDER_CLASS: string = getCssName('textarea-placeholder-input');

  private height: number = 0;
  private lowest: number = 0;
  private highest: number = 0;
  private hint: string = '';

  constructor(content: string, renderer?: TextareaRenderer | null, domHelper?: DomHelper | null) {
    super(content, renderer || TextareaRenderer.getInstance(), domHelper);
    this.setHandleMouseEvents(false);
    this.setAllowTextSelection(true);
    if (!content) this.setContentInternal('');
  }

  /** The text. */
  getValue(): string {
    return this.area().value;
  }

  /** Sets the text. */
  setValue(value: unknown): void {
    this.setContent(String(value));
  }

  /** Sets what shows while there is no text. */
  setPlaceholder(text: string): void {
    this.hint = text;
    if (this.area() && text) this.area().placeholder = text;
  }

  /** The least height, or 0. Dragging the corner sets it too. */
  getMinHeight(): number {
    return this.lowest;
  }

  /** Sets the least height. */
  setMinHeight(height: number): void {
    this.lowest = height;
    this.resize();
  }

  /** The height above which the text scrolls, or 0 for none. */
  getMaxHeight(): number {
    return this.highest;
  }

  /** Sets the height above which the text scrolls. */
  setMaxHeight(height: number): void {
    this.highest = height;
    this.resize();
  }

  /** Fits the height to the text. */
  resize(): void {
    if (this.getElement()) this.fit();
  }

  /** Sets the text, and fits the height to it. */
  override setContent(content: ControlContent): void {
    super.setContent(content);
    this.resize();
  }

  /** Sets whether the user can type in it. */
  override setEnabled(enable: boolean): void {
    super.setEnabled(enable);
    if (this.area()) this.area().disabled = !enable;
  }

  /** Starts following the text. */
  override enterDocument(): void {
    super.enterDocument();
    const area = this.area();
    style.setStyle(area, {'overflowX': 'auto', 'overflowY': 'hidden', 'boxSizing': 'border-box'});
    if (this.hint) area.placeholder = this.hint;
    this.getHandler()
      .listen(area, ['focus', 'keyup', 'scroll'], this.fit)
      .listen(area, 'mouseup', () => {
        const dragged = this.area().offsetHeight;
        if (dragged !== this.height) this.lowest = this.height = dragged;
      });
    this.resize();
  }

  private area(): HTMLTextAreaElement {
    return this.getElement() as HTMLTextAreaElement;
  }

  private setHeight(height: number): void {
    if (height === this.height) return;
    this.height = height;
    // Until it enters the document, `border-box` is still to come.
    const uncounted = this.isInDocument() ? uncountedHeight(this.area()) : 0;
    this.area().style.height = `${height - uncounted}px`;
  }

  private fit(): void {
    const area = this.area();
    const before = this.height;
    if (area.scrollHeight) {
      this.fitShown(area);
    } else {
      // What does not show cannot be measured, so its lines are counted.
      area.rows = area.value.split('\n').length;
      area.style.height = 'auto';
      this.height = 0;
    }
    if (this.height !== before) this.dispatchEvent(EventType.RESIZE);
  }

  private fitShown(area: HTMLElement): void {
    const full = fullHeight(area);
    if (full < this.lowest) {
      this.setHeight(this.lowest);
    } else if (this.highest && full > this.highest) {
      this.setHeight(this.highest);
      area.style.overflowY = '';
    } else {
      if (full === area.offsetHeight) this.height ||= full;
      else this.setHeight(full);
      if (fullHeight(area) > this.lowest) this.setHeight(Math.max(neededHeight(area), this.lowest));
    }
  }
}
