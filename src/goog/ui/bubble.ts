/**
 * @fileoverview A speech bubble that points at an element.
 * @provide goog.ui.Bubble = Bubble
 */

import {getCssName} from '../../base/base.js';
import type {DomHelper} from '../dom/dom.js';
import {setInnerHtml} from '../dom/safe.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {EventHandler} from '../events/eventhandler.js';
import {EventType as Dom} from '../events/eventtype.js';
import {KeyCodes} from '../events/keycodes.js';
import {SafeHtml} from '../html/safehtml.js';
import {Box} from '../math/box.js';
import {AbsolutePosition} from '../positioning/absoluteposition.js';
import type {AbstractPosition} from '../positioning/abstractposition.js';
import {AnchoredPosition} from '../positioning/anchoredposition.js';
import {Corner, CornerBit, flipCorner} from '../positioning/positioning.js';
import {getBounds, getClientViewportElement} from '../style/style.js';
import {Timer} from '../timer/timer.js';
import {markAsCloseButton} from './_close-button.js';
import {Component} from './component.js';
import {Popup} from './popup.js';

/** A bubble's measures in pixels, and the classes of its table's cells. */
export interface Config {
  bubbleWidth: number;
  /** How far the tip is from the nearer side. */
  marginShift: number;
  cssBubbleFont: string;
  cssCloseButton: string;
  cssBubbleLeft: string;
  cssBubbleRight: string;
  cssBubbleTopLeftAnchor: string;
  cssBubbleTopRightAnchor: string;
  cssBubbleTopNoAnchor: string;
  cssBubbleBottomLeftAnchor: string;
  cssBubbleBottomRightAnchor: string;
  cssBubbleBottomNoAnchor: string;
}

/** A message with a close button. Render it, give it an anchor or a position, and then show it. */
export class Bubble extends Component {
  /**
   * What a bubble looks like unless it is told otherwise.
   * @closure type {?}
   */
  static defaultConfig: Config = {
    bubbleWidth: 147,
    marginShift: 60,
    cssBubbleFont: getCssName('goog-bubble-font'),
    cssCloseButton: getCssName('goog-bubble-close-button'),
    cssBubbleLeft: getCssName('goog-bubble-left'),
    cssBubbleRight: getCssName('goog-bubble-right'),
    cssBubbleTopLeftAnchor: getCssName('goog-bubble-top-left-anchor'),
    cssBubbleTopRightAnchor: getCssName('goog-bubble-top-right-anchor'),
    cssBubbleTopNoAnchor: getCssName('goog-bubble-top-no-anchor'),
    cssBubbleBottomLeftAnchor: getCssName('goog-bubble-bottom-left-anchor'),
    cssBubbleBottomRightAnchor: getCssName('goog-bubble-bottom-right-anchor'),
    cssBubbleBottomNoAnchor: getCssName('goog-bubble-bottom-no-anchor'),
  };

  private readonly message: string | SafeHtml | Element | null;
  private readonly config: Config;
  private readonly popup = new Popup();
  private readonly closeId: string;
  private readonly messageId: string;
  /** Holds the listeners of the close button. */
  private readonly closing: EventHandler = new EventHandler(this);
  private lifetime = 0;
  private timer = 0;

  /** @param config Takes the place of `defaultConfig`. */
  constructor(
    message: string | SafeHtml | Element | null,
    config?: object | null,
    domHelper?: DomHelper | null,
  ) {
    super(domHelper);
    this.message = message;
    this.config = (config as Config | null | undefined) || Bubble.defaultConfig;
    this.closeId = this.makeId('cb');
    this.messageId = this.makeId('mi');
  }

  /** Makes an element that stays empty while the bubble is hidden. */
  override createDom(): void {
    super.createDom();
    const element = this.getElement() as HTMLElement;
    element.style.position = 'absolute';
    element.style.visibility = 'hidden';
    this.popup.setElement(element);
  }

  /** Points the bubble at `anchor`, from where there is most room. */
  attach(anchor: Element | null): void {
    this.pointAt(anchor, cornerFor(anchor, this.getDomHelper()));
  }

  /** The position that `attach` would choose, for `setPosition`. */
  getComputedAnchoredPosition(anchor: Element | null): AnchoredPosition {
    return new AnchoredPosition(anchor, cornerFor(anchor, this.getDomHelper()));
  }

  /** Sets an absolute position, or an anchored one, whose corner is taken for that of the tip. */
  setPosition(position: AbstractPosition | null): void {
    if (position instanceof AbsolutePosition) this.popup.setPosition(position);
    else if (position instanceof AnchoredPosition) this.pointAt(position.element, position.corner);
    else throw new Error('Bubble only supports absolute and anchored positions!');
  }

  /** Sets the corner that has the tip: a left or a right one. */
  setPinnedCorner(corner: Corner): void {
    this.popup.setPinnedCorner(corner);
  }

  /** Has the bubble hide this many milliseconds after it is shown. */
  setTimeout(milliseconds: number): void {
    this.lifetime = milliseconds;
  }

