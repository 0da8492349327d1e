/**
 * @fileoverview A zippy whose content slides out from under its header.
 * @provide goog.ui.AnimatedZippy = AnimatedZippy
 */

import type {Role} from '../a11y/aria/roles.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import {getUniqueId, listen, removeAll} from '../events/events.js';
import {Animation, EventType as AnimationEventType} from '../fx/animation.js';
import type {AnimationEvent} from '../fx/animation.js';
import {easeOut} from '../fx/easing.js';
import {Events as ZippyEvents, Zippy, ZippyEvent} from './zippy.js';

/** What an animated zippy sends besides the events of any zippy. Each is a `ZippyEvent`. */
export const Events: {TOGGLE_ANIMATION_BEGIN: string; TOGGLE_ANIMATION_END: string} = {
  TOGGLE_ANIMATION_BEGIN: getUniqueId('toggleanimationbegin'),
  TOGGLE_ANIMATION_END: getUniqueId('toggleanimationend'),
};

/** Wraps its content in an element that clips it. Its state changes, and `TOGGLE` is sent, when a slide ends. */
export class AnimatedZippy extends Zippy {
  /** In milliseconds. By default 500. */
  animationDuration!: number;
  /**
   * By default `goog.fx.easing.easeOut`.
   * @closure type {!Function}
   */
  animationAcceleration!: (time: number) => number;

  private readonly wrapper: HTMLElement;
  private slide: Animation | null = null;

  constructor(
    header: Element | string | null,
    content: Element | string,
    expanded?: boolean,
    domHelper?: DomHelper | null,
    role?: Role,
  ) {
    super(header, content, expanded, undefined, domHelper, role);
    const inner = this.getContentElement();
    this.wrapper = (domHelper || dom.getDomHelper()).createDom('DIV') as HTMLElement;
    inner.parentNode!.replaceChild(this.wrapper, inner);
    this.wrapper.appendChild(inner);
    this.wrapper.style.overflow = 'hidden';
    this.wrapper.style.display = this.isExpanded() ? '' : 'none';
    this.updateHeaderClassName(this.isExpanded());
  }

  /** Tells whether the content is sliding. */
  isBusy(): boolean {
    return !!this.slide;
  }

  /** Starts a slide, from wherever the content is. */
  override setExpanded(expanded: boolean): void {
    if (this.isExpanded() == expanded && !this.slide) return;
    this.wrapper.style.display = '';
    const content = this.getContentElement();
    const height = content.offsetHeight;
    const atRest = expanded ? height : 0;
    const hidden = this.slide ? Math.abs(parseInt(content.style.marginTop, 10)) : atRest;
    this.dropSlide();
    this.updateHeaderClassName(expanded);

    const slide = (this.slide = new Animation(
      [0, height - hidden],
      [0, atRest],
      this.animationDuration,
      this.animationAcceleration,
    ));
    listen(
      slide,
      [AnimationEventType.BEGIN, AnimationEventType.ANIMATE, AnimationEventType.END],
      this.draw,
      false,
      this,
    );
    listen(slide, AnimationEventType.BEGIN, () =>
      this.send(Events.TOGGLE_ANIMATION_BEGIN, expanded),
    );
    listen(slide, AnimationEventType.END, () => this.finish(expanded));
    slide.play(false);
  }

  /** Also stops a slide where it is. */
  protected override disposeInternal(): void {
    this.dropSlide();
    super.disposeInternal();
  }

  private draw(frame: AnimationEvent): void {
    const content = this.getContentElement();
    content.style.marginTop = frame.y - content.offsetHeight + 'px';
  }

  private dropSlide(): void {
    const slide = this.slide;
    if (!slide) return;
    this.slide = null;
    removeAll(slide);
    if (slide.isPlaying()) slide.stop(false);
  }

  private finish(expanded: boolean): void {
    if (expanded) this.getContentElement().style.marginTop = '0';
    else this.wrapper.style.display = 'none';
    this.setExpandedInternal(expanded);
    this.dropSlide();
    this.send(ZippyEvents.TOGGLE, expanded);
    this.send(Events.TOGGLE_ANIMATION_END, expanded);
  }

  private send(type: string, expanded: boolean): void {
    this.dispatchEvent(new ZippyEvent(type, this, expanded));
  }
}

// On the prototype, where programs change them for all zippies or for a subclass.
AnimatedZippy.prototype.animationDuration = 500;
AnimatedZippy.prototype.animationAcceleration = easeOut;
