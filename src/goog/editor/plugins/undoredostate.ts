/**
 * @fileoverview One step that can be undone and redone.
 * @provide goog.editor.plugins.UndoRedoState = UndoRedoState
 */

import {abstractMethod} from '../../../base/base.js';
import {EventTarget as GoogEventTarget} from '../../events/eventtarget.js';

/** Subclass it to put a program's own steps in the history of an `UndoRedoManager`. */
export class UndoRedoState extends GoogEventTarget {
  /** The event that an asynchronous step must send when it has been undone or redone. */
  static readonly ACTION_COMPLETED: string = 'action_completed';

  private readonly finishesLater: boolean;

  constructor(isAsynchronous: boolean) {
    super();
    this.finishesLater = isAsynchronous;
  }

  /** Tells whether later steps have to wait for `ACTION_COMPLETED`. */
  isAsynchronous(): boolean {
    return this.finishesLater;
  }

  /** Takes the step back. */
  undo(): void {
    abstractMethod();
  }

  /** Takes the step again. */
  redo(): void {
    abstractMethod();
  }

  /** Tells whether `other` is the same step. */
  equals(other: UndoRedoState): boolean {
    return abstractMethod();
  }
}
