/** @fileoverview The menu that a spell checker shows for a word. */

import {getMsg} from '../../base/base.js';
import type {DomHelper} from '../dom/dom.js';
import {MenuItem} from './menuitem.js';
import {MenuSeparator} from './menuseparator.js';
import {PopupMenu} from './popupmenu.js';

/** Suggestions, a separator, and two commands. */
export class Suggestions {
  readonly menu: PopupMenu;
  readonly ignoreItem: MenuItem;
  readonly editItem: MenuItem;
  private readonly separator: MenuSeparator;

  constructor(dom: DomHelper) {
    /** @desc The command that stops a word from being marked as misspelled. */
    const MSG_SPELL_IGNORE = getMsg('Ignore');
    /** @desc The command that lets the user retype a misspelled word. */
    const MSG_SPELL_EDIT_WORD = getMsg('Edit Word');
    this.menu = new PopupMenu(dom);
    this.menu.addChild((this.separator = new MenuSeparator(dom)), true);
    this.menu.addChild((this.ignoreItem = new MenuItem(MSG_SPELL_IGNORE, '', dom)), true);
    this.editItem = new MenuItem(MSG_SPELL_EDIT_WORD, '', dom);
    this.editItem.setVisible(false);
    this.menu.addChild(this.editItem, true);
  }

  /** Puts these words above the separator, each as its item's model. */
  offer(words: string[]): void {
    /** @desc Stands in the menu of a misspelled word for which nothing can be suggested. */
    const MSG_SPELL_NO_SUGGESTIONS = getMsg('No Suggestions');
    const menu = this.menu;
    const dom = menu.getDomHelper();
    while (menu.getChildAt(0) != this.separator) menu.removeChildAt(0, true)!.dispose();
    words.forEach((word, at) => menu.addChildAt(new MenuItem(word, word, dom), at, true));
    if (words.length) return;
    const apology = new MenuItem(MSG_SPELL_NO_SUGGESTIONS, '', dom);
    apology.setEnabled(false);
    menu.addChildAt(apology, 0, true);
  }
}
