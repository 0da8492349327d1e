/**
 * @fileoverview Ready-made buttons for the editor's commands. `editortoolbar.css` has their icons.
 * @provide goog.ui.editor.DefaultToolbar
 */

import {getCssName} from '../../../base/base.js';
import {add as addClass, enable as enableClass} from '../../dom/classlist.js';
import {getDomHelper} from '../../dom/dom.js';
import type {DomHelper} from '../../dom/dom.js';
import {TagName} from '../../dom/tagname.js';
import {Command} from '../../editor/command.js';
import {pure} from '../../reflect/_pure.js';
import {getLengthUnits, isRightToLeft} from '../../style/style.js';
import type {Button} from '../button.js';
import type {ColorMenuButton} from '../colormenubutton.js';
import type {Control} from '../control.js';
import type {ControlContent} from '../controlcontent.js';
import type {MenuItem} from '../menuitem.js';
import type {Select} from '../select.js';
import type {Toolbar} from '../toolbar.js';
import * as texts from './_toolbar-messages.js';
import {MSG_LINK_CAPTION} from './messages.js';
import type {Updatable} from './toolbarcontroller.js';
import * as factory from './toolbarfactory.js';

export * from './_toolbar-messages.js';

/** The commands of `makeDefaultToolbar`. */
export const DEFAULT_BUTTONS: string[] = [
  Command.IMAGE,
  Command.LINK,
  Command.BOLD,
  Command.ITALIC,
  Command.UNORDERED_LIST,
  Command.FONT_COLOR,
  Command.FONT_FACE,
  Command.FONT_SIZE,
  Command.JUSTIFY_LEFT,
  Command.JUSTIFY_CENTER,
  Command.JUSTIFY_RIGHT,
  Command.EDIT_HTML,
];

/** Its commands from right to left, which include the two directions. */
export const DEFAULT_BUTTONS_RTL: string[] = pure(() =>
  DEFAULT_BUTTONS.slice(0, -4).concat(
    Command.JUSTIFY_RIGHT,
    Command.JUSTIFY_CENTER,
    Command.JUSTIFY_LEFT,
    Command.DIR_RTL,
    Command.DIR_LTR,
    Command.EDIT_HTML,
  ),
);

let fontLocale = 'en-us';

/** Chooses the further fonts that `addDefaultFonts` offers: there are some for `ja`, `ko`, `zh-CN` and `zh-TW`. */
export function setLocale(locale: string): void {
  fontLocale = locale;
}

/** Adds the fonts of the locale, and then six common ones. */
export function addDefaultFonts(select: Select): void {
  const font = (caption: string, value: string) => ({caption, value});
  const local = new Map([
    [
      'ja',
      [
        font('ＭＳ Ｐゴシック', 'ms pgothic,sans-serif'),
        font('ＭＳ Ｐ明朝', 'ms pmincho,serif'),
        font('ＭＳ ゴシック', 'ms gothic,monospace'),
      ],
    ],
    [
      'ko',
      [
        font('굴림', 'gulim,sans-serif'),
        font('바탕', 'batang,serif'),
        font('굴림체', 'gulimche,monospace'),
      ],
    ],
    [
      'zh-cn',
      [
        font('宋体', 'simsun,serif'),
        font('黑体', 'simhei,sans-serif'),
        font('MS Song', 'ms song,monospace'),
      ],
    ],
    ['zh-tw', [font('新細明體', 'pmingliu,serif'), font('細明體', 'mingliu,serif')]],
  ]).get(fontLocale.toLowerCase().replace('_', '-'));
  if (local) factory.addFonts(select, local);
  factory.addFonts(select, [
    font(texts.MSG_FONT_NORMAL, 'arial,sans-serif'),
    font(texts.MSG_FONT_NORMAL_SERIF, 'times new roman,serif'),
    font('Courier New', 'courier new,monospace'),
    font('Georgia', 'georgia,serif'),
    font('Trebuchet', 'trebuchet ms,sans-serif'),
    font('Verdana', 'verdana,sans-serif'),
  ]);
}

/** Adds four sizes, from small to huge. */
export function addDefaultFontSizes(select: Select): void {
  factory.addFontSizes(select, [
    {value: 1, caption: texts.MSG_FONT_SIZE_SMALL},
    {value: 2, caption: texts.MSG_FONT_SIZE_NORMAL},
    {value: 4, caption: texts.MSG_FONT_SIZE_LARGE},
    {value: 6, caption: texts.MSG_FONT_SIZE_HUGE},
  ]);
}

