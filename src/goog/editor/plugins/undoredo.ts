/**
 * @fileoverview The plugin for undo and redo. Unlike the browser's, its history has scripts' changes too.
 * @suppress {visibility} The logger is set on the prototype.
 * @provide goog.editor.plugins.UndoRedo = UndoRedo
 */

import type {BrowserEvent} from '../../events/browserevent.js';
import {EventHandler} from '../../events/eventhandler.js';
import * as events from '../../events/events.js';
import * as log from '../../log/log.js';
import {pure} from '../../reflect/_pure.js';
import type {FieldEvent} from '../_events.js';
import {Command} from '../command.js';
import {EventType, type Field} from '../field.js';
import {replaceInnerHtml} from '../node.js';
import {Plugin} from '../plugin.js';
import {FieldStep, type SavedSelection, selectionOf, type Snapshot} from './_step.js';
import {EventType as ManagerEventType, UndoRedoManager} from './undoredomanager.js';
import {UndoRedoState} from './undoredostate.js';

/** Their value is whether they are possible. */
export enum COMMAND {
  UNDO = '+undo',
  REDO = '+redo',
}

/** What is kept of a field while the plugin is enabled for it. */
interface Watch {
  field: Field;
  listeners: EventHandler;
  /** Where the next step starts. */
  latest: Snapshot | null;
}

/** Each `DELAYEDCHANGE` makes a step. A subclass may serve several fields. */
export class UndoRedo extends Plugin {
  private readonly watches: {[hashCode: string]: Watch} = Object.create(null);
  private manager!: UndoRedoManager;
  private managerKey: events.Key | null = null;
  private lastEdited: Watch | null = null;
  /** The step that was just undone or redone, until the field has told of that change. */
  private restored: UndoRedoState | null = null;

  /** The manager, given or not, is disposed of with the plugin. */
  constructor(manager?: UndoRedoManager | null) {
    super();
    this.setUndoRedoManager(manager || new UndoRedoManager());
  }

  override getTrogClassId(): string {
    return 'UndoRedo';
  }

  /** Turns to another history. */
  setUndoRedoManager(manager: UndoRedoManager): void {
    if (this.managerKey) events.unlistenByKey(this.managerKey);
    this.manager = manager;
    this.managerKey = events.listen(manager, ManagerEventType.STATE_CHANGE, () => {
      const commands = [COMMAND.REDO, COMMAND.UNDO];
      const event: FieldEvent = {type: EventType.COMMAND_VALUE_CHANGE, commands};
      this.getCurrentEventTarget()?.dispatchEvent(event);
    });
  }

  /** Sets how many steps are kept. */
  setMaxUndoDepth(depth: number): void {
    this.manager.setMaxUndoDepth(depth);
  }

  /** Forgets all steps, and a change that has yet to become one. */
  clearHistory(): void {
    this.getFieldObject().stopChangeEvents(true, true);
    this.manager.clearHistory();
    this.getFieldObject().startChangeEvents();
  }

  /** Has the next step start from the contents as they are now. */
  refreshCurrentState(field: Field): void {
    if (!this.isEnabled(field)) return;
    const watch = this.watches[field.getHashCode()];
    watch.latest = null;
    this.record(watch);
  }

  /** For a subclass with several fields: the one that has the focus. */
  getCurrentFieldObject(): Field {
    return this.getFieldObject();
  }

  /** For a subclass with several fields: the one with this hash code. */
  getFieldObjectForHash(hashCode: string): Field {
    return this.getFieldObject();
  }

  /** For a subclass with several fields: where to send `COMMAND_VALUE_CHANGE`. */
  getCurrentEventTarget(): Field {
    return this.getFieldObject();
  }

  /** @closure param {?goog.editor.Field} field */
  override enable(field: Field): void {
    if (this.isEnabled(field)) return;
    // A change from before is no step.
    field.clearDelayedChange();
    const watch: Watch = {field, listeners: new EventHandler(), latest: null};
    this.watches[field.getHashCode()] = watch;
    watch.listeners
      .listen(field, EventType.BEFORECHANGE, () => this.beforeChange(watch))
      .listen(field, EventType.DELAYEDCHANGE, () => this.afterChange(watch))
      .listen(field, EventType.BLUR, () => field.clearDelayedChange());
    // An input method sends no `BEFORECHANGE`.
    const element = field.getElement();
    if (element)
      watch.listeners.listen(element, 'beforeinput', () => this.finishRestoring(watch.field));
    this.record(watch);
  }

  /**
   * The history stays.
   * @closure param {?goog.editor.Field} field
   */
  override disable(field: Field): void {
    field.clearDelayedChange();
    const hashCode = field.getHashCode();
    this.watches[hashCode]?.listeners.dispose();
    delete this.watches[hashCode];
  }

