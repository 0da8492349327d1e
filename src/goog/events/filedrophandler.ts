/**
 * @fileoverview Files that are dropped on an element.
 * @provide goog.events.FileDropHandler = FileDropHandler
 * @provide goog.events.FileDropHandler.EventType
 */

import {listenWhileAlive, relay} from './_relay.js';
import type {BrowserEvent} from './browserevent.js';
import {EventTarget as GoogEventTarget} from './eventtarget.js';

/** The event of a `FileDropHandler`. */
export enum EventType {
  DROP = 'drop',
}

const transferOf = (event: BrowserEvent): any =>
  (event.getBrowserEvent() as DragEvent).dataTransfer;

function hasFiles(transfer: any): boolean {
  const isFileType = (type: string) => type === 'Files' || type === 'public.file-url';
  return (
    transfer?.files?.length > 0 || Array.prototype.some.call(transfer?.types || [], isFileType)
  );
}

/** Makes an element accept files, and sends `DROP`. They are in the native event's `dataTransfer`. */
export class FileDropHandler extends GoogEventTarget {
  private isDraggingFiles: boolean = false;

  /** @param preventDropOutside Whether the rest of the page refuses files, which the browser would open. */
  constructor(element: Element | Document | null, preventDropOutside?: boolean) {
    super();
    const area = (preventDropOutside && element!.ownerDocument) || element;
    listenWhileAlive(this, area, ['dragenter'], this.onEnter);
    if (area !== element) listenWhileAlive(this, area, ['dragover'], this.onOutside);
    listenWhileAlive(this, element, ['dragover', 'drop'], this.onInside);
  }

  private onEnter(event: BrowserEvent): void {
    this.isDraggingFiles = hasFiles(transferOf(event));
    if (this.isDraggingFiles) event.preventDefault();
  }

  private onOutside(event: BrowserEvent): void {
    if (!this.isDraggingFiles) return;
    transferOf(event).dropEffect = 'none';
    event.preventDefault();
  }

  private onInside(event: BrowserEvent): void {
    if (!this.isDraggingFiles) return;
    event.stopPropagation();
    event.preventDefault();
    if (event.type === 'drop') {
      relay(this, event, EventType.DROP);
    } else {
      transferOf(event).effectAllowed = 'all';
      transferOf(event).dropEffect = 'copy';
    }
  }
}
