/**
 * @fileoverview The base class of the editor's dialogs.
 * @provide goog.ui.editor.AbstractDialog = AbstractDialog
 * @provide goog.ui.editor.AbstractDialog.Builder
 * @provide goog.ui.editor.AbstractDialog.EventType
 */

import {abstractMethod, getCssName, getMsg} from '../../../base/base.js';
import {add as addClass} from '../../dom/classlist.js';
import {appendChild} from '../../dom/dom.js';
import type {DomHelper} from '../../dom/dom.js';
import type {Event as GoogEvent} from '../../events/event.js';
import {EventTarget as GoogEventTarget} from '../../events/eventtarget.js';
import {createUniqueString} from '../../string/string.js';
import {
  ButtonSet,
  DefaultButtonKeys,
  Dialog,
  Event as DialogEvent,
  EventType as DialogEventType,
} from '../dialog.js';
import {EventType as PopupEventType} from '../popupbase.js';

/** A listener may veto `OK` or `CANCEL`, which keeps the dialog open. */
export enum EventType {
  /** The dialog has closed, for whatever reason. */
  AFTER_HIDE = 'afterhide',
  CANCEL = 'cancel',
  OK = 'ok',
}

/** Wraps a `goog.ui.Dialog`. A subclass builds that, and makes the event that carries the user's answer. */
export class AbstractDialog extends GoogEventTarget {
  /** @closure protected */
  dom: DomHelper | null;
  private control: Dialog | null = null;

  constructor(domHelper: DomHelper | null) {
    super();
    this.dom = domHelper;
  }

  /** Opens the dialog, building it the first time. */
  show(): void {
    if (!this.control) {
      this.control = this.createDialogControl();
      this.control.listen(PopupEventType.HIDE, () => void this.dispatchEvent(EventType.AFTER_HIDE));
    }
    this.control.setVisible(true);
  }

  /** Closes the dialog, with neither `OK` nor `CANCEL`. */
  hide(): void {
    this.control?.setVisible(false);
  }

  /** Tells whether the dialog shows. */
  isOpen(): boolean {
    return !!this.control?.isVisible();
  }

  /**
   * Sends the event of `createOkEvent`, and tells whether the dialog may close.
   * @closure protected
   */
  handleOk(cause: DialogEvent | null): boolean {
    const answer = this.createOkEvent(cause);
    return !!answer && this.dispatchEvent(answer);
  }

  /**
   * Sends `CANCEL`, and tells whether the dialog may close.
   * @closure protected
   */
  handleCancel(): boolean {
    return this.dispatchEvent(EventType.CANCEL);
  }

  /** Makes the wrapped dialog, as a rule with a `Builder`. */
  protected createDialogControl(): Dialog {
    return abstractMethod();
  }

  /** Makes an event of the type `OK`, or gives null to keep the dialog open. */
  protected createOkEvent(cause: GoogEvent | null): GoogEvent | null {
    return abstractMethod();
  }

  /** Does what a press on OK does. */
  protected processOkAndClose(): void {
    if (this.handleOk(new DialogEvent(DefaultButtonKeys.OK, null))) this.hide();
  }

  /** The button with this id, once the dialog has been shown. */
  protected getButtonElement(id: string): Element | null {
    return this.control!.getButtonSet()!.getButton(id);
  }

  /** The OK button, if there is one. */
  protected getOkButtonElement(): Element | null {
    return this.getButtonElement(DefaultButtonKeys.OK);
  }

  /** The Cancel button, if there is one. */
  protected getCancelButtonElement(): Element | null {
    return this.getButtonElement(DefaultButtonKeys.CANCEL);
  }

  /** Closes the dialog first, so that `AFTER_HIDE` is sent. */
  protected override disposeInternal(): void {
    if (this.control) this.hide();
    this.control?.dispose();
    this.control = null;
    super.disposeInternal();
  }
}

/** Puts together the wrapped dialog of an `AbstractDialog`. Each method but `build` gives the builder. */
export class Builder {
  private readonly owner: AbstractDialog;
  private readonly buttons: ButtonSet;
  private readonly actions: {[key: string]: (event: any) => unknown} = Object.create(null);
  /** Null once it has been handed over. */
  private dialog: Dialog | null;

  constructor(owner: AbstractDialog | null) {
    this.owner = owner!;
    this.dialog = new Dialog('', true, this.owner.dom);
    this.buttons = new ButtonSet(this.owner.dom);
    this.addClassName(getCssName('tr-dialog'));
  }

  /** Sets the title, as text. */
  setTitle(title: string): Builder {
    this.dialog!.setTitle(title);
    return this;
  }

  /** Adds an element to the dialog's body. */
  setContent(content: Element | null): Builder {
    appendChild(this.dialog!.getContentElement()!, content!);
    return this;
  }

  /** Adds a class to the dialog's root. */
  addClassName(className: string): Builder {
    addClass(this.dialog!.getDialogElement()!, className);
    return this;
  }

  /** Adds the button that Enter presses, which calls the owner's `handleOk`. */
  addOkButton(label?: string): Builder {
    /** @desc The button that applies what was entered in one of the editor's dialogs. */
    const MSG_TR_DIALOG_OK = getMsg('OK');
    this.buttons.set(DefaultButtonKeys.OK, label || MSG_TR_DIALOG_OK, true);
    this.actions[DefaultButtonKeys.OK] = this.owner.handleOk.bind(this.owner);
    return this;
  }

  /** Adds the button that Escape presses, which calls the owner's `handleCancel`. */
  addCancelButton(label?: string): Builder {
    /** @desc The button that leaves one of the editor's dialogs with the text unchanged. */
    const MSG_TR_DIALOG_CANCEL = getMsg('Cancel');
    this.buttons.set(DefaultButtonKeys.CANCEL, label || MSG_TR_DIALOG_CANCEL, false, true);
    this.actions[DefaultButtonKeys.CANCEL] = this.owner.handleCancel.bind(this.owner);
    return this;
  }

  /** Adds another button. Its action may return false to keep the dialog open. */
  addButton(label: string, action: (event: any) => unknown, id?: string): Builder {
    const key = id || createUniqueString();
    this.buttons.set(key, label);
    this.actions[key] = action;
    return this;
  }

  /** Gives the modal dialog, with OK and Cancel if it has no buttons. The builder is then spent. */
  build(): Dialog {
    if (this.buttons.isEmpty()) {
      this.addOkButton();
      this.addCancelButton();
    }
    const dialog = this.dialog!;
    this.dialog = null;
    dialog.setButtonSet(this.buttons);
    dialog.listen(DialogEventType.SELECT, (event: DialogEvent) => this.actions[event.key]?.(event));
    dialog.setModal(true);
    return dialog;
  }
}
