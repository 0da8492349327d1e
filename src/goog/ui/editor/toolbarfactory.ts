/**
 * @fileoverview Makes the parts of an editor's toolbar. A button's id is the command that it runs.
 * @provide goog.ui.editor.ToolbarFactory
 */

import {getCssName} from '../../../base/base.js';
import {getDomHelper} from '../../dom/dom.js';
import type {DomHelper} from '../../dom/dom.js';
import type {TagName} from '../../dom/tagname.js';
import {createUniqueString, stripQuotes} from '../../string/string.js';
import {isRightToLeft} from '../../style/style.js';
import type {Button} from '../button.js';
import type {ButtonRenderer} from '../buttonrenderer.js';
import type {ColorMenuButton} from '../colormenubutton.js';
import type {ColorMenuButtonRenderer} from '../colormenubuttonrenderer.js';
import {State} from '../component.js';
import type {Component} from '../component.js';
import {Orientation} from '../container.js';
import type {Control} from '../control.js';
import type {ControlContent} from '../controlcontent.js';
import type {MenuButton} from '../menubutton.js';
import type {MenuButtonRenderer} from '../menubuttonrenderer.js';
import {Option as MenuOption} from '../option.js';
import {Select} from '../select.js';
import {Toolbar} from '../toolbar.js';
import {ToolbarButton} from '../toolbarbutton.js';
import {ToolbarColorMenuButton} from '../toolbarcolormenubutton.js';
import {ToolbarMenuButton} from '../toolbarmenubutton.js';
import {ToolbarRenderer} from '../toolbarrenderer.js';
import {ToolbarSelect} from '../toolbarselect.js';

/** The pixels of `<font size>` 0 to 7. */
const PIXELS = [10, 10, 13, 16, 18, 24, 32, 48];

/** The pixels of a `<font size>`, or 10 if there is no such size. */
export function getPxFromLegacySize(size: number): number {
  return PIXELS[size] || PIXELS[0];
}

/** The `<font size>` that has exactly this many pixels, or -1. */
export function getLegacySizeFromPx(pixels: number): number {
  return PIXELS.indexOf(pixels, 1);
}

/** The first name in a `font-family`, in lower case and with no quotes. */
export function getPrimaryFont(families: string): string {
  return stripQuotes(families.split(',', 1)[0].toLowerCase(), `"'`);
}

/** Adds a choice of font, whose caption is set in it. Its id is the primary font. */
export function addFont(select: Select, caption: string, families: string): void {
  const id = getPrimaryFont(families);
  addOption(select, caption, families, id).style.fontFamily = families;
}

/** Calls `addFont` for each. */
export function addFonts(select: Select, fonts: Array<{caption: string; value: string}>): void {
  fonts.forEach(({caption, value}) => addFont(select, caption, value));
}

/** Adds a choice of `<font size>`, whose caption is set in it. */
export function addFontSize(select: Select, caption: string, size: number): void {
  const content = addOption(select, caption, size);
  content.style.fontSize = `${getPxFromLegacySize(size)}px`;
  // The tick keeps level with the caption.
  (content.firstChild as HTMLElement).style.height = '1.1em';
}

/** Calls `addFontSize` for each. */
export function addFontSizes(select: Select, sizes: Array<{caption: string; value: number}>): void {
  sizes.forEach(({caption, value}) => addFontSize(select, caption, value));
}

/** Adds a choice of the tag for a paragraph. */
export function addFormatOption(select: Select, caption: string, tag: TagName<any>): void {
  addOption(select, select.getDomHelper().createDom('DIV', null, caption), tag, String(tag));
}

/** Calls `addFormatOption` for each. */
export function addFormatOptions(
  select: Select,
  formats: Array<{caption: string; command: TagName<any>}>,
): void {
  formats.forEach(({caption, command}) => addFormatOption(select, caption, command));
}

