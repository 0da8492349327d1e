/**
 * @fileoverview A row or column of tabs.
 * @provide goog.ui.TabBar = TabBar
 * @provide goog.ui.TabBar.Location
 * @sideEffects
 */

import type {DomHelper} from '../dom/dom.js';
import type {Event as GoogEvent} from '../events/event.js';
import {setDecorator} from './_decorators.js';
import {Location} from './_tab-location.js';
import {EventType} from './component.js';
import type {Component} from './component.js';
import {Container, Orientation} from './container.js';
import type {Control} from './control.js';
// Decorating a bar needs the tabs' decorator.
import './tab.js';
import {TabBarRenderer} from './tabbarrenderer.js';

export {Location} from './_tab-location.js';

/** Keeps at most one of its tabs selected. Listen to it for their `select`, and show the content yourself. */
export class TabBar extends Container {
  private side!: Location;
  private selectedTab: Control | null = null;
  private selectsByKeys: boolean = true;

  constructor(
    location?: Location | null,
    renderer?: TabBarRenderer | null,
    domHelper?: DomHelper | null,
  ) {
    // Any orientation saves asking the renderer for one.
    super(Orientation.HORIZONTAL, renderer || TabBarRenderer.getInstance(), domHelper);
    this.setLocation(location || Location.TOP);
    this.listenToTabs();
  }

  /** A bar at the start or the end is a column, and any other a row. */
  static getOrientationFromLocation(location: Location): Orientation {
    const isBeside = location == Location.START || location == Location.END;
    return isBeside ? Orientation.VERTICAL : Orientation.HORIZONTAL;
  }

  /** By default the top. */
  getLocation(): Location {
    return this.side;
  }

  /** Sets the location and with it the orientation, before there is an element. */
  setLocation(location: Location): void {
    this.setOrientation(TabBar.getOrientationFromLocation(location));
    this.side = location;
  }

  /** Tells whether the keys select a tab as they highlight it. By default they do. */
  isAutoSelectTabs(): boolean {
    return this.selectsByKeys;
  }

  /** See `isAutoSelectTabs`. */
  setAutoSelectTabs(enable: boolean): void {
    this.selectsByKeys = enable;
  }

  /** The selected tab, or null. */
  getSelectedTab(): Control | null {
    return this.selectedTab;
  }

  /** Selects a tab, or none. */
  setSelectedTab(tab: Control | null): void {
    (tab || this.getSelectedTab())?.setSelected(!!tab);
  }

  /** The index of the selected tab, or -1. */
  getSelectedTabIndex(): number {
    return this.indexOfChild(this.getSelectedTab());
  }

  /** Selects the tab at the index, or none if there is none. */
  setSelectedTabIndex(index: number): void {
    this.setSelectedTab(this.getChildAt(index));
  }

  override enterDocument(): void {
    super.enterDocument();
    this.listenToTabs();
  }

  /** Removes a tab. If it was selected, a neighbour is. */
  override removeChild(tab: string | Component | null, unrender?: boolean): Control | null {
    this.deselectIfSelected(typeof tab === 'string' ? this.getChild(tab) : (tab as Control | null));
    return super.removeChild(tab, unrender);
  }

  /** Highlights the selected tab, or else the first. */
  override handleFocus(event: GoogEvent | null): void {
    if (!this.getHighlighted()) this.setHighlighted(this.getSelectedTab() || this.getChildAt(0));
  }

  protected override setHighlightedIndexFromKeyEvent(index: number): void {
    super.setHighlightedIndexFromKeyEvent(index);
    if (this.selectsByKeys) this.setSelectedTabIndex(index);
  }

  /** Moves the selection off a tab: to the nearest selectable one before it, or else after it, or to none. */
  protected deselectIfSelected(tab: Control | null): void {
    if (!tab || tab != this.getSelectedTab()) return;
    const start = this.indexOfChild(tab);
    const search = (way: number): Control | null => {
      for (let index = start + way; ; index += way) {
        const other = this.getChildAt(index);
        if (!other || this.isSelectableTab(other)) return other;
      }
    };
    this.setSelectedTab(search(-1) || search(1));
  }

  /** Tells whether the selection may pass to a tab. */
  protected isSelectableTab(tab: Control): boolean {
    return tab.isVisible() && tab.isEnabled();
  }

  /** Notes that a tab is being selected, and deselects the last. */
  protected handleTabSelect(event: GoogEvent): void {
    if (this.selectedTab != event.target) this.selectedTab?.setSelected(false);
    this.selectedTab = event.target as Control;
  }

  /** Notes that a tab is being deselected. */
  protected handleTabUnselect(event: GoogEvent): void {
    if (this.selectedTab == event.target) this.selectedTab = null;
  }

  /** Moves the selection off a tab that is being disabled. */
  protected handleTabDisable(event: GoogEvent): void {
    this.deselectIfSelected(event.target as Control);
  }

  /** Moves the selection off a tab that is being hidden. */
  protected handleTabHide(event: GoogEvent): void {
    this.deselectIfSelected(event.target as Control);
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.selectedTab = null;
  }

  private listenToTabs(): void {
    this.getHandler()
      .listen(this, EventType.SELECT, this.handleTabSelect)
      .listen(this, EventType.UNSELECT, this.handleTabUnselect)
      .listen(this, EventType.DISABLE, this.handleTabDisable)
      .listen(this, EventType.HIDE, this.handleTabHide);
  }
}

setDecorator(TabBarRenderer.CSS_CLASS, () => new TabBar());
