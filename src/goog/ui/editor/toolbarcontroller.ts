/**
 * @fileoverview Joins a toolbar to an editable field.
 * @provide goog.ui.editor.ToolbarController = ToolbarController
 */

import {EventType as FieldEvent} from '../../editor/field.js';
import type {Field} from '../../editor/field.js';
import type {Event as GoogEvent} from '../../events/event.js';
import {EventHandler} from '../../events/eventhandler.js';
import {EventTarget as GoogEventTarget} from '../../events/eventtarget.js';
import type {Button} from '../button.js';
import {EventType} from '../component.js';
import type {Toolbar} from '../toolbar.js';

/** What a button may have, in order to show the state of its command. */
export interface Updatable {
  /** Has the field asked for the command's value whenever the selection changes. */
  queryable?: boolean;
  /** Shows that value. Without it, the button is checked while the value is truthy. */
  updateFromValue?: (value: any) => void;
}

/** Runs the command of each button that is pressed, and has the buttons follow the selection. */
export class ToolbarController extends GoogEventTarget {
  private readonly handler: EventHandler = new EventHandler(this);
  private readonly field: Field;
  private readonly toolbar: Toolbar;
  private readonly queried: string[] = [];

  /** Takes over the toolbar, and disposes of it in the end. */
  constructor(field: Field, toolbar: Toolbar) {
    super();
    this.field = field;
    this.toolbar = toolbar;
    toolbar.forEachChild((button: Button & Updatable) => {
      if (button.queryable) this.queried.push(this.getComponentId(button.getId()));
    });
    // The focus must stay in the field.
    toolbar.setFocusable(false);
    this.handler
      .listen(field, FieldEvent.COMMAND_VALUE_CHANGE, this.updateToolbar)
      .listen(toolbar, EventType.ACTION, this.handleAction);
  }

  /** The toolbar. */
  getToolbar(): Toolbar {
    return this.toolbar;
  }

  /** Tells whether the toolbar shows. */
  isVisible(): boolean {
    return this.toolbar.isVisible();
  }

  /** Shows or hides the toolbar. */
  setVisible(visible: boolean): void {
    this.toolbar.setVisible(visible);
  }

  /** Tells whether the toolbar responds. */
  isEnabled(): boolean {
    return this.toolbar.isEnabled();
  }

  /** Enables or disables the toolbar. */
  setEnabled(enabled: boolean): void {
    this.toolbar.setEnabled(enabled);
  }

  /** Drops the toolbar's highlight, and closes its open menu. */
  blur(): void {
    this.toolbar.handleBlur(null);
  }

  /** Has the buttons show these values, which are keyed by command. */
  updateToolbarFromState(state: object | null): void {
    for (const command in state) {
      const value = (state as {[command: string]: unknown})[command];
      const id = this.getComponentId(command);
      const button = this.toolbar.getChild(id) as (Button & Updatable) | null;
      if (button?.updateFromValue) button.updateFromValue(value);
      else button?.setChecked(!!value);
    }
  }

  /** The id of a command's button. By default they are the same. */
  protected getComponentId(command: string): string {
    return command;
  }

  /** The inverse of `getComponentId`. */
  protected getCommand(id: string): string {
    return id;
  }

  /** Holds listeners until the controller is disposed of. */
  protected getHandler(): EventHandler {
    return this.handler;
  }

  /** The field. */
  protected getField(): Field {
    return this.field;
  }

  /** Sends `change`, and unless that is vetoed updates the event's `commands`, or else all. */
  protected updateToolbar(event: GoogEvent | null): void {
    const isActive = this.toolbar.isEnabled() && this.field.isSelectionEditable();
    if (!isActive || !this.dispatchEvent(EventType.CHANGE)) return;
    let state = {};
    try {
      const {commands} = event as GoogEvent & {commands?: string[]};
      state = this.field.queryCommandValue(commands || this.queried) as object;
    } catch {
      // A plugin that cannot answer must not break the user's typing.
    }
    this.updateToolbarFromState(state);
  }

  /** Runs the command of the event's button, with that button's value. */
  protected handleAction(event: GoogEvent | null): void {
    const button = event!.target as Button;
    this.field.execCommand(this.getCommand(button.getId()), button.getValue());
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.handler.dispose();
    this.toolbar.dispose();
  }
}
