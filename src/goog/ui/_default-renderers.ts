/** @fileoverview The table of renderers by class of control, behind `goog.ui.registry`. */

/** Classes of control, the latest first, and their renderers' classes at the same indexes. */
let controlClasses: Function[] = [];
let rendererClasses: Function[] = [];

/** Registers a renderer of the library, which needs none of the checks of `registry.setDefaultRenderer`. */
export function setRendererClass(controlClass: Function, rendererClass: Function): void {
  controlClasses.unshift(controlClass);
  rendererClasses.unshift(rendererClass);
}

/** The class of renderer that is registered for this very class of control, if any. */
export function rendererClassOf(controlClass: Function): any {
  return rendererClasses[controlClasses.indexOf(controlClass)];
}

export function forgetRendererClasses(): void {
  controlClasses = [];
  rendererClasses = [];
}
