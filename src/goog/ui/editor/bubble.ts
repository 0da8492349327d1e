/**
 * @fileoverview The box that appears beside a link or an image in the editor.
 * @suppress {visibility} The logger is set on the prototype.
 * @provide goog.ui.editor.Bubble = Bubble
 */

import {getCssName} from '../../../base/base.js';
import {setLabel, setRole} from '../../a11y/aria/aria.js';
import {Role} from '../../a11y/aria/roles.js';
import {enable as enableClass} from '../../dom/classlist.js';
import * as dom from '../../dom/dom.js';
import type {DomHelper} from '../../dom/dom.js';
import {ViewportSizeMonitor} from '../../dom/viewportsizemonitor.js';
import {makeUnselectable} from '../../editor/style.js';
import {EventHandler} from '../../events/eventhandler.js';
import {EventTarget as GoogEventTarget} from '../../events/eventtarget.js';
import {EventType as Dom} from '../../events/eventtype.js';
import * as log from '../../log/log.js';
import {Box} from '../../math/box.js';
import {Corner, Overflow, OverflowStatus, positionAtAnchor} from '../../positioning/positioning.js';
import {createUniqueString} from '../../string/string.js';
import {pure} from '../../reflect/_pure.js';
import * as style from '../../style/style.js';
import {closeLabel} from '../_close-button.js';
import {EventType as ComponentEvent} from '../component.js';
import {EventType as PopupEvent, PopupBase} from '../popupbase.js';

interface Panel {
  type: string;
  element: Element;
  target: Element | null;
  prefersTop: boolean;
}

/** Pixels between the bubble and its target. */
const GAP = 2;

/** Shows while it has panels, each of which comes from one plugin. It sends `hide` when it closes. */
export class Bubble extends GoogEventTarget {
  static BUBBLE_CLASSNAME: string = getCssName('tr_bubble');

  /** @closure protected */
  logger!: log.Logger | null;
  private readonly handler: EventHandler = new EventHandler(this);
  private readonly helper: DomHelper;
  private readonly viewport: ViewportSizeMonitor;
  private readonly container: Element;
  private readonly contents: Element;
  private readonly cross: Element;
  private readonly popup: PopupBase;
  /** In the order in which they came. */
  private panels: Panel[] = [];

  constructor(parent: Element | null, zIndex: number) {
    super();
    const helper = (this.helper = dom.getDomHelper(parent));
    this.viewport = new ViewportSizeMonitor(helper.getWindow());
    const container = (this.container = helper.createDom('DIV', Bubble.BUBBLE_CLASSNAME));
    style.setElementShown(container, false);
    dom.appendChild(parent!, container);
    style.setStyle(container, 'zIndex', zIndex);
    this.contents = this.createBubbleDom(helper, container);
    this.cross = helper.createDom('DIV', getCssName('tr_bubble_closebox'), '\xa0');
    setRole(this.cross, Role.BUTTON);
    setLabel(this.cross, closeLabel());
    this.contents.appendChild(this.cross);
    // A press must leave the field its focus and its selection.
    makeUnselectable(container, this.handler);
    this.popup = new PopupBase(container);
  }

  /** The element that holds the panels. */
  getContentElement(): Element | null {
    return this.contents;
  }

  /** Sets whether a press outside closes the bubble, as it does by default. */
  setAutoHide(autoHide: boolean): void {
    this.popup.setAutoHide(autoHide);
  }

  /** Tells whether the bubble shows. */
  isVisible(): boolean {
    return this.popup.isVisible();
  }

  /** Tells whether a panel of this type shows. */
  hasPanelOfType(type: string): boolean {
    return this.panels.some((panel) => panel.type == type);
  }

