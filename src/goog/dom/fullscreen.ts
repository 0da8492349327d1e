/**
 * @fileoverview Showing an element on the whole screen.
 * @provide goog.dom.fullscreen
 * @provide goog.dom.fullscreen.EventType
 */

import {getDomHelper} from './dom.js';
import type {DomHelper} from './dom.js';

/** The event on entering and leaving. */
export enum EventType {
  CHANGE = 'fullscreenchange',
}

/** Whether the browser should keep its own controls on the screen. */
export enum FullscreenNavigationUI {
  AUTO = 'auto',
  HIDE = 'hide',
  SHOW = 'show',
}

/** Wishes for `requestFullScreen`. */
export interface FullscreenOptions {
  navigationUI?: FullscreenNavigationUI;
}

const documentOf = (dom?: DomHelper): any => (dom || getDomHelper()).getDocument();

/** Tells whether the document may use the whole screen. */
export function isSupported(dom?: DomHelper): boolean {
  return !!documentOf(dom).fullscreenEnabled;
}

/** Asks for the whole screen, which takes a user's gesture. Gives undefined where the browser cannot. */
export function requestFullScreen(
  element: Element,
  options?: FullscreenOptions,
): Promise<undefined> | undefined {
  const target: any = element;
  return target.requestFullscreen?.(options as any);
}

/** The same as `requestFullScreen`. */
export function requestFullScreenWithKeys(
  element: Element,
  options?: FullscreenOptions,
): Promise<undefined> | undefined {
  return requestFullScreen(element, options);
}

/** Gives the screen back. */
export function exitFullScreen(dom?: DomHelper): void {
  documentOf(dom).exitFullscreen?.();
}

/** The element that has the whole screen, or null. */
export function getFullScreenElement(dom?: DomHelper): Element | null {
  return documentOf(dom).fullscreenElement || null;
}

/** Tells whether an element has the whole screen. */
export function isFullScreen(dom?: DomHelper): boolean {
  return !!getFullScreenElement(dom);
}
