/**
 * @fileoverview The commands of the library's plugins.
 * @provide goog.editor.Command = Command
 */

/** For a field's `execCommand` and `queryCommandValue`. A `+` sets ours apart from the browser's. */
export enum Command {
  UNDO = '+undo',
  REDO = '+redo',
  LINK = '+link',
  FORMAT_BLOCK = '+formatBlock',
  INDENT = '+indent',
  OUTDENT = '+outdent',
  REMOVE_FORMAT = '+removeFormat',
  STRIKE_THROUGH = '+strikeThrough',
  HORIZONTAL_RULE = '+insertHorizontalRule',
  SUBSCRIPT = '+subscript',
  SUPERSCRIPT = '+superscript',
  UNDERLINE = '+underline',
  BOLD = '+bold',
  ITALIC = '+italic',
  FONT_SIZE = '+fontSize',
  FONT_FACE = '+fontName',
  FONT_COLOR = '+foreColor',
  EMOTICON = '+emoticon',
  EQUATION = '+equation',
  BACKGROUND_COLOR = '+backColor',
  ORDERED_LIST = '+insertOrderedList',
  UNORDERED_LIST = '+insertUnorderedList',
  TABLE = '+table',
  JUSTIFY_CENTER = '+justifyCenter',
  JUSTIFY_FULL = '+justifyFull',
  JUSTIFY_RIGHT = '+justifyRight',
  JUSTIFY_LEFT = '+justifyLeft',
  BLOCKQUOTE = '+BLOCKQUOTE',
  /** The values of these two are those of the `dir` attribute. */
  DIR_LTR = 'ltr',
  DIR_RTL = 'rtl',
  IMAGE = 'image',
  EDIT_HTML = 'editHtml',
  UPDATE_LINK_BUBBLE = 'updateLinkBubble',
  /** A query, for the tag of a new paragraph. With no answer, that is `DIV`. */
  DEFAULT_TAG = '+defaultTag',
  /** These three remove, renew and ask for the text that an empty field shows. */
  CLEAR_LOREM = 'clearlorem',
  UPDATE_LOREM = 'updatelorem',
  USING_LOREM = 'usinglorem',
  MODAL_LINK_EDITOR = 'link',
}
