/**
 * @fileoverview Which renderer a class of control uses, and which widget a CSS class stands for.
 * Widgets register both as they load.
 * @provide goog.ui.registry
 */

import {assert} from '../asserts/asserts.js';
import * as classlist from '../dom/classlist.js';
import {getSuperClass} from '../object/object.js';
import {forgetDecorators, newDecorator, setDecorator} from './_decorators.js';
import {forgetRendererClasses, rendererClassOf, setRendererClass} from './_default-renderers.js';
import type {Component} from './component.js';
import type {ControlRenderer} from './controlrenderer.js';

type Constructor = new () => unknown;

/** The renderer of a class of control, or of its nearest ancestor that has one, or null. */
export function getDefaultRenderer(controlClass: Function): ControlRenderer | null {
  for (let type: Function | null = controlClass; type; type = getSuperClass(type as Constructor)) {
    const Renderer = rendererClassOf(type as Constructor);
    if (Renderer) return Renderer.getInstance ? Renderer.getInstance() : new Renderer();
  }
  return null;
}

/**
 * Sets the renderer of a class of control. Controls share its `getInstance()`, which needs the
 * `nocollapse` annotation if it is a static method. Without one, each gets a new renderer.
 */
export function setDefaultRenderer(controlClass: Function, rendererClass: Function): void {
  if (typeof controlClass !== 'function') throw invalid('component class', controlClass);
  if (typeof rendererClass !== 'function') throw invalid('renderer class', rendererClass);
  setRendererClass(controlClass, rendererClass);
}

/** A new widget of the kind that a CSS class stands for, or null. */
export function getDecoratorByClassName(className: string): Component | null {
  return newDecorator(className);
}

/** Has `create` make the widgets that decorate elements with this CSS class. */
export function setDecoratorByClassName(className: string, create: () => Component | null): void {
  if (!className) throw invalid('class name', className);
  if (typeof create !== 'function') throw invalid('decorator function', create);
  setDecorator(className, create);
}

/** A new widget for the first of the element's classes that stands for one, or null. */
export function getDecorator(element: Element): Component | null {
  assert(element);
  const classNames = classlist.get(element);
  for (let i = 0; i < classNames.length; i++) {
    const widget = getDecoratorByClassName(classNames[i]);
    if (widget) return widget;
  }
  return null;
}

/** Forgets everything, the library's own widgets included. */
export function reset(): void {
  forgetRendererClasses();
  forgetDecorators();
}

function invalid(what: string, value: unknown): Error {
  return new Error(`Invalid ${what} ${value}`);
}