  /**
   * Adds a panel about `target`, and gives its id. Panels are sorted by type.
   * @param title Shows only while there are several panels.
   * @param fill Is given the element to put the panel's contents in.
   */
  addPanel(
    type: string,
    title: string,
    target: Element | null,
    fill: (content: Element) => void,
    prefersTop?: boolean,
  ): string {
    const id = createUniqueString();
    const content = this.helper.createDom('DIV', getCssName('tr_bubble_panel_content'));
    const element = this.helper.createDom(
      'DIV',
      {'class': getCssName('tr_bubble_panel'), 'id': id},
      this.helper.createDom('DIV', getCssName('tr_bubble_panel_title'), title ? `${title}:` : ''),
      content,
    );
    let next: Panel | undefined;
    for (const panel of this.panels)
      if (panel.type > type && !(next && next.type <= panel.type)) next = panel;
    dom.insertSiblingBefore(element, next ? next.element : this.contents.lastChild!);
    this.setPanels(this.panels.concat({type, element, target, prefersTop: !!prefersTop}));
    fill(content);
    makeUnselectable(element, this.handler);
    if (this.panels.length == 1) this.open();
    this.reposition();
    return id;
  }

  /** Removes a panel. With the last, the bubble closes. */
  removePanel(id: string): void {
    this.setPanels(this.panels.filter(({element}) => element.id != id));
    if (this.panels.length) this.reposition();
    else this.close();
  }

  /** Places the bubble under its target, or above it if there is no room or a panel prefers that. */
  reposition(): void {
    if (!this.panels.length) return;
    const targets = this.panels.map(({target}) => target!);
    const outermost = targets.reduce((inner, other) =>
      dom.contains(other, inner) ? other : inner,
    );
    // The corners are named by the direction of the element that they belong to.
    const isOpposed = style.isRightToLeft(this.container) != style.isRightToLeft(targets.pop()!);
    const top = isOpposed ? Corner.TOP_END : Corner.TOP_START;
    const bottom = isOpposed ? Corner.BOTTOM_END : Corner.BOTTOM_START;
    const fits = (isAbove: boolean, vertically: Overflow): boolean =>
      !(
        positionAtAnchor(
          outermost,
          isAbove ? top : bottom,
          this.container,
          isAbove ? Corner.BOTTOM_START : Corner.TOP_START,
          null,
          this.getMarginBox(),
          Overflow.ADJUST_X | vertically,
          null,
          this.getViewportBox(),
        ) & OverflowStatus.FAILED
      );
    const isPlaced =
      (!this.panels.some(({prefersTop}) => prefersTop) && fits(false, Overflow.FAIL_Y)) ||
      fits(true, Overflow.FAIL_Y) ||
      fits(false, Overflow.ADJUST_Y);
    if (!isPlaced) log.warning(this.logger, 'The bubble has no room beside its target.');
  }

  /** May put a frame into `container`. Gives the element that is to hold the panels. */
  protected createBubbleDom(helper: DomHelper, container: Element): Element {
    return container;
  }

  /** The root element. */
  protected getContainerElement(): Element | null {
    return this.container;
  }

  /** Holds listeners until the bubble closes. */
  protected getEventHandler(): EventHandler {
    return this.handler;
  }

  /** The room to keep round the bubble. */
  protected getMarginBox(): Box | null {
    return new Box(GAP, 0, GAP, 0);
  }

  /** The part of the page to stay within, or null for what is visible. */
  protected getViewportBox(): Box | null {
    return null;
  }

  /** Drops the panels and the listeners once the bubble has closed, and sends `hide`. */
  protected handlePopupHide(): void {
    this.setPanels([]);
    this.handler.removeAll();
    this.dispatchEvent(ComponentEvent.HIDE);
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    dom.removeNode(this.container);
    this.handler.dispose();
    this.viewport.dispose();
    this.popup.dispose();
  }

  private setPanels(panels: Panel[]): void {
    for (const old of this.panels) if (!panels.includes(old)) dom.removeNode(old.element);
    this.panels = panels;
    enableClass(this.container, getCssName('tr_multi_bubble'), panels.length > 1);
  }

  private open(): void {
    this.handler
      .listen(this.cross, Dom.CLICK, this.close)
      .listen(this.viewport, Dom.RESIZE, () => void (this.isVisible() && this.reposition()))
      .listen(this.popup, PopupEvent.HIDE, this.handlePopupHide);
    this.popup.setVisible(true);
    this.reposition();
  }

  private close(): void {
    this.popup.setVisible(false);
  }
}

Bubble.prototype.logger = pure(() => log.getLogger('goog.ui.editor.Bubble'));
