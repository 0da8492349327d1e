/**
 * @fileoverview A row of stars to give a rating with.
 * @provide goog.ui.Ratings = Ratings
 * @provide goog.ui.Ratings.EventType
 */

import {getCssName} from '../../base/base.js';
import * as aria from '../a11y/aria/aria.js';
import {State as AriaState} from '../a11y/aria/attributes.js';
import {Role} from '../a11y/aria/roles.js';
import {toArray} from '../array/array.js';
import * as classlist from '../dom/classlist.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {EventType as DomEvent} from '../events/eventtype.js';
import {KeyCodes} from '../events/keycodes.js';
import {clamp} from '../math/math.js';
import {Component} from './component.js';

/** What a `Ratings` sends. */
export enum EventType {
  /** The selected rating has changed. */
  CHANGE = 'change',
  /** Precedes each `HIGHLIGHT` and `UNHIGHLIGHT`. */
  HIGHLIGHT_CHANGE = 'highlightchange',
  /** The mouse has come to a star. */
  HIGHLIGHT = 'highlight',
  /** The mouse has left the stars. */
  UNHIGHLIGHT = 'unhighlight',
}

/** Has a star for each rating, from the lowest up. Give its element a name, such as an `aria-label`. */
export class Ratings extends Component {
  static CSS_CLASS: string = getCssName('goog-ratings');

  private names: string[];
  private stars: Element[] = [];
  private field: HTMLSelectElement | HTMLInputElement | null = null;
  private selected: number = -1;
  private hovered: number = -1;
  private enabled: boolean = true;

  /** @param ratings The stars' tooltips and values. By default, '1' to '5'. */
  constructor(ratings?: string[] | null, domHelper?: DomHelper | null) {
    super(domHelper);
    this.names = ratings || ['1', '2', '3', '4', '5'];
  }

  override enterDocument(): void {
    super.enterDocument();
    const element = this.getElement() as HTMLElement;
    element.tabIndex = 0;
    classlist.add(element, this.getCssClass());
    aria.setRole(element, Role.SLIDER);
    aria.setState(element, AriaState.VALUEMIN, 0);
    aria.setState(element, AriaState.VALUEMAX, this.names.length - 1);
    this.stars = this.names.map((name, index) =>
      element.appendChild(this.getDomHelper().createDom('SPAN', {'title': name, 'index': index})),
    );
    this.getHandler()
      .listen(element, DomEvent.KEYDOWN, this.onKey)
      .listen(element, DomEvent.CLICK, this.onClick)
      .listen(element, DomEvent.MOUSEOVER, this.onMouseOver)
      .listen(element, DomEvent.MOUSEOUT, this.onMouseOut);
    this.showSelection();
  }

  override exitDocument(): void {
    super.exitDocument();
    this.stars.splice(0).forEach((star) => this.getDomHelper().removeNode(star));
  }

  /** The class of the root element, and the stem of the stars'. */
  getCssClass(): string {
    return Ratings.CSS_CLASS;
  }

  /** The ratings, from the lowest up. */
  getRatings(): string[] {
    return this.names;
  }

  /** Replaces the ratings. The stars are made anew when it next enters the document. */
  setRatings(ratings: string[]): void {
    this.names = ratings;
  }

  /** The index of the selected rating, or -1. */
  getSelectedIndex(): number {
    return this.selected;
  }

  /** Selects the rating at the index, or the nearest. Below 0, none is selected. */
  setSelectedIndex(index: number): void {
    index = clamp(index, -1, this.names.length - 1);
    if (index == this.selected) return;
    this.selected = index;
    this.showSelection();
    const field = this.field;
    if (field?.tagName == 'SELECT') (field as HTMLSelectElement).selectedIndex = index;
    else if (field) field.value = this.getValue() ?? '';
    this.dispatchEvent(EventType.CHANGE);
  }

  /** The selected rating, or null. */
  getValue(): string | null {
    return this.selected < 0 ? null : this.names[this.selected];
  }

  /** The index of the star under the mouse, or -1. */
  getHighlightedIndex(): number {
    return this.hovered;
  }

  /** The rating under the mouse, or null. */
  getHighlightedValue(): string | null {
    return this.hovered < 0 ? null : this.names[this.hovered];
  }

