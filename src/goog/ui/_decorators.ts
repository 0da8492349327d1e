/** @fileoverview The table of widgets by CSS class, behind `goog.ui.registry`. */

import {hasOwn} from '../object/_own.js';
import type {Component} from './component.js';

/** A literal, so that the compiler drops it from a program that never reads it. */
let decorators: {[className: string]: () => Component | null} = {};

/**
 * Registers a widget of the library. Unlike `registry.setDecoratorByClassName` this is inlined, so a
 * program that decorates nothing does not keep every widget that it happens to load.
 */
export function setDecorator(className: string, create: () => Component | null): void {
  decorators[className] = create;
}

/** A new widget for the class, or null. */
export function newDecorator(className: string): Component | null {
  return hasOwn(decorators, className) ? decorators[className]() : null;
}

export function forgetDecorators(): void {
  decorators = {};
}
