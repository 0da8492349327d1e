/**
 * @fileoverview The base class of plugins that show a bubble beside the selected element.
 * @provide goog.editor.plugins.AbstractBubblePlugin = AbstractBubblePlugin
 */

import {abstractMethod, getCssName} from '../../../base/base.js';
import type {AbstractRange} from '../../dom/abstractrange.js';
import {add as addClass} from '../../dom/classlist.js';
import * as dom from '../../dom/dom.js';
import type {DomHelper} from '../../dom/dom.js';
import {NodeType} from '../../dom/nodetype.js';
import {actionEventWrapper} from '../../events/actioneventwrapper.js';
import type {BrowserEvent} from '../../events/browserevent.js';
import {EventHandler} from '../../events/eventhandler.js';
import {EventType as Dom} from '../../events/eventtype.js';
import {KeyCodes} from '../../events/keycodes.js';
import {EventType as ComponentEvent} from '../../ui/component.js';
import {Bubble} from '../../ui/editor/bubble.js';
import type {Field} from '../field.js';
import {Plugin} from '../plugin.js';
import {bubbleByFieldId} from './_bubbles.js';
import {makeUnselectable} from '../style.js';

/** Makes a bubble in `parent`. */
export type BubbleFactory = (parent: Element, zIndex: number) => Bubble;

const TAB_STOP = getCssName('tr_bubble_tabbable');
let sharedFactory: BubbleFactory = (parent, zIndex) => new Bubble(parent, zIndex);

/**
 * A subclass says which element has a bubble, and fills its panel. All such plugins of a field share
 * one bubble, with at most one panel of each type.
 */
export class AbstractBubblePlugin extends Plugin {
  /**
   * What stands between two of a panel's links.
   * @closure protected
   */
  static DASH_NBSP_STRING: string = '\xa0-\xa0';

  /** Holds listeners until the panel closes. */
  protected eventRegister: EventHandler = new EventHandler(this);
  /** What `getBubbleDom` gives. Subclasses read it by this name too. */
  protected dom_!: DomHelper;
  private ownFactory: BubbleFactory | null = null;
  private bubbleParent: Element | null = null;
  private subject: Element | null = null;
  private panelId: string | null = null;
  private takesKeys = false;

  constructor() {
    super();
    this.registerDisposable(this.eventRegister);
  }

  /** Sets how bubbles are made, for plugins with no factory of their own. */
  static setBubbleFactory(factory: BubbleFactory): void {
    sharedFactory = factory;
  }

  /** Sets how this plugin makes the field's bubble, if it is the first to need it. */
  setBubbleFactory(factory: BubbleFactory | null): void {
    this.ownFactory = factory;
  }

  /** Sets where the bubble goes, in place of the body of the application's window. */
  setBubbleParent(parent: Element | null): void {
    this.bubbleParent = parent;
  }

  /** Sets whether Tab leads from the field through the bubble's links and back. By default it does not. */
  enableKeyboardNavigation(enable: boolean): void {
    this.takesKeys = enable;
  }

  override getTrogClassId(): string {
    return 'AbstractBubblePlugin';
  }

  /** The helper for the bubble's document, once there has been a bubble. */
  getBubbleDom(): DomHelper | null {
    return this.dom_;
  }

  /** The element that the panel is about, while it shows. */
  getTargetElement(): Element | null {
    return this.subject;
  }

  /** Tells whether this plugin's panel shows. */
  isVisible(): boolean {
    return !!this.panelId;
  }

  /** The element to show a panel for while `selected` holds the selection, or null for none. */
  getBubbleTargetFromSelection(selected: Element | null): Element | null {
    return abstractMethod();
  }

  /** Shows the panel for an element, unless the bubble has one of this type. */
  createBubble(target: Element | null): void {
    const bubble = this.fieldBubble();
    if (bubble.hasPanelOfType(this.getBubbleType())) return;
    this.subject = target;
    this.panelId = bubble.addPanel(
      this.getBubbleType(),
      this.getBubbleTitle(),
      target,
      (content) => this.createBubbleContents(content),
      this.shouldPreferBubbleAboveElement(),
    );
    this.eventRegister.listen(bubble, ComponentEvent.HIDE, this.forgetPanel);
    this.onShow();
    if (this.takesKeys)
      this.eventRegister.listen(bubble.getContentElement(), Dom.KEYDOWN, this.leaveByTab);
  }

  /** Removes the panel, if it shows. */
  closeBubble(): void {
    if (!this.panelId) return;
    this.fieldBubble().removePanel(this.panelId);
    this.forgetPanel();
  }

  /** Places the bubble again, as after its target has moved. */
  reposition(): void {
    this.fieldBubble().reposition();
  }

  /** Disposes of the bubble of a field that is no longer editable, whose next document may be another. */
  override disable(field: Field | null): void {
    if (!field?.isUneditable()) return;
    const bubbles = this.getBubbleMap();
    const bubble = bubbles[field.id];
    if (!bubble) return;
    if (field == this.getFieldObject()) this.closeBubble();
    bubble.dispose();
    delete bubbles[field.id];
  }

  override handleSelectionChange(event?: BrowserEvent, target?: Node): boolean {
    const selected = event
      ? event.target
      : target || selectedElementOf(this.getFieldObject().getRange());
    return this.handleSelectionChangeInternal(selected as Element | null);
  }

