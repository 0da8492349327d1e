/**
 * @fileoverview Catching images and links that are dragged onto the page.
 * @provide goog.ui.DragDropDetector = DragDropDetector
 * @provide goog.ui.DragDropDetector.EventType
 * @provide goog.ui.DragDropDetector.ImageDropEvent
 * @provide goog.ui.DragDropDetector.LinkDropEvent
 */

import {getCssName, getMsg} from '../../base/base.js';
import * as dom from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {Event as GoogEvent} from '../events/event.js';
import {EventHandler} from '../events/eventhandler.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import {Coordinate} from '../math/coordinate.js';

/** The events of a `DragDropDetector`. */
export enum EventType {
  IMAGE_DROPPED = 'onimagedrop',
  LINK_DROPPED = 'onlinkdrop',
}

/** Both coordinates of a drop whose place is not known. */
export const INIT_POSITION: number = -10000;

/** @desc Shown when the user drops an image that is a file on their own computer. */
export const MSG_DRAG_DROP_LOCAL_FILE_ERROR: string = getMsg(
  'It is not possible to drag and drop image files at this time.\nPlease drag an image from your web browser.',
);

/** @desc Shown when the user drops an image that its site does not let be copied. */
export const MSG_DRAG_DROP_PROTECTED_FILE_ERROR: string = getMsg(
  'The image you are trying to drag has been blocked by the hosting site.',
);

/** Says that an image has been dropped. */
export class ImageDropEvent extends GoogEvent {
  private readonly url: string;
  private readonly position: Coordinate;

  constructor(url: string, position: Coordinate) {
    super(EventType.IMAGE_DROPPED);
    this.url = url;
    this.position = position;
  }

  /** The image's address. */
  getUrl(): string {
    return this.url;
  }

  /** Where in the viewport it was dropped. */
  getPosition(): Coordinate {
    return this.position;
  }
}

/** Says that a link has been dropped. */
export class LinkDropEvent extends GoogEvent {
  private readonly url: string;

  constructor(url: string) {
    super(EventType.LINK_DROPPED);
    this.url = url;
  }

  /** Where the link leads. */
  getUrl(): string {
    return this.url;
  }
}

/** The address of the first image, or the text if that is one address and nothing else. */
function imageIn(body: HTMLElement): string | undefined {
  const text = body.firstElementChild ? '' : body.textContent!.trim();
  return /^\S+$/.test(text) && text.indexOf('://', 1) > 0 ? text : body.querySelector('img')?.src;
}

function objectionTo(url: string): string | null {
  if (/^file:\/\/\//.test(url)) return MSG_DRAG_DROP_LOCAL_FILE_ERROR;
  const isDecoy = /spaceball.gif$/.test(url) && url.includes('flickr');
  return isDecoy ? MSG_DRAG_DROP_PROTECTED_FILE_ERROR : null;
}

/**
 * Covers the page with an editable frame during a drag, and reports what the browser then puts in
 * it. It needs `css/dragdropdetector.css`.
 */
export class DragDropDetector extends GoogEventTarget {
  private readonly handler: EventHandler = new EventHandler(this);
  private readonly frame: HTMLIFrameElement;
  private observer: MutationObserver | null = null;
  private dropPoint: Coordinate = new Coordinate(INIT_POSITION, INIT_POSITION);
  private covers: boolean = false;

  /** `framePath` is an empty page of the same origin, by default `dragdropdetector_target.html`. */
  constructor(framePath?: string) {
    super();
    const baseClass = getCssName('goog-dragdrop');
    this.frame = dom.createDom('IFRAME', {
      'frameborder': 0,
      'class': getCssName(baseClass, 'w3c-editable-iframe'),
      'src': framePath || 'dragdropdetector_target.html',
      'aria-hidden': 'true',
    }) as HTMLIFrameElement;
    this.handler.listen(this.frame, 'load', () => this.watchFrame());
    document.body.appendChild(this.frame);
  }

  /** Removes the frame. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    this.handler.dispose();
    this.observer?.disconnect();
    dom.removeNode(this.frame);
  }

  private watchFrame(): void {
    const {body} = this.frame.contentDocument!;
    body.contentEditable = 'true';
    this.handler.listen(document.body, 'dragenter', () => this.cover(true));
    // These come only once no drag is under way.
    this.handler.listen(body, ['mousemove', 'keypress'], () => this.cover(false));
    this.handler.listen(body, 'drop', ({clientX, clientY}: BrowserEvent) => {
      const {left, top} = this.frame.getBoundingClientRect();
      this.dropPoint = new Coordinate(left + clientX, top + clientY);
    });
    this.observer?.disconnect();
    this.observer = new MutationObserver(() => {
      if (body.firstChild) this.report(body);
    });
    this.observer.observe(body, {childList: true, subtree: true});
  }

  private cover(covers: boolean): void {
    if (covers != this.covers) this.frame.style.height = covers ? '5000px' : '10px';
    this.covers = covers;
  }

  private report(body: HTMLElement): void {
    const image = imageIn(body);
    const links = Array.from(body.querySelectorAll('a'), (link) => link.href);
    body.textContent = '';
    this.cover(false);

    const objection = image && objectionTo(image);
    if (objection) alert(objection);
    if (image && !objection) this.dispatchEvent(new ImageDropEvent(image, this.dropPoint));
    else links.forEach((url) => this.dispatchEvent(new LinkDropEvent(url)));
  }
}
