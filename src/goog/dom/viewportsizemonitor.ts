/**
 * @fileoverview Watches the size of a window.
 * @provide goog.dom.ViewportSizeMonitor = ViewportSizeMonitor
 */

import {getUid} from '../../base/base.js';
import {dispose} from '../disposable/dispose.js';
import {listenWhileAlive} from '../events/_relay.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import {Size} from '../math/size.js';
import * as dom from './dom.js';

const sharedByWindow: {[uid: number]: ViewportSizeMonitor} = {};

/** Sends `resize` when the viewport's size has really changed, and keeps that size at hand. */
export class ViewportSizeMonitor extends GoogEventTarget {
  private size: Size | null;

  constructor(view?: Window | null) {
    super();
    const watched = view || window;
    this.size = dom.getViewportSize(watched);
    listenWhileAlive(this, watched, ['resize'], () => {
      const size = dom.getViewportSize(watched);
      if (Size.equals(this.size, size)) return;
      this.size = size;
      this.dispatchEvent('resize');
    });
  }

  /** Gives the monitor that all users of a window share. */
  static getInstanceForWindow(view?: Window | null): ViewportSizeMonitor {
    return (sharedByWindow[getUid(view || window)] ||= new ViewportSizeMonitor(view));
  }

  /** Disposes of a window's shared monitor. */
  static removeInstanceForWindow(view?: Window | null): void {
    const uid = getUid(view || window);
    dispose(sharedByWindow[uid]);
    delete sharedByWindow[uid];
  }

  /** Gives the size without forcing a layout, or null after disposal. */
  getSize(): Size | null {
    return this.size && this.size.clone();
  }

  /** Stops watching. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    this.size = null;
  }
}