/** Adds three ranks of heading, and the plain paragraph. */
export function addDefaultFormatOptions(select: Select): void {
  factory.addFormatOptions(select, [
    {command: TagName.H2, caption: texts.MSG_FORMAT_HEADING},
    {command: TagName.H3, caption: texts.MSG_FORMAT_SUBHEADING},
    {command: TagName.H4, caption: texts.MSG_FORMAT_MINOR_HEADING},
    {command: TagName.P, caption: texts.MSG_FORMAT_NORMAL},
  ]);
}

/** Renders a toolbar of the default buttons into `parent`. */
export function makeDefaultToolbar(parent: Element, rightToLeft?: boolean): Toolbar {
  const isMirrored = rightToLeft || isRightToLeft(parent);
  return makeToolbar(isMirrored ? DEFAULT_BUTTONS_RTL : DEFAULT_BUTTONS, parent, rightToLeft);
}

/** Renders a toolbar of commands and of your own controls. A command with no built-in button is left out. */
export function makeToolbar(
  items: Array<string | Control | null>,
  parent: Element,
  rightToLeft?: boolean,
): Toolbar {
  const helper = getDomHelper(parent);
  const controls: Control[] = [];
  for (const item of items) {
    if (!item) break;
    const control = typeof item === 'string' ? makeBuiltInToolbarButton(item, helper) : item;
    if (control) controls.push(control);
  }
  return factory.makeToolbar(controls, parent, rightToLeft);
}

/** Makes the button of a command, or gives null if there is none. */
export function makeBuiltInToolbarButton(
  command: string,
  domHelper?: DomHelper | null,
): Button | null {
  const recipe = recipes().get(command);
  if (!recipe) return null;
  const [{make, equip}, tooltip, classes, caption] = recipe;
  const button: Button & Updatable = make(
    command,
    tooltip,
    caption!,
    classes,
    null,
    domHelper || getDomHelper(),
  );
  if (!equip) return button;
  const update = equip(button);
  if (update) button.updateFromValue = update;
  button.queryable = true;
  return button;
}

type Update = (value: any) => void;

/** A sort of button. One that shows its command's state has `equip`, which gives its `updateFromValue`, if any. */
interface Kind {
  make: (
    id: string,
    tooltip: string,
    caption: ControlContent,
    classes: string,
    renderer: null,
    helper: DomHelper,
  ) => Button;
  equip?: (button: any) => Update | null;
}

