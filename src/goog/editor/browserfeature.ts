/**
 * @fileoverview Where the browsers' editors differ.
 * @provide goog.editor.BrowserFeature
 */

import {CHROME} from '../useragent/product.js';
import {EDGE, EDGE_OR_IE, GECKO, IE, WEBKIT} from '../useragent/useragent.js';
import {USE_CONTENTEDITABLE_IN_FIREFOX_3} from './defines.js';

/** Selections are standard ranges. */
export const HAS_W3C_RANGES: boolean = true;
/** Fields use `contentEditable`. Otherwise they are frames in `designMode`. */
export const HAS_CONTENT_EDITABLE: boolean =
  WEBKIT || EDGE_OR_IE || (GECKO && USE_CONTENTEDITABLE_IN_FIREFOX_3);
/** The events of a field in a frame go to its document, and not to its body. */
export const USE_DOCUMENT_FOR_KEY_EVENTS: boolean = GECKO && !USE_CONTENTEDITABLE_IN_FIREFOX_3;
/** Shortcuts are recognised on `keydown`. */
export const USES_KEYDOWN: boolean = true;
/** Tab may send a `keypress`. */
export const TAB_FIRES_KEYPRESS: boolean = !IE;
/** A node can move to another document. */
export const HAS_DOCUMENT_INDEPENDENT_NODES: boolean = GECKO;
/** A field that gains the focus has its caret outside its first block. */
export const PUTS_CURSOR_BEFORE_FIRST_BLOCK_ELEMENT_ON_FOCUS: boolean = GECKO;
/** Only the frame that has the focus shows a selection. */
export const CLEARS_SELECTION_WHEN_FOCUS_LEAVES: boolean = IE || WEBKIT;
/** A click below a frame's editable body gives that the focus. */
export const FOCUSES_EDITABLE_BODY_ON_HTML_CLICK: boolean = true;
/** A link that is clicked becomes the active element. */
export const HAS_ACTIVE_ELEMENT: boolean = EDGE_OR_IE || GECKO;
/** CSS can forbid selecting. */
export const HAS_UNSELECTABLE_STYLE: boolean = GECKO || WEBKIT;
/** The caret can stand in an element that has no content. */
export const CAN_SELECT_EMPTY_ELEMENT: boolean = !IE && !WEBKIT;
/** An empty block has no height. */
export const COLLAPSES_EMPTY_NODES: boolean = GECKO || WEBKIT;
/** A click on a link in a field may leave the page. */
export const FOLLOWS_EDITABLE_LINKS: boolean = IE || WEBKIT;
/** The `formatBlock` command can make a quotation. */
export const FORMAT_BLOCK_WORKS_FOR_BLOCKQUOTES: boolean = GECKO || WEBKIT;
/** The `styleWithCSS` command chooses between tags and inline styles. */
export const HAS_STYLE_WITH_CSS: boolean = GECKO || WEBKIT;
/** `<strong>` and `<em>` are edited as `<b>` and `<i>`. */
export const CONVERT_TO_B_AND_I_TAGS: boolean = GECKO;
/** A background colour is lost when nothing is selected. */
export const EATS_EMPTY_BACKGROUND_COLOR: boolean = GECKO;
/** Subscript and superscript do not replace each other. */
export const NESTS_SUBSCRIPT_SUPERSCRIPT: boolean = EDGE_OR_IE || GECKO;
/** An inline font size outlasts the `fontSize` command. */
export const DOESNT_OVERRIDE_FONT_SIZE_IN_STYLE_ATTR: boolean = !WEBKIT && !EDGE;
/** A list that is made at a caret drops the formatting there. */
export const FORGETS_FORMATTING_WHEN_LISTIFYING: boolean = GECKO;
/** A line that ends in `<br>` can become an item. */
export const CAN_LISTIFY_BR: boolean = !IE;
/** A `<style>` in the contents may end up in a `<head>` of its own. */
export const MOVES_STYLE_TO_HEAD: boolean = WEBKIT;
/** `normalize` removes empty text nodes. */
export const NORMALIZE_CORRUPTS_EMPTY_TEXT_NODES: boolean = true;
/** Files can be dropped. */
export const SUPPORTS_HTML5_FILE_DRAGGING: boolean = true;
/** Files can be pasted. */
export const SUPPORTS_FILE_PASTING: boolean = CHROME;
/** Fields call `setupMutationEventHandlersGecko` as they load. */
export const USE_MUTATION_EVENTS: boolean = GECKO;
/** The engine once had `DOMSubtreeModified`. */
export const HAS_DOM_SUBTREE_MODIFIED_EVENT: boolean =
  WEBKIT || (GECKO && USE_CONTENTEDITABLE_IN_FIREFOX_3);

// False in every supported browser. They are here for the programs that read them.
export const HAS_SET_CAPTURE: boolean = IE;
export const LEAVES_P_WHEN_REMOVING_LISTS: boolean = IE;
export const NEEDS_99_WIDTH_IN_STANDARDS_MODE: boolean = IE;
export const NORMALIZE_CORRUPTS_ALL_TEXT_NODES: boolean = IE;
export const PREFERS_READY_STATE_CHANGE_EVENT: boolean = IE;
export const SELECTS_IMAGES_ON_CLICK: boolean = IE;
export const SHOWS_CUSTOM_ATTRS_IN_INNER_HTML: boolean = IE;
export const SUPPORTS_FOCUSIN: boolean = IE;
export const TABS_THROUGH_IMAGES: boolean = IE;
export const ADDS_NBSPS_IN_REMOVE_FORMAT: boolean = false;
export const CARET_INSIDE_SELECTION: boolean = false;
export const COLLAPSES_SELECTION_ONMOUSEDOWN: boolean = false;
export const CREATES_MULTIPLE_BLOCKQUOTES: boolean = false;
export const GETS_STUCK_IN_LINKS: boolean = false;
export const HAS_IE_RANGES: boolean = false;
export const SUPPORTS_OPERA_DEFAULTBLOCK_COMMAND: boolean = false;
export const UNESCAPES_URLS_WITHOUT_ASKING: boolean = false;
export const WRAPS_BLOCKQUOTE_IN_DIVS: boolean = false;
