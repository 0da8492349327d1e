/**
 * @fileoverview The commands of the library's plugins.
 * @provide goog.editor.Command = Command
 */

/** For a field's `execCommand` and `queryCommandValue`. A `+` sets ours apart from the browser's. */
export enum Command {
  BOLD = '+bold',
  ITALIC = '+italic',
  UNDERLINE = '+underline',
  STRIKE_THROUGH = '+strikeThrough',
  SUBSCRIPT = '+subscript',
  SUPERSCRIPT = '+superscript',
  FONT_FACE = '+fontName',
  FONT_SIZE = '+fontSize',
  FONT_COLOR = '+foreColor',
  BACKGROUND_COLOR = '+backColor',
  REMOVE_FORMAT = '+removeFormat',

  FORMAT_BLOCK = '+formatBlock',
  BLOCKQUOTE = '+BLOCKQUOTE',
  ORDERED_LIST = '+insertOrderedList',
  UNORDERED_LIST = '+insertUnorderedList',
  INDENT = '+indent',
  OUTDENT = '+outdent',
  JUSTIFY_LEFT = '+justifyLeft',
  JUSTIFY_CENTER = '+justifyCenter',
  JUSTIFY_RIGHT = '+justifyRight',
  JUSTIFY_FULL = '+justifyFull',
  /** The values of these two are those of the `dir` attribute. */
  DIR_LTR = 'ltr',
  DIR_RTL = 'rtl',

  EMOTICON = '+emoticon',
  EQUATION = '+equation',
  HORIZONTAL_RULE = '+insertHorizontalRule',
  IMAGE = 'image',
  TABLE = '+table',
  LINK = '+link',
  MODAL_LINK_EDITOR = 'link',
  UPDATE_LINK_BUBBLE = 'updateLinkBubble',

  UNDO = '+undo',
  REDO = '+redo',
  EDIT_HTML = 'editHtml',
  /** A query, for the tag of a new paragraph. With no answer, that is `DIV`. */
  DEFAULT_TAG = '+defaultTag',

  /** These three remove, renew and ask for the text that an empty field shows. */
  CLEAR_LOREM = 'clearlorem',
  UPDATE_LOREM = 'updatelorem',
  USING_LOREM = 'usinglorem',
}
