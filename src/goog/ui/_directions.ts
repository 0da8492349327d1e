/**
 * @fileoverview Lets the controls of a container measure their direction together. Each changes the
 * markup as it decorates, so one at a time the browser would work out styles anew for each.
 */

import {isRightToLeft} from '../style/_computed.js';
import {Component} from './component.js';
import type {Control} from './control.js';
import type {ControlRenderer} from './controlrenderer.js';

const plainIsRightToLeft = Component.prototype.isRightToLeft;

/** While `measuringTogether` runs, takes a control to measure at its end, and tells whether it did. */
let postpone: ((control: Control, renderer: ControlRenderer) => boolean) | null = null;

function showDirectionNow(control: Control, renderer: ControlRenderer): void {
  if (control.isRightToLeft()) renderer.setRightToLeft(control.getElement(), true);
}

/** Has the renderer mark a control that runs right to left. */
export function showDirection(control: Control, renderer: ControlRenderer): void {
  if (!postpone?.(control, renderer)) showDirectionNow(control, renderer);
}

/** Runs `work`, which puts controls in `element`. Where that runs left to right, they seldom need a mark, so it waits. */
export function measuringTogether(element: Element, work: () => void): void {
  const outer = postpone;
  const waiting: Array<() => void> = [];
  const wait = (control: Control, renderer: ControlRenderer) =>
    control.isRightToLeft === plainIsRightToLeft &&
    waiting.push(() => control.isInDocument() && showDirectionNow(control, renderer)) > 0;
  postpone = isRightToLeft(element) ? null : wait;
  try {
    work();
  } finally {
    postpone = outer;
    waiting.forEach((measure) => measure());
  }
}