/** Renders a toolbar that takes no focus into `parent`, whose direction it has unless it is told to be right to left. */
export function makeToolbar(
  controls: Array<Control | null>,
  parent: Element,
  rightToLeft?: boolean,
): Toolbar {
  const helper = getDomHelper(parent);
  const toolbar = new Toolbar(ToolbarRenderer.getInstance(), Orientation.HORIZONTAL, helper);
  // Measured once here, or else each control would force a layout.
  const isMirrored = rightToLeft || isRightToLeft(parent);
  toolbar.setRightToLeft(isMirrored);
  toolbar.setFocusable(false);
  for (const control of controls) {
    if (!control) break;
    control.setSupportedState(State.FOCUSED, false);
    control.setRightToLeft(isMirrored);
    toolbar.addChild(control, true);
    if (helper.getElement(control.getId())) useOtherElementIds(control);
  }
  toolbar.render(parent);
  return toolbar;
}

/** Makes a plain button. The classes go on an element round the caption, and as a rule draw an icon. */
export function makeButton(
  id: string,
  tooltip: string,
  caption: ControlContent,
  classNames?: string,
  renderer?: ButtonRenderer | null,
  domHelper?: DomHelper | null,
): Button {
  const content = wrap(caption, classNames, domHelper);
  return named(new ToolbarButton(content, renderer, domHelper), id, tooltip);
}

/** Like `makeButton`, for one that can be checked. */
export function makeToggleButton(
  id: string,
  tooltip: string,
  caption: ControlContent,
  classNames?: string,
  renderer?: ButtonRenderer | null,
  domHelper?: DomHelper | null,
): Button {
  const toggle = makeButton(id, tooltip, caption, classNames, renderer, domHelper);
  toggle.setSupportedState(State.CHECKED, true);
  return toggle;
}

/** Like `makeButton`, for one with a menu, which is still empty. */
export function makeMenuButton(
  id: string,
  tooltip: string,
  caption: ControlContent,
  classNames?: string,
  renderer?: ButtonRenderer | null,
  domHelper?: DomHelper | null,
): MenuButton {
  const content = wrap(caption, classNames, domHelper);
  return named(new ToolbarMenuButton(content, null, renderer, domHelper), id, tooltip);
}

/** Like `makeButton`, for one with a palette. */
export function makeColorMenuButton(
  id: string,
  tooltip: string,
  caption: ControlContent,
  classNames?: string,
  renderer?: ColorMenuButtonRenderer | null,
  domHelper?: DomHelper | null,
): ColorMenuButton {
  const content = wrap(caption, classNames, domHelper);
  return named(new ToolbarColorMenuButton(content, null, renderer, domHelper), id, tooltip);
}

/** Makes an empty list of choices. The classes go on its root, since the caption changes. */
export function makeSelectButton(
  id: string,
  tooltip: string,
  caption: ControlContent,
  classNames?: string,
  renderer?: MenuButtonRenderer | null,
  domHelper?: DomHelper | null,
): Select {
  const select = new ToolbarSelect(null, null, renderer, domHelper);
  const classes = (classNames || '').split(/\s+/).concat(getCssName('goog-toolbar-select'));
  classes.forEach((name) => select.addClassName(name));
  select.setDefaultCaption(caption);
  return named(select, id, tooltip);
}

function wrap(caption: ControlContent, classNames?: string, helper?: DomHelper | null): Element {
  return (helper || getDomHelper()).createDom('DIV', classNames, caption);
}

function named<T extends Button>(button: T, id: string, tooltip: string): T {
  button.setId(id);
  button.setTooltip(tooltip);
  return button;
}

/** Gives the element that holds the new option's caption. */
function addOption(
  select: Select,
  caption: ControlContent,
  value: unknown,
  id?: string,
): HTMLElement {
  const option = new MenuOption(caption, value, select.getDomHelper());
  if (id != null) option.setId(id);
  select.addItem(option);
  return option.getContentElement() as HTMLElement;
}

/** An element takes its control's id unless it has one, and a page may have several toolbars. */
function useOtherElementIds(control: Control): void {
  const rename = (part: Component): void => void (part.getElement()!.id ||= createUniqueString());
  rename(control);
  if (control instanceof Select) control.getMenu().forEachChild(rename);
}
