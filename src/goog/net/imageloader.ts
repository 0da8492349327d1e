/**
 * @fileoverview Loads a batch of images.
 * @provide goog.net.ImageLoader = ImageLoader
 */

import {getDomHelper} from '../dom/dom.js';
import {TagName} from '../dom/tagname.js';
import type {Event as GoogEvent} from '../events/event.js';
import * as events from '../events/events.js';
import {EventTarget} from '../events/eventtarget.js';
import {EventType} from './eventtype.js';

/** The `crossorigin` attribute of an image. */
export enum CorsRequestType {
  ANONYMOUS = 'anonymous',
  USE_CREDENTIALS = 'use-credentials',
}

const OUTCOMES = ['load', 'error', 'abort'];

/**
 * Fires `load`, `error` or `abort` for each image, with the image as target, and `COMPLETE` after the last.
 * @final
 */
export class ImageLoader extends EventTarget {
  private readonly parent: Element | null | undefined;
  private readonly waiting = new Map<string, {src: string; cors?: CorsRequestType}>();
  private readonly loading = new Map<string, HTMLImageElement>();
  /** A listener may end the last image from within another's event, and the batch still completes once. */
  private owesCompletion = false;

  /** The images are made in the document of `parent`, or the global one. */
  constructor(parent?: Element | null) {
    super();
    this.parent = parent;
  }

  /**
   * Adds a URL, or that of an image, for the next `start`. The loaded image has `id` as its id.
   * @closure param {string|?Image|?HTMLImageElement} image
   */
  addImage(id: string, image: string | HTMLImageElement | null, cors?: CorsRequestType): void {
    const src = typeof image === 'string' ? image : image!.src;
    if (src) this.waiting.set(String(id), {src, cors});
  }

  /** Forgets an image, whether it is waiting or loading. */
  removeImage(id: string): void {
    this.waiting.delete(String(id));
    this.stopWatching(String(id));
  }

  /** Starts loading the images that have been added. */
  start(): void {
    if (this.isDisposed()) return;
    this.waiting.forEach(({src, cors}, id) => {
      const image = this.parent ? getDomHelper(this.parent).createDom(TagName.IMG) : new Image();
      this.removeImage(id);
      this.loading.set(id, image);
      this.owesCompletion = true;
      events.listen(image, OUTCOMES, this.onOutcome, false, this);
      if (cors) image.crossOrigin = cors;
      image.id = id;
      image.src = src;
    });
  }

  protected override disposeInternal(): void {
    this.waiting.clear();
    this.loading.forEach((_image, id) => this.stopWatching(id));
    super.disposeInternal();
  }

  private stopWatching(id: string): void {
    const image = this.loading.get(id);
    if (image) events.unlisten(image, OUTCOMES, this.onOutcome, false, this);
    this.loading.delete(id);
  }

  private onOutcome(event: GoogEvent): void {
    const image: any = event.currentTarget;
    this.stopWatching(image.id);
    this.dispatchEvent({type: event.type, target: image});
    if (this.isDisposed() || this.waiting.size || this.loading.size || !this.owesCompletion) return;
    this.owesCompletion = false;
    this.dispatchEvent(EventType.COMPLETE);
  }
}
