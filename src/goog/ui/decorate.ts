/**
 * @fileoverview Turns markup into the widget that its class names.
 * @provide goog.ui.decorate = decorate
 */

import type {Component} from './component.js';
import * as registry from './registry.js';

/** Decorates the element, and returns its widget, or null if no loaded widget has any of its classes. */
export function decorate(element: Element): Component | null {
  const widget = registry.getDecorator(element);
  widget?.decorate(element);
  return widget;
}
