/**
 * @fileoverview Animations that change an element.
 * @provide goog.fx.dom
 * @provide goog.fx.dom.BgColorTransform
 * @provide goog.fx.dom.ColorTransform
 * @provide goog.fx.dom.Fade
 * @provide goog.fx.dom.FadeIn
 * @provide goog.fx.dom.FadeInAndShow
 * @provide goog.fx.dom.FadeOut
 * @provide goog.fx.dom.FadeOutAndHide
 * @provide goog.fx.dom.PredefinedEffect
 * @provide goog.fx.dom.Resize
 * @provide goog.fx.dom.ResizeHeight
 * @provide goog.fx.dom.ResizeWidth
 * @provide goog.fx.dom.Scroll
 * @provide goog.fx.dom.Slide
 * @provide goog.fx.dom.SlideFrom
 * @provide goog.fx.dom.Swipe
 */

export * from './_colors.js';
export {PredefinedEffect} from './_effect.js';
export * from './_fades.js';
export * from './_motions.js';