  /** The field that is given each new rating, or null. */
  getAttachedFormField(): HTMLSelectElement | HTMLInputElement | null {
    return this.field;
  }

  /** Has a field follow the rating: a `select` by its index, and an `input` by its value. */
  setAttachedFormField(field: HTMLSelectElement | HTMLInputElement | null): void {
    this.field = field;
  }

  /** Tells whether it responds to the user. */
  isEnabled(): boolean {
    return this.enabled;
  }

  /** See `isEnabled`. */
  setEnabled(enable: boolean): void {
    this.enabled = enable;
    if (enable) this.showSelection();
    else this.hover(-1);
  }

  /** The element must hold a `select`, whose options are the ratings. It is hidden, and the stars go before it. */
  protected override decorateInternal(element: Element): void {
    const select = dom.getElementsByTagName('SELECT', element)[0] as HTMLSelectElement | undefined;
    if (!select)
      throw new Error(`Ratings cannot decorate a ${element.tagName} that holds no select`);
    this.names = toArray(select.options).map((option) => option.text);
    this.setSelectedIndex(select.selectedIndex);
    this.field = select;
    select.style.display = 'none';
    this.createDom();
    select.parentNode!.insertBefore(this.getElement()!, select);
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.names = [];
  }

  /** Lights the stars up to an index. */
  private light(last: number): void {
    this.stars.forEach((star, index) => {
      const base = this.getCssClass();
      const inner =
        index == this.names.length - 1 ? getCssName(base, 'laststar') : getCssName(base, 'midstar');
      const shape = index ? inner : getCssName(base, 'firststar');
      const classes = [
        getCssName(base, 'star'),
        index <= last ? getCssName(shape, 'on') : getCssName(shape, 'off'),
        this.enabled ? getCssName(base, 'enabled') : getCssName(base, 'disabled'),
      ];
      classlist.set(star, classes.join(' '));
    });
  }

  private showSelection(): void {
    this.light(this.selected);
    if (!this.isInDocument()) return;
    const element = this.getElement()!;
    aria.setState(element, AriaState.VALUENOW, Math.max(this.selected, 0));
    aria.setState(element, AriaState.VALUETEXT, this.names[this.selected] ?? '');
    aria.setState(element, AriaState.DISABLED, !this.enabled);
  }

  /** With -1, the stars show the selection again. */
  private hover(index: number): void {
    this.hovered = index;
    if (index < 0) this.showSelection();
    else this.light(index);
    this.dispatchEvent(EventType.HIGHLIGHT_CHANGE);
    this.dispatchEvent(index < 0 ? EventType.UNHIGHLIGHT : EventType.HIGHLIGHT);
  }

  private starOf(event: BrowserEvent): number {
    return this.isEnabled() ? this.stars.indexOf(event.target as Element) : -1;
  }

  private onMouseOver(event: BrowserEvent): void {
    const index = this.starOf(event);
    if (index >= 0 && index != this.hovered) this.hover(index);
  }

  private onMouseOut({relatedTarget}: BrowserEvent): void {
    if (relatedTarget && this.stars.indexOf(relatedTarget as Element) < 0) this.hover(-1);
  }

  private onClick(event: BrowserEvent): void {
    const index = this.starOf(event);
    if (index >= 0) this.setSelectedIndex(index);
  }

  /** A digit gives that many stars, and Escape none. */
  private onKey({keyCode: key}: BrowserEvent): void {
    if (!this.isEnabled()) return;
    if (key == KeyCodes.LEFT || key == KeyCodes.RIGHT) {
      const isOnwards = key == (this.isRightToLeft() ? KeyCodes.LEFT : KeyCodes.RIGHT);
      this.setSelectedIndex(this.getSelectedIndex() + (isOnwards ? 1 : -1));
    } else if (key >= KeyCodes.ZERO && key <= KeyCodes.NINE)
      this.setSelectedIndex(key - KeyCodes.ONE);
    else if (key == KeyCodes.ESC) this.setSelectedIndex(-1);
    else if (key == KeyCodes.HOME) this.setSelectedIndex(0);
    else if (key == KeyCodes.END) this.setSelectedIndex(this.names.length);
  }
}