/** The kind, tooltip, classes and caption of each command's button. */
function recipes(): Map<string, [Kind, string, string, string?]> {
  const plain: Kind = {make: factory.makeButton};
  const step: Kind = {
    make: factory.makeButton,
    equip: (button: Button) => (can) => button.setEnabled(can),
  };
  const toggle: Kind = {make: factory.makeToggleButton, equip: () => null};
  const mirror: Kind = {make: factory.makeToggleButton, equip: equipDirection};
  const list = (equip: (select: Select) => Update): Kind => ({
    make: factory.makeSelectButton,
    equip,
  });
  const palette = (first: string): Kind => ({
    make: factory.makeColorMenuButton,
    equip: (button) => equipColors(button, first),
  });
  const icon = (name: string): string => `${getCssName('tr-icon')} ${name}`;
  // prettier-ignore
  return new Map<string, [Kind, string, string, string?]>([
    [Command.UNDO, [step, texts.MSG_UNDO_TITLE, icon(getCssName('tr-undo'))]],
    [Command.REDO, [step, texts.MSG_REDO_TITLE, icon(getCssName('tr-redo'))]],
    [Command.FORMAT_BLOCK, [list(equipFormats), texts.MSG_FORMAT_BLOCK_TITLE, getCssName('tr-formatBlock'), texts.MSG_FORMAT_BLOCK_CAPTION]],
    [Command.FONT_FACE, [list(equipFonts), texts.MSG_FONT_FACE_TITLE, getCssName('tr-fontName')]],
    [Command.FONT_SIZE, [list(equipSizes), texts.MSG_FONT_SIZE_TITLE, getCssName('tr-fontSize')]],
    [Command.FONT_COLOR, [palette('#000'), texts.MSG_FONT_COLOR_TITLE, icon(getCssName('tr-foreColor'))]],
    [Command.BACKGROUND_COLOR, [palette('#FFF'), texts.MSG_BACKGROUND_COLOR_TITLE, icon(getCssName('tr-backColor'))]],
    [Command.BOLD, [toggle, texts.MSG_BOLD_TITLE, icon(getCssName('tr-bold'))]],
    [Command.ITALIC, [toggle, texts.MSG_ITALIC_TITLE, icon(getCssName('tr-italic'))]],
    [Command.UNDERLINE, [toggle, texts.MSG_UNDERLINE_TITLE, icon(getCssName('tr-underline'))]],
    [Command.STRIKE_THROUGH, [toggle, texts.MSG_STRIKE_THROUGH_TITLE, icon(getCssName('tr-strikeThrough'))]],
    [Command.SUBSCRIPT, [toggle, texts.MSG_SUBSCRIPT, icon(getCssName('tr-subscript'))]],
    [Command.SUPERSCRIPT, [toggle, texts.MSG_SUPERSCRIPT, icon(getCssName('tr-superscript'))]],
    [Command.LINK, [toggle, texts.MSG_LINK_TITLE, getCssName('tr-link'), MSG_LINK_CAPTION]],
    [Command.ORDERED_LIST, [toggle, texts.MSG_ORDERED_LIST_TITLE, icon(getCssName('tr-insertOrderedList'))]],
    [Command.UNORDERED_LIST, [toggle, texts.MSG_UNORDERED_LIST_TITLE, icon(getCssName('tr-insertUnorderedList'))]],
    [Command.BLOCKQUOTE, [toggle, texts.MSG_BLOCKQUOTE_TITLE, icon(getCssName('tr-BLOCKQUOTE'))]],
    [Command.JUSTIFY_LEFT, [toggle, texts.MSG_ALIGN_LEFT_TITLE, icon(getCssName('tr-justifyLeft'))]],
    [Command.JUSTIFY_CENTER, [toggle, texts.MSG_ALIGN_CENTER_TITLE, icon(getCssName('tr-justifyCenter'))]],
    [Command.JUSTIFY_RIGHT, [toggle, texts.MSG_ALIGN_RIGHT_TITLE, icon(getCssName('tr-justifyRight'))]],
    [Command.JUSTIFY_FULL, [toggle, texts.MSG_JUSTIFY_TITLE, icon(getCssName('tr-justifyFull'))]],
    [Command.DIR_LTR, [toggle, texts.MSG_DIR_LTR_TITLE, icon(getCssName('tr-ltr'))]],
    [Command.DIR_RTL, [mirror, texts.MSG_DIR_RTL_TITLE, icon(getCssName('tr-rtl'))]],
    [Command.OUTDENT, [plain, texts.MSG_OUTDENT_TITLE, icon(getCssName('tr-outdent'))]],
    [Command.INDENT, [plain, texts.MSG_INDENT_TITLE, icon(getCssName('tr-indent'))]],
    [Command.REMOVE_FORMAT, [plain, texts.MSG_REMOVE_FORMAT_TITLE, icon(getCssName('tr-removeFormat'))]],
    [Command.IMAGE, [plain, texts.MSG_IMAGE_TITLE, icon(getCssName('tr-image'))]],
    [Command.EDIT_HTML, [plain, texts.MSG_EDIT_HTML_TITLE, getCssName('tr-editHtml'), texts.MSG_EDIT_HTML_CAPTION]],
  ]);
}

function equipDirection(button: Button): Update {
  return (isOn) => {
    // The stylesheet then turns the icons of lists and indents round.
    enableClass(button.getParent()!.getElement()!, getCssName('tr-rtl-mode'), !!isOn);
    button.setChecked(!!isOn);
  };
}

function equipColors(button: ColorMenuButton, first: string): Update {
  button.setSelectedColor(first);
  return (color) => {
    try {
      showValue(button, color);
    } catch {
      // A browser may answer with what is no colour, such as false.
    }
  };
}

function equipFonts(select: Select): Update {
  addDefaultFonts(select);
  finishList(select, texts.MSG_FONT_NORMAL);
  return (families) => {
    const item = isText(families)
      ? select.getMenu().getChild(factory.getPrimaryFont(families))
      : null;
    if (item != select.getSelectedItem()) select.setSelectedItem(item as MenuItem | null);
  };
}

function equipSizes(select: Select): Update {
  addDefaultFontSizes(select);
  finishList(select, texts.MSG_FONT_SIZE_NORMAL);
  return (value) => {
    const isPixels = isText(value) && getLengthUnits(value) == 'px';
    const size = isPixels ? factory.getLegacySizeFromPx(parseInt(value, 10)) : value;
    showValue(select, size > 0 ? size : null);
  };
}

function equipFormats(select: Select): Update {
  addDefaultFormatOptions(select);
  finishList(select, texts.MSG_FORMAT_NORMAL);
  return (tag) => showValue(select, isText(tag) ? tag : null);
}

function finishList(select: Select, defaultCaption: string): void {
  select.setDefaultCaption(defaultCaption);
  addClass(select.getMenu().getContentElement()!, getCssName('goog-menu-noaccel'));
}

function showValue(button: Button, value: unknown): void {
  if (value != button.getValue()) button.setValue(value);
}

/** For a mixed selection, browsers answer with false or an empty string. */
function isText(value: unknown): boolean {
  return typeof value === 'string' && value != '';
}
