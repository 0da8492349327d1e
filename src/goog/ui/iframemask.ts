/**
 * @fileoverview An empty frame behind a popup.
 * @provide goog.ui.IframeMask = IframeMask
 */

import {Disposable} from '../disposable/disposable.js';
import {getDomHelper, removeNode} from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import {createBlank} from '../dom/iframe.js';
import {EventHandler} from '../events/eventhandler.js';
import type {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import type {Pool} from '../structs/pool.js';
import {getBounds, isElementShown, setOpacity} from '../style/style.js';
import {Timer} from '../timer/timer.js';

/** Covers an element's area with a frame, through which a plug-in cannot show. */
export class IframeMask extends Disposable {
  private readonly dom: DomHelper;
  private readonly pool: Pool<any> | null | undefined;
  private readonly handler: EventHandler = new EventHandler(this);
  private covered: Element | null;
  private frame: HTMLIFrameElement | null = null;
  private opacity = 0;
  private zIndex = 1;

  /** @param pool Lends the frame while the mask shows. */
  constructor(domHelper?: DomHelper | null, pool?: Pool<any> | null) {
    super();
    this.dom = domHelper || getDomHelper();
    this.pool = pool;
    this.covered = this.dom.getDocument().documentElement;
  }

  /** Sets the opacity for the next `applyMask`: 0 by default. */
  setOpacity(opacity: number): void {
    this.opacity = opacity;
  }

  /** Sets the `z-index` for the next `applyMask`: 1 by default. */
  setZIndex(zIndex: number): void {
    this.zIndex = zIndex;
  }

  /** Sets the element to cover, in place of the whole page. A mask that shows moves at once. */
  setSnapElement(element: Element | null): void {
    this.covered = element;
    if (this.frame && isElementShown(this.frame)) this.applyMask();
  }

  /** Shows the frame, where the element is now. */
  applyMask(): void {
    const frame = (this.frame ||= this.addFrame());
    const {left, top, width, height} = getBounds(this.covered);
    frame.style.cssText = `position:absolute;left:${left}px;top:${top}px;width:${width}px;height:${height}px`;
    frame.style.zIndex = String(this.zIndex);
    setOpacity(frame, this.opacity);
    frame.style.display = 'block';
  }

  /** Hides the frame, and gives it back to the pool. */
  hideMask(): void {
    if (!this.frame) return;
    putAway(this.frame);
    if (this.pool) this.letFrameGo();
  }

  /** Shows and hides the mask on events of `target`. It shows in a later task, once the popup is placed. */
  listenOnTarget(
    target: GoogEventTarget | null,
    showEvent: string,
    hideEvent: string,
    element?: Element | null,
  ): void {
    let timer = 0;
    const cancel = (): void => {
      if (timer) Timer.clear(timer);
      timer = 0;
    };
    this.handler.listen(target, showEvent, () => {
      if (element) this.setSnapElement(element);
      cancel();
      timer = Timer.callOnce(() => this.isDisposed() || this.applyMask(), 0);
    });
    this.handler.listen(target, hideEvent, () => {
      cancel();
      this.hideMask();
    });
  }

  /** Undoes every `listenOnTarget`. */
  removeHandlers(): void {
    this.handler.removeAll();
  }

  /** Removes the frame, or gives it back to the pool. */
  protected override disposeInternal(): void {
    if (this.frame) this.letFrameGo();
    this.handler.dispose();
    super.disposeInternal();
  }

  private addFrame(): HTMLIFrameElement {
    const frame: HTMLIFrameElement = this.pool ? this.pool.getObject() : createBlank(this.dom);
    putAway(frame);
    frame.setAttribute('aria-hidden', 'true');
    this.dom.getDocument().body.appendChild(frame);
    return frame;
  }

  private letFrameGo(): void {
    if (this.pool) this.pool.releaseObject(this.frame);
    else removeNode(this.frame);
    this.frame = null;
  }
}

function putAway(frame: HTMLElement): void {
  frame.style.cssText = 'position:absolute;display:none;z-index:1';
}
