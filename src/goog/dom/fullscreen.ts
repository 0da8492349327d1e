/**
 * @fileoverview Showing an element on the whole screen. Some versions of Safari have only the `webkit` names.
 * @provide goog.dom.fullscreen
 * @provide goog.dom.fullscreen.EventType
 */

import {global} from '../../base/base.js';
import {pure} from '../reflect/_pure.js';
import {getDomHelper} from './dom.js';
import type {DomHelper} from './dom.js';

function changeEventName(): string {
  const root: any = global.document?.documentElement;
  const isPrefixed = root && !root.requestFullscreen && root.webkitRequestFullscreen;
  return isPrefixed ? 'webkitfullscreenchange' : 'fullscreenchange';
}

/**
 * The event on entering and leaving.
 * @closure const
 * @closure enum {string}
 */
export const EventType = {
  CHANGE: pure(changeEventName),
};

/** The name of the event. */
export type EventType = string;

/** Whether the browser should keep its own controls on the screen. */
export enum FullscreenNavigationUI {
  AUTO = 'auto',
  HIDE = 'hide',
  SHOW = 'show',
}

/** Wishes for `requestFullScreen`. */
export interface FullscreenOptions {
  /** @closure type {!FullscreenNavigationUI} */
  navigationUI?: FullscreenNavigationUI;
}

const documentOf = (dom?: DomHelper): any => (dom || getDomHelper()).getDocument();

/** Tells whether the document may use the whole screen. */
export function isSupported(dom?: DomHelper): boolean {
  const doc = documentOf(dom);
  return !!(doc.fullscreenEnabled || doc['webkitFullscreenEnabled']);
}

/** Asks for the whole screen, which takes a user's gesture. Gives undefined where the browser cannot. */
export function requestFullScreen(
  element: Element,
  options?: FullscreenOptions,
): Promise<undefined> | undefined {
  const target: any = element;
  return target.requestFullscreen
    ? target.requestFullscreen(options as any)
    : target.webkitRequestFullscreen?.();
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
  const doc = documentOf(dom);
  (doc.exitFullscreen || doc.webkitCancelFullScreen)?.call(doc);
}

/** The element that has the whole screen, or null. */
export function getFullScreenElement(dom?: DomHelper): Element | null {
  const doc = documentOf(dom);
  return doc.fullscreenElement || doc.webkitFullscreenElement || null;
}

/** Tells whether an element has the whole screen. */
export function isFullScreen(dom?: DomHelper): boolean {
  const doc = documentOf(dom);
  return !!(doc.fullscreenElement || doc.webkitIsFullScreen);
}
