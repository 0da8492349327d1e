/** @fileoverview The enums of sliders, and the elements inside them. */

import * as aria from '../a11y/aria/aria.js';
import {State as AriaState} from '../a11y/aria/attributes.js';
import {Role} from '../a11y/aria/roles.js';
import {getElementsByTagNameAndClass} from '../dom/dom.js';
import {getUniqueId} from '../events/events.js';
import type {TransitionBase} from '../fx/transitionbase.js';
import type {Component} from './component.js';

/** Which way a slider runs. A vertical one has its minimum at the bottom. */
export enum Orientation {
  VERTICAL = 'vertical',
  HORIZONTAL = 'horizontal',
}

/**
 * What a slider sends besides `change`. `DRAG_START` and `DRAG_END` precede those that name the thumb.
 * @closure const
 * @closure enum {string}
 */
export const EventType = {
  DRAG_VALUE_START: getUniqueId('dragvaluestart'),
  DRAG_VALUE_END: getUniqueId('dragvalueend'),
  DRAG_EXTENT_START: getUniqueId('dragextentstart'),
  DRAG_EXTENT_END: getUniqueId('dragextentend'),
  DRAG_START: getUniqueId('dragstart'),
  DRAG_END: getUniqueId('dragend'),
  /** A thumb has arrived where `animatedSetValue` sent it. */
  ANIMATION_END: getUniqueId('animationend'),
};

/** Supplies animations to play along with a slider's own. */
export interface AnimationFactory {
  /** The animations for a move between two values, which takes `duration` milliseconds. */
  createAnimations(from: number, to: number, duration: number): TransitionBase[];
}

/** The first element with the class inside a widget, if there is one. */
export function findPart(widget: Component, className: string): HTMLDivElement | undefined {
  return getElementsByTagNameAndClass(null, className, widget.getElement())[0] as HTMLDivElement;
}

/** The slider's thumb with the class, which is added if the markup lacks it. */
export function thumbOf(slider: Component, className: string): HTMLDivElement {
  let thumb = findPart(slider, className);
  if (!thumb) {
    thumb = slider.getDomHelper().createDom('DIV', className) as HTMLDivElement;
    aria.setRole(thumb, Role.BUTTON);
    // It has no name and takes no focus: the slider speaks for it.
    aria.setState(thumb, AriaState.HIDDEN, true);
    slider.getElement()!.appendChild(thumb);
  }
  return thumb;
}
