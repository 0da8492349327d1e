/**
 * @fileoverview A type for programs that keep a table of their toolbar's buttons.
 * @provide goog.ui.editor.ButtonDescriptor = ButtonDescriptor
 */

import type {ControlContent} from '../controlcontent.js';

/** How to make the button of a command. `factory` takes the arguments of `ToolbarFactory.makeButton`. */
export type ButtonDescriptor = {
  command: string;
  tooltip?: string;
  caption?: ControlContent;
  classes?: string;
  factory?: Function;
  queryable?: boolean;
};
