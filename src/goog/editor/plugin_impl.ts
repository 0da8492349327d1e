/**
 * @fileoverview The base class of a field's plugins. Require it as `goog.editor.Plugin`.
 * @provide goog.editor.PluginImpl = PluginImpl
 */

import type {DomHelper} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import * as log from '../log/log.js';
import {transpose} from '../object/object.js';
import {pure} from '../reflect/_pure.js';
import * as reflect from '../reflect/reflect.js';
import {GECKO} from '../useragent/useragent.js';
import type {Field} from './field.js';

/** What a field may ask of a plugin. */
export enum Op {
  KEYDOWN = 1,
  KEYPRESS = 2,
  KEYUP = 3,
  SELECTION = 4,
  SHORTCUT = 5,
  EXEC_COMMAND = 6,
  QUERY_COMMAND = 7,
  PREPARE_CONTENTS_HTML = 8,
  CLEAN_CONTENTS_HTML = 10,
  CLEAN_CONTENTS_DOM = 11,
}

/**
 * A plugin defines `getTrogClassId`, and those of the optional methods that it needs. A field calls
 * them in the order of registration. A handler that returns true keeps the event from later plugins.
 */
export class PluginImpl extends GoogEventTarget {
  /** @deprecated Use `getFieldObject` and `setFieldObject`. */
  protected fieldObject: Field | null = null;
  /** @closure protected */
  logger: log.Logger | null = log.getLogger('goog.editor.Plugin');
  private isOn: boolean;
  private diesWithField: boolean = true;

  constructor() {
    super();
    this.isOn = this.activeOnUneditableFields();
  }

  // For Closure these are not optional, so that an override can inherit its signature.

  /**
   * The name of the class. A field has one plugin of each name.
   * @closure type {function(): string}
   */
  getTrogClassId?(): string;

  /**
   * Sees a key go down, before it is taken for a shortcut.
   * @closure type {function(!goog.events.BrowserEvent): boolean}
   */
  handleKeyDown?(event: BrowserEvent): boolean;

  /**
   * Sees a key that is about to type.
   * @closure type {function(!goog.events.BrowserEvent): boolean}
   */
  handleKeyPress?(event: BrowserEvent): boolean;

  /**
   * Sees a key come up.
   * @closure type {function(!goog.events.BrowserEvent): boolean}
   */
  handleKeyUp?(event: BrowserEvent): boolean;

  /**
   * Sees a key with Ctrl (Command on a Mac) or with Alt and Shift, and Enter, Tab, Escape, Backspace,
   * the arrows and the page keys without. `key` is in lower case. True also cancels the event.
   * @closure type {function(!goog.events.BrowserEvent, string, boolean): boolean}
   */
  handleKeyboardShortcut?(event: BrowserEvent, key: string, isModified: boolean): boolean;

  /**
   * Learns that the selection may have moved.
   * @closure type {function(!goog.events.BrowserEvent=, !Node=): boolean}
   */
  handleSelectionChange?(event?: BrowserEvent, target?: Node): boolean;

  /**
   * The state of a command that it supports.
   * @closure type {function(string): *}
   */
  queryCommandValue?(command: string): unknown;

  /**
   * Changes markup on its way in, even while disabled. What it adds to `styles` is set on the field.
   * @closure type {function(string, ?Object): string}
   */
  prepareContentsHtml?(html: string, styles: object | null): string;

  /**
   * Changes a copy of the contents on their way out, even while disabled.
   * @closure type {function(!Element)}
   */
  cleanContentsDom?(copy: Element): void;

  /**
   * Changes the markup of that copy, even while disabled.
   * @closure type {function(string): string}
   */
  cleanContentsHtml?(html: string): string;

  /**
   * Carries out a command that it supports. `execCommand` sends the events.
   * @closure type {function(?, ...?): *}
   */
  protected execCommandInternal?(command: any, ...args: any[]): unknown;

  /** Tells whether this plugin carries out a command, or knows its state. */
  isSupportedCommand(command: string): boolean {
    return false;
  }

  /**
   * Tells whether a command runs without the field's events of change.
   * @closure param {string} command
   */
  isSilentCommand(command?: string): boolean {
    return false;
  }

