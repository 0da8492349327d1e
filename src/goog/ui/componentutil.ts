/**
 * @fileoverview Helpers for subclasses of `Component`.
 * @provide goog.ui.ComponentUtil
 */

import {MouseAsMouseEventType} from '../events/mouseasmouseeventtype.js';
import type {MouseEvents} from '../events/mouseevents.js';
import {PointerAsMouseEventType} from '../events/pointerasmouseeventtype.js';
import type {Component} from './component.js';

/** The events that the component takes for the mouse's: see `setPointerEventsEnabled`. */
export function getMouseEventType(component: Component): MouseEvents {
  return component.pointerEventsEnabled() ? PointerAsMouseEventType : MouseAsMouseEventType;
}
