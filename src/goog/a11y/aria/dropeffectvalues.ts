/**
 * @fileoverview The values of `aria-dropeffect`.
 * @provide goog.a11y.aria.DropEffectValues = DropEffectValues
 */

/** What `State.DROPEFFECT` can be set to. */
export enum DropEffectValues {
  COPY = 'copy',
  MOVE = 'move',
  LINK = 'link',
  EXECUTE = 'execute',
  POPUP = 'popup',
  NONE = 'none',
}