  /** The key may have deleted the target. */
  override handleKeyUp(event: BrowserEvent): boolean {
    if (this.isVisible()) this.handleSelectionChange();
    return false;
  }

  /** Takes Tab into the bubble, if keyboard navigation is on. */
  override handleKeyDown(event: BrowserEvent): boolean {
    const enters =
      this.takesKeys && this.isVisible() && event.keyCode == KeyCodes.TAB && !event.shiftKey;
    const first = enters && this.tabStops()[0];
    if (!first) return false;
    (first as HTMLElement).focus();
    event.preventDefault();
    return true;
  }

  /** Opens, moves or closes the panel. Gives false, so that other plugins hear of the selection too. */
  protected handleSelectionChangeInternal(selected: Element | null): boolean {
    const target = selected && this.getBubbleTargetFromSelection(selected);
    if (this.panelId && (!target || target != this.subject)) this.closeBubble();
    else if (this.panelId) return false;
    if (target) this.createBubble(target);
    return false;
  }

  /** The bubbles, by the id of their field. */
  protected getBubbleMap(): {[id: string]: Bubble} {
    return bubbleByFieldId;
  }

  /** The panel's type. */
  protected getBubbleType(): string {
    return '';
  }

  /** The panel's title. */
  protected getBubbleTitle(): string {
    return '';
  }

  /** Tells whether the bubble should be above its target where there is room. */
  protected shouldPreferBubbleAboveElement(): boolean {
    return false;
  }

  /** Fills the panel. */
  protected createBubbleContents(content: Element | null): void {
    abstractMethod();
  }

  /** Is called once the panel shows. */
  protected onShow(): void {}

  /** Is called once the panel has closed, and may be called twice. */
  protected cleanOnBubbleClose(): void {}

  /** Has `action` called on the plugin at a click or Enter, until the panel closes. */
  protected registerActionHandler(element: Element | null, action: Function | null): void {
    this.eventRegister.listenWithWrapper(element, actionEventWrapper, action as () => unknown);
  }

  /** @deprecated Use `registerActionHandler`. */
  protected registerClickHandler(element: Element | null, action: Function | null): void {
    this.registerActionHandler(element, action);
  }

  /** Makes a span that starts with a dash, to hold a link. */
  protected createLinkOption(id: string): Element | null {
    const attributes = {'id': id, 'class': getCssName('tr_option-link')};
    return this.dom_.createDom('SPAN', attributes, AbstractBubblePlugin.DASH_NBSP_STRING);
  }

  /** Makes a span that acts as a link, and places it as `setupLink` does. */
  protected createLink(
    id: string,
    text: string,
    action?: Function | null,
    parent?: Element | null,
  ): Element | null {
    const link = this.createLinkHelper(id, text, false, parent);
    if (action) this.registerActionHandler(link, action);
    return link;
  }

  /** Like `createLink`, with no action, and as an `a` if so asked. */
  protected createLinkHelper(
    id: string,
    text: string,
    isAnchor: boolean,
    parent?: Element | null,
  ): Element | null {
    const link = this.dom_.createDom(isAnchor ? 'A' : 'SPAN', getCssName('tr_bubble_link'), text);
    if (this.takesKeys) this.setTabbable(link);
    link.setAttribute('role', 'link');
    this.setupLink(link, id, parent);
    makeUnselectable(link, this.eventRegister);
    return link;
  }

  /** Gives a link its id. It goes into `parent`, or with none in place of the element that had the id. */
  protected setupLink(link: Element | null, id: string, parent?: Element | null): void {
    const standIn = parent ? null : this.dom_.getElement(id);
    if (standIn) dom.replaceNode(link!, standIn);
    parent?.appendChild(link!);
    link!.id = id;
  }

  /** Makes an element of the panel a stop of keyboard navigation. */
  protected setTabbable(element: Element): void {
    element.setAttribute('tabindex', element.getAttribute('tabindex') ?? '0');
    addClass(element, TAB_STOP);
  }

  private fieldBubble(): Bubble {
    const field = this.getFieldObject();
    const parent = this.bubbleParent || field.getAppWindow().document.body;
    const create = this.ownFactory || sharedFactory;
    this.dom_ = dom.getDomHelper(parent);
    return (this.getBubbleMap()[field.id] ||= create(parent, field.getBaseZindex()));
  }

  private forgetPanel(): void {
    this.subject = this.panelId = null;
    this.eventRegister.removeAll();
    this.cleanOnBubbleClose();
  }

  private tabStops(): ArrayLike<Element> {
    return dom.getElementsByClass(TAB_STOP, this.fieldBubble().getContentElement());
  }

  private leaveByTab(event: BrowserEvent): void {
    if (!this.isVisible() || event.keyCode != KeyCodes.TAB) return;
    const stops = this.tabStops();
    if (event.target != stops[event.shiftKey ? 0 : stops.length - 1]) return;
    this.getFieldObject().focus();
    event.preventDefault();
  }
}

/** The one element that a range encloses, as when an image is selected, or else its container. */
function selectedElementOf(range: AbstractRange | null): Element | null {
  if (!range) return null;
  const parent = range.getStartNode();
  const index = range.getStartOffset();
  const isOneChild = parent == range.getEndNode() && range.getEndOffset() == index + 1;
  const child = isOneChild ? parent.childNodes[index] : null;
  return child?.nodeType == NodeType.ELEMENT ? (child as Element) : range.getContainerElement();
}
