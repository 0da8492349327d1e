/**
 * @fileoverview The plugin for bold, fonts, colours, lists, alignment, headings and links.
 * @suppress {visibility} The logger is set on the prototype.
 * @provide goog.editor.plugins.BasicTextFormatter = BasicTextFormatter
 * @provide goog.editor.plugins.BasicTextFormatter.COMMAND
 */

import type {BrowserEvent} from '../../events/browserevent.js';
import * as log from '../../log/log.js';
import {pure} from '../../reflect/_pure.js';
import {GECKO} from '../../useragent/useragent.js';
import * as BrowserFeature from '../browserfeature.js';
import {Command} from '../command.js';
import type {Field} from '../field.js';
import {Plugin} from '../plugin.js';
import {align, blockTagOf, isAligned, keepingBlocksInside} from './_blocks.js';
import {clearFontSizes, clearOtherScript, highlight} from './_firefox-format.js';
import {query, run} from './_format.js';
import {createLink, linkAround, toggleLink} from './_linking.js';
import {keepingPlace} from './_lists.js';

/** But for the first two, each is the browser's command of that name. */
export enum COMMAND {
  /** Removes the link at the selection, or makes one and asks for its address. Takes a target. */
  LINK = '+link',
  /** Makes a link, silently. Takes a range, an address and a target. */
  CREATE_LINK = '+createLink',
  FORMAT_BLOCK = '+formatBlock',
  INDENT = '+indent',
  OUTDENT = '+outdent',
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
  BACKGROUND_COLOR = '+backColor',
  ORDERED_LIST = '+insertOrderedList',
  UNORDERED_LIST = '+insertUnorderedList',
  JUSTIFY_CENTER = '+justifyCenter',
  JUSTIFY_FULL = '+justifyFull',
  JUSTIFY_RIGHT = '+justifyRight',
  JUSTIFY_LEFT = '+justifyLeft',
}

/** What is asked of a plugin whose class id is `Bidi`. */
export interface IBidiPlugin {
  /** `left`, `center`, `right` or `justify`, or null if the selection has several. */
  getSelectionAlignment: () => string | null;
}

const ALL: string[] = pure(() => Object.values(COMMAND));

const isAlignment = (command: string): boolean => command.startsWith('+justify');
const isEmphasis = (command: string): boolean => /^.(bold|italic|underline)$/.test(command);
const takesValue = (command: string): boolean => /^.(font|fore|back)/.test(command);
const isIndent = (command: string): boolean => command.endsWith('dent');

/** Runs `change`, which replaces blocks, and has a `Bidi` plugin give them their direction again. */
function keepingDirection(field: Field, change: () => void): void {
  const direction =
    field.getPluginByClassId('Bidi') &&
    [Command.DIR_RTL, Command.DIR_LTR].find((command) => !!field.queryCommandValue(command));
  change();
  if (direction) field.execCommand(direction);
}

/** Carries out `COMMAND`, and has the shortcuts for bold, italic and underline. */
export class BasicTextFormatter extends Plugin {
  constructor() {
    super();
  }

  override getTrogClassId(): string {
    return 'BTF';
  }

  override isSupportedCommand(command: string): boolean {
    return ALL.includes(command);
  }

  override isSilentCommand(command?: string): boolean {
    return command === COMMAND.CREATE_LINK;
  }

  /** A name, size or colour; the tag of the selected blocks, if they have one; or whether it is on. */
  override queryCommandValue(command: string): string | boolean | null {
    const field = this.getFieldObject();
    if (command === COMMAND.LINK) return !!linkAround(field.getRange());
    if (command === COMMAND.FORMAT_BLOCK) return blockTagOf(field.getRange());
    if (command === COMMAND.HORIZONTAL_RULE || isIndent(command)) return false;
    if (isAlignment(command)) {
      const side = command === COMMAND.JUSTIFY_FULL ? 'justify' : command.slice(8).toLowerCase();
      // By way of `unknown`, the compiler does not take every plugin for one of these.
      const bidi: unknown = field.getPluginByClassId('Bidi');
      if (bidi) return (bidi as IBidiPlugin).getSelectionAlignment() === side;
      return isAligned(field.getRange(), side);
    }
    const seesCss = GECKO && (isEmphasis(command) || takesValue(command));
    return query(this.getFieldDomHelper().getDocument(), command, takesValue(command), seesCss);
  }