  /** @closure param {?goog.editor.Field} field */
  override isEnabled(field: Field): boolean {
    return !!this.watches[field.getHashCode()];
  }

  override unregisterFieldObject(field: Field): void {
    this.disable(field);
    this.setFieldObject(null);
  }

  override isSupportedCommand(command: string): boolean {
    return command === COMMAND.UNDO || command === COMMAND.REDO;
  }

  override execCommand(command: string, ...args: any[]): void {
    this.recordDueChanges();
    if (command === COMMAND.UNDO) this.manager.undo();
    else if (command === COMMAND.REDO) this.manager.redo();
  }

  override queryCommandValue(command: string): boolean | null {
    if (command === COMMAND.UNDO) return this.manager.hasUndoState();
    return command === COMMAND.REDO ? this.manager.hasRedoState() : null;
  }

  /** Z undoes. Y, and Z with Shift, redo. */
  override handleKeyboardShortcut(event: BrowserEvent, key: string, isModified: boolean): boolean {
    if (!isModified || (key !== 'z' && key !== 'y')) return false;
    this.recordDueChanges();
    const isUndo = key === 'z' && !event.shiftKey;
    const step = (isUndo ? this.manager.undoPeek() : this.manager.redoPeek()) as FieldStep;
    const command = isUndo ? COMMAND.UNDO : COMMAND.REDO;
    // A step of the program's own is none of the field's business.
    if (step?.fieldHashCode) this.getCurrentFieldObject().execCommand(command);
    else this.execCommand(command);
    return true;
  }

  /**
   * Gives the field of a step these contents and this selection. It is called to undo and to redo.
   * @closure param {?} step
   * @closure param {?} selection
   */
  restoreState(step: FieldStep, html: string, selection: SavedSelection | null): void {
    const hashCode = step.fieldHashCode;
    const field = this.getFieldObjectForHash(hashCode);
    if (!field) return;
    field.stopChangeEvents(true, true);
    try {
      field.dispatchBeforeChange();
      field.execCommand(Command.CLEAR_LOREM, true);
      replaceInnerHtml(field.getElement(), html);
      if (this.watches[hashCode]) this.watches[hashCode].latest = {html, selection};
      selection?.select();
      const left = this.getCurrentFieldObject();
      field.focus();
      if (left && left.getHashCode() != hashCode) left.execCommand(Command.UPDATE_LOREM);
    } catch (error) {
      log.error(this.logger, 'Error while restoring undo state', error);
    }
    this.restored = step;
    field.dispatchChange();
    field.dispatchSelectionChangeEvent();
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    for (const hashCode in this.watches) {
      this.watches[hashCode].listeners.dispose();
      delete this.watches[hashCode];
    }
    this.setFieldObject(null);
    this.manager.dispose();
  }

  private beforeChange(watch: Watch): void {
    this.finishRestoring(watch.field);
    if (this.restored || this.lastEdited === watch) return;
    this.lastEdited = watch;
    this.record(watch);
  }

  private afterChange(watch: Watch): void {
    const step = this.restored;
    // The event may start the next step that is waiting.
    this.restored = null;
    if (step) step.dispatchEvent(UndoRedoState.ACTION_COMPLETED);
    else this.record(watch);
  }

  /** An edit that shared its `DELAYEDCHANGE` with an undo would be in no step, and the next undo would lose it. */
  private finishRestoring(field: Field): void {
    for (let last = null; this.restored && this.restored !== last; field.clearDelayedChange())
      last = this.restored;
  }

  /** What was typed a moment ago is the first thing to undo. */
  private recordDueChanges(): void {
    if (this.restored) return;
    for (const hashCode in this.watches) this.watches[hashCode].field.clearDelayedChange();
  }

  /** Adds a step, if the contents have changed. */
  private record(watch: Watch): void {
    const {field, latest} = watch;
    const now: Snapshot = field.queryCommandValue(Command.USING_LOREM)
      ? {html: '', selection: null}
      : {html: field.getElement().innerHTML, selection: selectionOf(field)};
    if (latest?.html === now.html) return;
    // The line that plugins give an empty field is as good as nothing.
    const isOneEmpty = latest && !(latest.html && now.html);
    if (isOneEmpty && latest.html + now.html === field.getInjectableContents('', {})) return;
    watch.latest = now;
    if (!latest) return;
    const show = (step: FieldStep, {html, selection}: Snapshot): void =>
      this.restoreState(step, html, selection);
    this.manager.addState(new FieldStep(field.getHashCode(), latest, now, show));
  }
}

UndoRedo.prototype.logger = pure(() => log.getLogger('goog.editor.plugins.UndoRedo'));
