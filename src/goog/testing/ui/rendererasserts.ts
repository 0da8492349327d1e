/**
 * @fileoverview Assertions about renderers.
 * @provide goog.testing.ui.rendererasserts
 */

import type {ControlRenderer} from '../../ui/controlrenderer.js';
import {assertEquals} from '../asserts.js';

/** Fails if the constructor asks for the renderer's class, which `getCustomRenderer` sets only afterwards. */
export function assertNoGetCssClassCallsInConstructor(renderer: new () => ControlRenderer): void {
  const prototype: ControlRenderer = renderer.prototype;
  let calls = 0;
  // `Reflect.construct` gives an instance of this, be the renderer a class or a function.
  const Watched = function (): void {};
  const watched: ControlRenderer = (Watched.prototype = Object.create(prototype));
  watched.getCssClass = function (this: ControlRenderer): string {
    calls++;
    return prototype.getCssClass.call(this);
  };
  Reflect.construct(renderer, [], Watched);
  const reason =
    'Constructors should not call getCssClass, getCustomRenderer must be able to override it post construction.';
  assertEquals(reason, 0, calls);
}