  override handleKeyboardShortcut(event: BrowserEvent, key: string, isModified: boolean): boolean {
    if (!isModified) return false;
    const command = [COMMAND.BOLD, COMMAND.ITALIC, COMMAND.UNDERLINE].find(
      (name) => name.charAt(1) === key,
    );
    if (command) this.getFieldObject().execCommand(command);
    // Taking S keeps the browser from offering to save the page.
    return !!command || key === 's';
  }

  /** @closure param {?Object=} styles */
  override prepareContentsHtml(html: string, styles?: object | null): string {
    // A script has no height, and so would leave nothing to click.
    if (BrowserFeature.COLLAPSES_EMPTY_NODES && /^\s*<script/i.test(html)) html = `&nbsp;${html}`;
    if (!BrowserFeature.CONVERT_TO_B_AND_I_TAGS) return html;
    return html.replace(/(<\/?)strong(?![\w-])/gi, '$1b').replace(/(<\/?)em(?![\w-])/gi, '$1i');
  }

  /** Today's browsers leave nothing to clean. This is here for a subclass to call. */
  override cleanContentsDom(copy: Element): void {}

  /** Today's browsers leave nothing to clean. This is here for a subclass to call. */
  override cleanContentsHtml(html: string): string {
    return html;
  }

  /** @closure return {?} */
  protected override execCommandInternal(command: string, ...args: any[]): unknown {
    const field = this.getFieldObject();
    const dom = this.getFieldDomHelper();
    let link;
    if (command === COMMAND.CREATE_LINK) link = createLink(field, dom, args[0], args[1], args[2]);
    else if (command === COMMAND.LINK) link = toggleLink(field, dom, args[0]);
    else this.format(field, dom.getDocument(), command, args[0]);
    // After a menu, Firefox would not take keys.
    if (GECKO && !field.inModalMode()) dom.getWindow().focus();
    return link;
  }

  private format(field: Field, doc: Document, command: string, value: any): void {
    // A colour picker that resets itself chooses null.
    if (value === null && command.endsWith('Color')) return;
    if (isAlignment(command)) return align(field, doc, command);
    if (command === COMMAND.FORMAT_BLOCK) {
      keepingDirection(field, () => keepingBlocksInside(field, () => run(doc, command, value)));
    } else if (isIndent(command) || command.endsWith('List')) {
      const usesCss = GECKO && isIndent(command);
      keepingPlace(field, doc, () =>
        keepingDirection(field, () => run(doc, command, value, usesCss)),
      );
    } else if (GECKO) {
      this.formatTextInFirefox(field, doc, command, value);
    } else {
      run(doc, command, value);
    }
  }

  private formatTextInFirefox(field: Field, doc: Document, command: string, value: any): void {
    if (command === COMMAND.BACKGROUND_COLOR) return highlight(field, doc, value);
    if (command === COMMAND.FONT_SIZE) clearFontSizes(field);
    if (command.endsWith('script')) clearOtherScript(doc, command);
    // Emphasis is put on as tags, but comes off inline styles only with CSS switched on.
    const usesCss = isEmphasis(command)
      ? !!this.queryCommandValue(command)
      : command === COMMAND.FONT_COLOR || command === COMMAND.FONT_FACE;
    run(doc, command, value, usesCss);
  }
}

BasicTextFormatter.prototype.logger = pure(() =>
  log.getLogger('goog.editor.plugins.BasicTextFormatter'),
);
