/** @fileoverview The row of buttons at the foot of a dialog. */

import {getCssName, getMsg} from '../../base/base.js';
import {assert} from '../asserts/asserts.js';
import {add as addClass} from '../dom/classlist.js';
import {getDomHelper, getTextContent, removeChildren} from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import {NodeType} from '../dom/nodetype.js';
import {pure} from '../reflect/_pure.js';
import {Map as UiMap} from './map.js';

/** @desc The button that accepts what a dialog says. */
const MSG_DIALOG_OK_ = getMsg('OK');
/** @desc The button that closes a dialog without doing anything. */
const MSG_DIALOG_CANCEL_ = getMsg('Cancel');
/** @desc The button that answers a question with yes. */
const MSG_DIALOG_YES_ = getMsg('Yes');
/** @desc The button that answers a question with no. */
const MSG_DIALOG_NO_ = getMsg('No');
/** @desc The button that saves the user's work. */
const MSG_DIALOG_SAVE_ = getMsg('Save');
/** @desc The button that goes on to the next step. */
const MSG_DIALOG_CONTINUE_ = getMsg('Continue');

/** The keys of the usual buttons. */
export enum DefaultButtonKeys {
  OK = 'ok',
  CANCEL = 'cancel',
  YES = 'yes',
  NO = 'no',
  SAVE = 'save',
  CONTINUE = 'continue',
}

/**
 * The captions of the usual buttons, in the user's language.
 * @closure const
 * @closure enum {string}
 */
export const DefaultButtonCaptions = {
  OK: MSG_DIALOG_OK_,
  CANCEL: MSG_DIALOG_CANCEL_,
  YES: MSG_DIALOG_YES_,
  NO: MSG_DIALOG_NO_,
  SAVE: MSG_DIALOG_SAVE_,
  CONTINUE: MSG_DIALOG_CONTINUE_,
};

/** A caption. */
export type DefaultButtonCaptions = string;

/**
 * The usual buttons, for `addButton`.
 * @closure const
 * @closure enum {{key: string, caption: string}}
 */
export const DefaultButtons = {
  OK: {key: DefaultButtonKeys.OK, caption: DefaultButtonCaptions.OK},
  CANCEL: {key: DefaultButtonKeys.CANCEL, caption: DefaultButtonCaptions.CANCEL},
  YES: {key: DefaultButtonKeys.YES, caption: DefaultButtonCaptions.YES},
  NO: {key: DefaultButtonKeys.NO, caption: DefaultButtonCaptions.NO},
  SAVE: {key: DefaultButtonKeys.SAVE, caption: DefaultButtonCaptions.SAVE},
  CONTINUE: {key: DefaultButtonKeys.CONTINUE, caption: DefaultButtonCaptions.CONTINUE},
};

/** A button. */
export type DefaultButtons = {key: string; caption: string};

/** Captions by key, each of which becomes a button. A caption is text or an element. */
export class ButtonSet extends UiMap {
  /** @deprecated Use `createOk`: this one is shared. */
  static readonly OK: ButtonSet = pure(() => ButtonSet.createOk());
  /** @deprecated Use `createOkCancel`: this one is shared. */
  static readonly OK_CANCEL: ButtonSet = pure(() => ButtonSet.createOkCancel());
  /** @deprecated Use `createYesNo`: this one is shared. */
  static readonly YES_NO: ButtonSet = pure(() => ButtonSet.createYesNo());
  /** @deprecated Use `createYesNoCancel`: this one is shared. */
  static readonly YES_NO_CANCEL: ButtonSet = pure(() => ButtonSet.createYesNoCancel());
  /** @deprecated Use `createContinueSaveCancel`: this one is shared. */
  static readonly CONTINUE_SAVE_CANCEL: ButtonSet = pure(() =>
    ButtonSet.createContinueSaveCancel(),
  );

  private dom: DomHelper | null | undefined;
  private element: Element | null = null;
  private defaultKey: string | null = null;
  private cancelKey: string | null = null;

  constructor(domHelper?: DomHelper | null) {
    super();
    this.dom = domHelper;
  }

  /** OK, which is both the default and the way to cancel. */
  static createOk(): ButtonSet {
    return new ButtonSet().addButton(DefaultButtons.OK, true, true);
  }

  /** OK, the default, and Cancel. */
  static createOkCancel(): ButtonSet {
    return new ButtonSet()
      .addButton(DefaultButtons.OK, true)
      .addButton(DefaultButtons.CANCEL, false, true);
  }