  /** Calls `execCommandInternal`, amid the field's events. A plugin of several fields overrides this. */
  execCommand(command: string, ...args: any[]): unknown {
    const isSilent = this.isSilentCommand(command);
    if (isSilent || GECKO) this.getFieldObject().stopChangeEvents(true, true);
    if (!isSilent) this.getFieldObject().dispatchBeforeChange();
    try {
      return this.execCommandInternal!(command, ...args);
    } finally {
      if (isSilent) {
        this.getFieldObject().startChangeEvents(false, false);
      } else {
        this.getFieldObject().dispatchChange();
        this.getFieldObject().dispatchSelectionChangeEvent();
      }
    }
  }

  /** Called by the field's `registerPlugin`. */
  registerFieldObject(field: Field): void {
    this.setFieldObject(field);
  }

  /** Called by the field's `unregisterPlugin`. Disables the plugin. */
  unregisterFieldObject(field: Field): void {
    if (!this.getFieldObject()) return;
    this.disable(this.getFieldObject());
    this.setFieldObject(null);
  }

  /** Called once the field has loaded. */
  enable(field: Field): void {
    this.switchFor(field, true);
  }

  /** Called when the field stops being editable. */
  disable(field: Field): void {
    this.switchFor(field, false);
  }

  /** Tells whether the plugin works for this field. */
  isEnabled(field: Field): boolean {
    return this.getFieldObject() == field && this.isOn;
  }

  /** Tells whether the plugin stays enabled while its field is not editable. */
  activeOnUneditableFields(): boolean {
    return false;
  }

  /** Sets whether the plugin is disposed of with its field, as it is by default. */
  setAutoDispose(isAutomatic: boolean): void {
    this.diesWithField = isAutomatic;
  }

  /** Tells whether the plugin is disposed of with its field. */
  isAutoDispose(): boolean {
    return this.diesWithField;
  }

  /** The helper for the document that is being edited. Null while there is none. */
  getFieldDomHelper(): DomHelper {
    return this.getFieldObject() && this.getFieldObject().getEditableDomHelper();
  }

  /**
   * The field. Null while the plugin is not registered.
   * @suppress {deprecated}
   */
  protected getFieldObject(): Field {
    return this.fieldObject!;
  }

  /**
   * Sets the field.
   * @suppress {deprecated}
   */
  protected setFieldObject(field: Field | null): void {
    this.fieldObject = field;
  }

  /** Gives a function to call after a change. Today's browsers keep their place, so it does nothing. */
  protected saveScrollPosition(): () => void {
    return () => {};
  }

  protected override disposeInternal(): void {
    if (this.getFieldObject()) this.unregisterFieldObject(this.getFieldObject());
    super.disposeInternal();
  }

  private switchFor(field: Field, isOn: boolean): void {
    if (this.getFieldObject() == field) this.isOn = isOn;
    else
      log.error(
        this.logger,
        `Trying to ${isOn ? 'enable' : 'disable'} an unregistered field with this plugin.`,
      );
  }
}

/** The name of the method for each `Op`, as the compiler has renamed it. */
export const OPCODE: {[op: number]: string} = pure(() =>
  transpose(
    reflect.object(PluginImpl, {
      handleKeyDown: Op.KEYDOWN,
      handleKeyPress: Op.KEYPRESS,
      handleKeyUp: Op.KEYUP,
      handleSelectionChange: Op.SELECTION,
      handleKeyboardShortcut: Op.SHORTCUT,
      execCommand: Op.EXEC_COMMAND,
      queryCommandValue: Op.QUERY_COMMAND,
      prepareContentsHtml: Op.PREPARE_CONTENTS_HTML,
      cleanContentsHtml: Op.CLEAN_CONTENTS_HTML,
      cleanContentsDom: Op.CLEAN_CONTENTS_DOM,
    }),
  ),
);

/** The set of those that reach a disabled plugin too. */
export const IRREPRESSIBLE_OPS: {[op: number]: boolean} = {
  [Op.PREPARE_CONTENTS_HTML]: true,
  [Op.CLEAN_CONTENTS_HTML]: true,
  [Op.CLEAN_CONTENTS_DOM]: true,
};