  /** Sets whether a press outside hides the bubble, as it does by default. */
  setAutoHide(autoHide: boolean): void {
    this.popup.setAutoHide(autoHide);
  }

  /** Tells whether the bubble shows. */
  isVisible(): boolean {
    return this.popup.isVisible();
  }

  /** Shows or hides the bubble. It must be in the document. */
  setVisible(visible: boolean): void {
    if (visible && !this.popup.isVisible()) this.fill();
    this.popup.setVisible(visible);
    if (!this.popup.isVisible()) this.empty();
  }

  /** Disposes of the popup. */
  protected override disposeInternal(): void {
    this.empty();
    this.closing.dispose();
    this.popup.dispose();
    super.disposeInternal();
  }

  private pointAt(anchor: Element | null, corner: Corner): void {
    const shift = -this.config.marginShift;
    this.popup.setPinnedCorner(corner);
    this.popup.setMargin(
      corner & CornerBit.RIGHT ? new Box(0, shift, 0, 0) : new Box(0, 0, 0, shift),
    );
    this.popup.setPosition(new AnchoredPosition(anchor, flipCorner(corner)));
  }

  private fill(): void {
    if (!this.isInDocument()) throw new Error('You must render the bubble before showing it!');
    const config = this.config;
    const [top, bottom] = edgeClasses(config, this.popup.getPinnedCorner());
    // A press outside hides the popup without telling the bubble.
    this.empty();

    const helper = this.getDomHelper();
    const cell = (className: string): Element => helper.createDom('TD', className);
    const edge = (className: string): Element =>
      helper.createDom('TR', null, helper.createDom('TD', {'colspan': 4, 'class': className}));
    const body = this.messageCell();
    const close = cell(config.cssCloseButton);
    close.id = this.closeId;
    markAsCloseButton(close);
    const middle = helper.createDom(
      'TR',
      null,
      cell(config.cssBubbleLeft),
      body,
      close,
      cell(config.cssBubbleRight),
    );
    const table = helper.createDom(
      'TABLE',
      {
        'border': 0,
        'cellspacing': 0,
        'cellpadding': 0,
        'width': config.bubbleWidth,
        'style': 'z-index:1',
      },
      helper.createDom('TBODY', null, edge(top), middle, edge(bottom)),
    );
    this.getElement()!.appendChild(table);

    this.closing.listen(close, [Dom.CLICK, Dom.KEYDOWN], this.onCloseButton);
    if (this.lifetime) this.timer = Timer.callOnce(() => this.setVisible(false), this.lifetime);
  }

  private messageCell(): Element {
    const helper = this.getDomHelper();
    const message = this.message;
    const cell = helper.createDom('TD', {
      'class': this.config.cssBubbleFont,
      'style': 'padding:0 4px;background:white',
    });
    if (message instanceof SafeHtml) setInnerHtml(cell, message);
    else if (typeof message === 'string') cell.textContent = message;
    else cell.appendChild(helper.createDom('DIV', {'id': this.messageId}, message));
    return cell;
  }

  private empty(): void {
    this.closing.removeAll();
    if (this.timer) Timer.clear(this.timer);
    this.timer = 0;
    const element = this.getElement();
    if (element) this.getDomHelper().removeChildren(element);
  }

  private onCloseButton(event: BrowserEvent): void {
    if (event.type == Dom.KEYDOWN) {
      if (event.keyCode != KeyCodes.ENTER && event.keyCode != KeyCodes.SPACE) return;
      event.preventDefault();
    }
    this.setVisible(false);
  }
}

/** The corner for the tip, which is on the side of the page with less room. */
function cornerFor(anchor: Element | null, helper: DomHelper): Corner {
  const page = getClientViewportElement(helper.getOwnerDocument(anchor)) as HTMLElement;
  const {left, top, width, height} = getBounds(anchor);
  const goesLeft = page.offsetWidth - left - width <= left;
  const goesAbove = page.offsetHeight - top - height <= top;
  return ((goesLeft ? CornerBit.RIGHT : 0) | (goesAbove ? CornerBit.BOTTOM : 0)) as Corner;
}

/** The classes of the top edge and the bottom edge, one of which has the tip. */
function edgeClasses(config: Config, tip: Corner): string[] {
  if (tip == Corner.TOP_LEFT)
    return [config.cssBubbleTopLeftAnchor, config.cssBubbleBottomNoAnchor];
  if (tip == Corner.TOP_RIGHT)
    return [config.cssBubbleTopRightAnchor, config.cssBubbleBottomNoAnchor];
  if (tip == Corner.BOTTOM_LEFT)
    return [config.cssBubbleTopNoAnchor, config.cssBubbleBottomLeftAnchor];
  if (tip == Corner.BOTTOM_RIGHT)
    return [config.cssBubbleTopNoAnchor, config.cssBubbleBottomRightAnchor];
  throw new Error('This corner type is not supported by bubble!');
}
