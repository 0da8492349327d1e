/**
 * @fileoverview Text that is pasted into a field.
 * @provide goog.events.PasteHandler = PasteHandler
 * @provide goog.events.PasteHandler.EventType
 * @provide goog.events.PasteHandler.State
 */

import {ConditionalDelay} from '../async/conditionaldelay.js';
import {Timer} from '../timer/timer.js';
import {relay} from './_relay.js';
import type {BrowserEvent} from './browserevent.js';
import {EventHandler} from './eventhandler.js';
import {EventTarget as GoogEventTarget} from './eventtarget.js';

/** The events of a `PasteHandler`. */
export enum EventType {
  /** The text is about to go in. */
  PASTE = 'paste',
  /** It has, and the value is not what it was when the handler was made. */
  AFTER_PASTE = 'after_paste',
}

/** The values of `getState`. */
export enum State {
  INIT = 'init',
  FOCUSED = 'focused',
  TYPING = 'typing',
}

/** How often and how long to look for the pasted text, in milliseconds. */
const POLL_INTERVAL = 50;
const POLL_TIMEOUT = 200;

/** Sends an event before and after each paste. */
export class PasteHandler extends GoogEventTarget {
  /** Always true. */
  static readonly SUPPORTS_NATIVE_PASTE_EVENT: boolean = true;
  /** Has no effect: a paste is never guessed from timing. */
  static MANDATORY_MS_BETWEEN_INPUT_EVENTS_TIE_BREAKER: number = 400;

  private readonly listeners: EventHandler<PasteHandler>;

  constructor(element: Element | null) {
    super();
    const field: any = element;
    const initialValue = field.value;
    const reportIfChanged = () => {
      const isChanged = field.value !== initialValue;
      if (isChanged) this.dispatchEvent(EventType.AFTER_PASTE);
      return isChanged;
    };
    const poll = new ConditionalDelay(reportIfChanged);
    const awaitChange = () => {
      if (this.isDisposed() || reportIfChanged()) return;
      poll.start(POLL_INTERVAL, POLL_TIMEOUT);
    };

    this.listeners = new EventHandler<PasteHandler>(this);
    this.listeners.listen(element, 'paste', (event: BrowserEvent) => {
      relay(this, event, EventType.PASTE);
      Timer.callOnce(awaitChange);
    });
    this.registerDisposable(this.listeners);
    this.registerDisposable(poll);
  }

  /** Gives `INIT`. The other states belong to browsers that had no paste event. */
  getState(): State {
    return State.INIT;
  }

  /** Gives a group of listeners that lasts as long as this object. */
  protected getEventHandler(): EventHandler<PasteHandler> | null {
    return this.listeners;
  }
}
