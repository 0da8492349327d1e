/**
 * @fileoverview What a control shows.
 * @provide goog.ui.ControlContent = ControlContent
 */

/** Text, which is never taken for markup, or nodes. */
export type ControlContent = string | Node | Array<Node | null> | NodeList | null;
