/**
 * @fileoverview Telling when the size of the page's text changes.
 * @provide goog.dom.FontSizeMonitor = FontSizeMonitor
 * @provide goog.dom.FontSizeMonitor.EventType
 */

import {listenWhileAlive} from '../events/_relay.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import * as userAgent from '../useragent/useragent.js';
import {getDomHelper, getFrameContentWindow, removeNode} from './dom.js';
import type {DomHelper} from './dom.js';

/** The event of a `FontSizeMonitor`. */
export enum EventType {
  CHANGE = 'fontsizechange',
}

/** @deprecated Use `EventType.CHANGE`. */
export const CHANGE_EVENT: string = EventType.CHANGE;

/** Sends `CHANGE` when the body's font gets another size. It puts a hidden frame first in the body. */
export class FontSizeMonitor extends GoogEventTarget {
  private readonly gauge: HTMLIFrameElement;

  constructor(domHelper?: DomHelper | null) {
    super();
    const dom = domHelper || getDomHelper();
    const gauge = (this.gauge = dom.createDom('IFRAME', {
      'style': 'position:absolute;width:9em;height:9em;top:-99em',
      'tabIndex': -1,
      'aria-hidden': 'true',
    }) as HTMLIFrameElement);
    const {body} = dom.getDocument();
    body.insertBefore(gauge, body.firstChild);

    const view = getFrameContentWindow(gauge)!;
    if (userAgent.GECKO) {
      // Firefox sends no `resize` to a frame whose document has never been opened.
      view.document.open();
      view.document.close();
    }

    let width = gauge.offsetWidth;
    listenWhileAlive(this, view, ['resize'], () => {
      if (gauge.offsetWidth == width) return;
      width = gauge.offsetWidth;
      this.dispatchEvent(EventType.CHANGE);
    });
  }

  /** Removes the frame. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    removeNode(this.gauge);
  }
}
