/** @fileoverview The captions and tooltips of the built-in buttons. */

import {getMsg} from '../../../base/base.js';

/** @desc In the menu of fonts: the usual one, which has no serifs. */
export const MSG_FONT_NORMAL: string = getMsg('Normal');
/** @desc In the menu of fonts: the usual one with serifs. */
export const MSG_FONT_NORMAL_SERIF: string = getMsg('Normal / serif');
/** @desc In the menu of text sizes: the least. */
export const MSG_FONT_SIZE_SMALL: string = getMsg('Small');
/** @desc In the menu of text sizes: the usual one. */
export const MSG_FONT_SIZE_NORMAL: string = getMsg('Normal');
/** @desc In the menu of text sizes: above the usual one. */
export const MSG_FONT_SIZE_LARGE: string = getMsg('Large');
/** @desc In the menu of text sizes: the greatest. */
export const MSG_FONT_SIZE_HUGE: string = getMsg('Huge');
/** @desc In the menu of paragraph styles: a heading of the first rank. */
export const MSG_FORMAT_HEADING: string = getMsg('Heading');
/** @desc In the menu of paragraph styles: a heading of the second rank. */
export const MSG_FORMAT_SUBHEADING: string = getMsg('Subheading');
/** @desc In the menu of paragraph styles: a heading of the third rank. */
export const MSG_FORMAT_MINOR_HEADING: string = getMsg('Minor heading');
/** @desc In the menu of paragraph styles: body text. */
export const MSG_FORMAT_NORMAL: string = getMsg('Normal');
/** @desc The noun, on the menu of paragraph styles. */
export const MSG_FORMAT_BLOCK_CAPTION: string = getMsg('Format');
/** @desc On the button that shows the text's markup. */
export const MSG_EDIT_HTML_CAPTION: string = getMsg('Edit HTML');

/** @desc Tooltip: the menu of paragraph styles. */
export const MSG_FORMAT_BLOCK_TITLE: string = getMsg('Format');
/** @desc Tooltip: the menu of fonts. */
export const MSG_FONT_FACE_TITLE: string = getMsg('Font');
/** @desc Tooltip: the menu of text sizes. */
export const MSG_FONT_SIZE_TITLE: string = getMsg('Font size');
/** @desc Tooltip: the palette for the letters. */
export const MSG_FONT_COLOR_TITLE: string = getMsg('Text color');
/** @desc Tooltip: the palette for what lies behind the letters. */
export const MSG_BACKGROUND_COLOR_TITLE: string = getMsg('Text background color');
/** @desc Tooltip: takes back the last change. */
export const MSG_UNDO_TITLE: string = getMsg('Undo');
/** @desc Tooltip: makes a change again that was taken back. */
export const MSG_REDO_TITLE: string = getMsg('Redo');
/** @desc Tooltip: makes the selection bold. */
export const MSG_BOLD_TITLE: string = getMsg('Bold');
/** @desc Tooltip: makes the selection italic. */
export const MSG_ITALIC_TITLE: string = getMsg('Italic');
/** @desc Tooltip: draws a line under the selection. */
export const MSG_UNDERLINE_TITLE: string = getMsg('Underline');
/** @desc Tooltip: draws a line through the selection. */
export const MSG_STRIKE_THROUGH_TITLE: string = getMsg('Strikethrough');
/** @desc Tooltip: sets the selection small and low. */
export const MSG_SUBSCRIPT: string = getMsg('Subscript');
/** @desc Tooltip: sets the selection small and high. */
export const MSG_SUPERSCRIPT: string = getMsg('Superscript');
/** @desc Tooltip: turns the selection into plain text. */
export const MSG_REMOVE_FORMAT_TITLE: string = getMsg('Remove formatting');
/** @desc Tooltip: makes the selection a link, or text again. */
export const MSG_LINK_TITLE: string = getMsg('Add or remove link');
/** @desc Tooltip: adds a picture. */
export const MSG_IMAGE_TITLE: string = getMsg('Insert image');
/** @desc Tooltip: starts a list with numbers. */
export const MSG_ORDERED_LIST_TITLE: string = getMsg('Numbered list');
/** @desc Tooltip: starts a list with dots. */
export const MSG_UNORDERED_LIST_TITLE: string = getMsg('Bullet list');
/** @desc Tooltip: moves the paragraph towards the margin. */
export const MSG_OUTDENT_TITLE: string = getMsg('Decrease indent');
/** @desc Tooltip: moves the paragraph away from the margin. */
export const MSG_INDENT_TITLE: string = getMsg('Increase indent');
/** @desc Tooltip: lines the paragraph up on the left. */
export const MSG_ALIGN_LEFT_TITLE: string = getMsg('Align left');
/** @desc Tooltip: centres the paragraph's lines. */
export const MSG_ALIGN_CENTER_TITLE: string = getMsg('Align center');
/** @desc Tooltip: lines the paragraph up on the right. */
export const MSG_ALIGN_RIGHT_TITLE: string = getMsg('Align right');
/** @desc Tooltip: lines the paragraph up on both sides. */
export const MSG_JUSTIFY_TITLE: string = getMsg('Justify');
/** @desc Tooltip: has the paragraph read from the left, as English does. */
export const MSG_DIR_LTR_TITLE: string = getMsg('Left-to-right');
/** @desc Tooltip: has the paragraph read from the right, as Hebrew does. */
export const MSG_DIR_RTL_TITLE: string = getMsg('Right-to-left');
/** @desc Tooltip: sets the paragraph off as a quotation. */
export const MSG_BLOCKQUOTE_TITLE: string = getMsg('Quote');
/** @desc Tooltip: shows the text's markup, to be changed by hand. */
export const MSG_EDIT_HTML_TITLE: string = getMsg('Edit HTML source');