  /** Yes, the default, and No, which cancels. */
  static createYesNo(): ButtonSet {
    return new ButtonSet()
      .addButton(DefaultButtons.YES, true)
      .addButton(DefaultButtons.NO, false, true);
  }

  /** Yes, No and Cancel. No is the default. */
  static createYesNoCancel(): ButtonSet {
    return new ButtonSet()
      .addButton(DefaultButtons.YES)
      .addButton(DefaultButtons.NO, true)
      .addButton(DefaultButtons.CANCEL, false, true);
  }

  /** Continue, Save and Cancel, which is the default. */
  static createContinueSaveCancel(): ButtonSet {
    return new ButtonSet()
      .addButton(DefaultButtons.CONTINUE)
      .addButton(DefaultButtons.SAVE)
      .addButton(DefaultButtons.CANCEL, true, true);
  }

  /** Adds a button, or changes its caption, and gives this. It shows after the next `render`. */
  override set(key: any, caption: any, isDefault?: boolean, isCancel?: boolean): this {
    super.set(key, caption);
    if (isDefault) this.defaultKey = key;
    if (isCancel) this.cancelKey = key;
    return this;
  }

  /** Like `set`, for one of `DefaultButtons` or its like. */
  addButton(
    button: {key: string; caption: string},
    isDefault?: boolean,
    isCancel?: boolean,
  ): ButtonSet {
    return this.set(button.key, button.caption, isDefault, isCancel);
  }

  /** Removes all the buttons. */
  override clear(): void {
    super.clear();
    this.defaultKey = this.cancelKey = null;
  }

  /** The key of the button that Enter presses, or null. */
  getDefault(): string | null {
    return this.defaultKey;
  }

  /** Sets the key of the button that Enter presses. */
  setDefault(key: string | null): void {
    this.defaultKey = key;
  }

  /** The key of the button that Escape and the title's cross press, or null. */
  getCancel(): string | null {
    return this.cancelKey;
  }

  /** Sets the key of the button that Escape and the title's cross press. */
  setCancel(key: string | null): void {
    this.cancelKey = key;
  }

  /** The helper that the set was made with, or that of this document. */
  getDomHelper(): DomHelper {
    return (this.dom ||= getDomHelper());
  }

  /** The element that holds the buttons, or null. */
  getElement(): Element | null {
    return this.element;
  }

  /** Renders the buttons into `element`. */
  attachToElement(element: Element | null): void {
    this.element = element;
    this.render();
  }

  /** Replaces the content of the set's element with new buttons. */
  render(): void {
    const holder = this.element;
    if (!holder) return;
    removeChildren(holder);
    this.forEach((caption: any, key: any) => {
      const button = getDomHelper(holder).createDom('BUTTON', {'name': key}, caption);
      if (key == this.defaultKey) markAsDefault(button);
      holder.appendChild(button);
    });
  }

  /** Takes on the buttons in `element`, by name or else id. The first is the default, and `cancel` cancels. */
  decorate(element: Element | null): void {
    if (element?.nodeType != NodeType.ELEMENT) return;
    this.element = element;
    toButtons(element.getElementsByTagName('BUTTON')).forEach((button, index) => {
      const key = button.name || button.id;
      if (!key) return;
      const caption = getTextContent(button) || button.value;
      this.set(key, caption, !index, button.name == DefaultButtonKeys.CANCEL);
      if (!index) markAsDefault(button);
    });
  }

  /**
   * The buttons, as a live list. The set must have its element.
   * @closure return {!IArrayLike<!Element>}
   */
  getAllButtons(): ArrayLike<Element> {
    return assert(this.element)!.getElementsByTagName('BUTTON');
  }

  /** The button with this name or id, or null. */
  getButton(key: string): Element | null {
    const matches = (button: HTMLButtonElement): boolean => button.name == key || button.id == key;
    return toButtons(this.getAllButtons()).filter(matches)[0] || null;
  }

  /** Enables or disables a button, until the next `render`. */
  setButtonEnabled(key: string, enabled: boolean): void {
    const button = this.getButton(key) as HTMLButtonElement | null;
    if (button) button.disabled = !enabled;
  }

  /** Enables or disables all the buttons, until the next `render`. */
  setAllButtonsEnabled(enabled: boolean): void {
    toButtons(this.getAllButtons()).forEach((button) => (button.disabled = !enabled));
  }
}

function toButtons(elements: ArrayLike<Element>): HTMLButtonElement[] {
  return Array.prototype.slice.call(elements);
}

function markAsDefault(button: Element): void {
  const base = getCssName('goog-buttonset');
  addClass(button, getCssName(base, 'default'));
}
