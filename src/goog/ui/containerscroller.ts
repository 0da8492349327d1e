/**
 * @fileoverview Keeps a container's highlighted child in view.
 * @provide goog.ui.ContainerScroller = ContainerScroller
 */

import {Disposable} from '../disposable/disposable.js';
import type {Event as GoogEvent} from '../events/event.js';
import {EventHandler} from '../events/eventhandler.js';
import * as style from '../style/style.js';
import {Timer} from '../timer/timer.js';
import {EventType as ComponentEvent} from './component.js';
import {type Container, EventType} from './container.js';

/**
 * Scrolls a container when keys or calls move its highlight, and restores its place when it is shown
 * again. The container's element needs `overflow` and a height.
 * @final
 */
export class ContainerScroller extends Disposable {
  private readonly container: Container;
  private readonly handler: EventHandler<ContainerScroller> = new EventHandler(this);
  /** The child that the mouse came over, which needs no scrolling. */
  private entered: object | null | undefined = null;
  private scrollTopWhenHidden: number | null = null;
  /** Runs just after a scroll, while the child that slid under the mouse must not take the highlight. */
  private settling: number | null = null;

  constructor(container: Container) {
    super();
    this.container = container;
    this.handler
      .listen(container, ComponentEvent.HIGHLIGHT, () => this.reveal(undefined))
      .listen(container, ComponentEvent.ENTER, this.onEnter)
      .listen(container, EventType.AFTER_SHOW, this.onShown)
      .listen(container, ComponentEvent.HIDE, this.onHide);
    this.reveal(true);
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.handler.dispose();
    Timer.clear(this.settling);
    this.entered = null;
  }

  private onEnter(event: GoogEvent): void {
    if (this.settling === null) this.entered = event.target;
    else event.preventDefault();
  }

  private onShown(): void {
    const top = this.scrollTopWhenHidden;
    if (top !== null) this.container.getElement()!.scrollTop = top;
    this.reveal(top === null);
  }

  private onHide(event: GoogEvent): void {
    if (event.target !== this.container) return;
    this.entered = null;
    this.scrollTopWhenHidden = this.container.getElement()!.scrollTop;
  }

  private reveal(center: boolean | undefined): void {
    const child = this.container.getHighlighted();
    if (!this.container.isVisible() || !child || child === this.entered) return;
    style.scrollIntoContainerView(child.getElement(), this.container.getElement(), center);
    this.settling ??= Timer.callOnce(() => (this.settling = null), 0);
    this.entered = null;
  }
}
