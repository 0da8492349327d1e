/**
 * @fileoverview The base class of plugins whose command opens a dialog.
 * @provide goog.editor.plugins.AbstractDialogPlugin = AbstractDialogPlugin
 * @provide goog.editor.plugins.AbstractDialogPlugin.EventType
 */

import {abstractMethod} from '../../../base/base.js';
import {getDomHelper} from '../../dom/dom.js';
import type {DomHelper} from '../../dom/dom.js';
import {clearSelection} from '../../dom/range.js';
import type {SavedRange} from '../../dom/savedrange.js';
import type {Event as GoogEvent} from '../../events/event.js';
import {listenOnce} from '../../events/events.js';
import {EventType as DialogEvent} from '../../ui/editor/abstractdialog.js';
import type {AbstractDialog} from '../../ui/editor/abstractdialog.js';
import {EventType as FieldEvent} from '../field.js';
import {Plugin} from '../plugin.js';
import {saveUsingNormalizedCarets} from '../range.js';

/** What such a plugin sends. */
export enum EventType {
  OPENED = 'dialogOpened',
  CLOSED = 'dialogClosed',
}

/** Keeps the field's selection while the dialog is open, and gives it back afterwards. */
export class AbstractDialogPlugin extends Plugin {
  private readonly ownCommand: string;
  private currentDialog: AbstractDialog | null = null;
  private keepsDialog = false;
  private isDropping = false;
  private selection: SavedRange | null = null;
  private scrollBack?: () => void;

  constructor(command: string) {
    super();
    this.ownCommand = command;
  }

  override isSupportedCommand(command: string): boolean {
    return command == this.ownCommand;
  }

  /** Opening a dialog changes nothing yet, so this sends no event of a change. */
  override execCommand(command: string, ...args: any[]): any {
    return this.execCommandInternal(command, ...args);
  }

  /** Opens the dialog, and gives true. */
  protected override execCommandInternal(command: string, argument?: unknown): any {
    const field = this.getFieldObject();
    if (!this.keepsDialog) this.dropDialog();
    const dialog = (this.currentDialog ||= this.createDialog(
      getDomHelper(field.getAppWindow().document),
      argument,
    ))!;

    const range = field.getRange();
    this.scrollBack = this.saveScrollPosition();
    this.selection = range && saveUsingNormalizedCarets(range);
    clearSelection(field.getEditableDomHelper().getWindow());

    listenOnce(dialog, DialogEvent.AFTER_HIDE, this.handleAfterHide, false, this);
    field.setModalMode(true);
    dialog.show();
    this.dispatchEvent(EventType.OPENED);
    field.dispatchSelectionChangeEvent();
    return true;
  }

  /** Makes the dialog. `argument` is that of the command. */
  protected createDialog(domHelper: DomHelper, argument?: unknown): AbstractDialog | null {
    return abstractMethod();
  }

  /** The dialog that is open or kept, if any. */
  protected getDialog(): AbstractDialog | null {
    return this.currentDialog;
  }

  /** Sets whether one dialog serves every time. By default each is disposed of as it closes. */
  protected setReuseDialog(reuse: boolean): void {
    this.keepsDialog = reuse;
  }

  /** Gives the field back its selection, and sends `CLOSED`. */
  protected handleAfterHide(event: GoogEvent | null): void {
    const field = this.getFieldObject();
    field.setModalMode(false);
    this.restoreOriginalSelection();
    this.scrollBack?.();
    if (!this.keepsDialog) this.dropDialog();
    this.dispatchEvent(EventType.CLOSED);
    field.dispatchSelectionChangeEvent();
    // The key that closed the dialog comes up in the field, which would announce the selection again.
    field.debounceEvent(FieldEvent.SELECTIONCHANGE);
  }

  /** Selects what was selected before the dialog opened. It works once. */
  protected restoreOriginalSelection(): void {
    this.getFieldObject().restoreSavedRange(this.selection);
    this.selection = null;
  }

  /** Forgets that selection, for a subclass that places the caret itself. */
  protected disposeOriginalSelection(): void {
    this.selection?.dispose();
    this.selection = null;
  }

  protected override disposeInternal(): void {
    this.dropDialog();
    super.disposeInternal();
  }

  /** Disposing of an open dialog hides it, which leads here again. */
  private dropDialog(): void {
    if (this.isDropping) return;
    this.isDropping = true;
    this.currentDialog?.dispose();
    this.currentDialog = null;
    this.isDropping = false;
  }
}
