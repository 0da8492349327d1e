/**
 * @fileoverview The values of `document.visibilityState`.
 * @provide goog.labs.dom.PageVisibilityState = PageVisibilityState
 */

/** Whether a page can be seen. Today's browsers give only the first two. */
export enum PageVisibilityState {
  HIDDEN = 'hidden',
  VISIBLE = 'visible',
  PRERENDER = 'prerender',
  UNLOADED = 'unloaded',
}
