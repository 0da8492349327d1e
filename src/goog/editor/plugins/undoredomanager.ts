/**
 * @fileoverview A history of steps, which a field may share with the program around it.
 * @provide goog.editor.plugins.UndoRedoManager = UndoRedoManager
 * @provide goog.editor.plugins.UndoRedoManager.EventType
 */

import * as events from '../../events/events.js';
import {EventTarget as GoogEventTarget} from '../../events/eventtarget.js';
import type {StepEvent} from './_step.js';
import {UndoRedoState} from './undoredostate.js';

/** But for the first, each has the step as its `state`. */
export enum EventType {
  /** Undoing or redoing has become possible or impossible. */
  STATE_CHANGE = 'state_change',
  STATE_ADDED = 'state_added',
  /** Cancelling one of these two skips the step's action. The history moves all the same. */
  BEFORE_UNDO = 'before_undo',
  BEFORE_REDO = 'before_redo',
}

/** The history moves at once. The actions of its steps run in turn, each when the last has finished. */
export class UndoRedoManager extends GoogEventTarget {
  private readonly done: UndoRedoState[] = [];
  private readonly undone: UndoRedoState[] = [];
  private readonly queue: StepEvent[] = [];
  private limit: number = 100;
  private isWaiting: boolean = false;

  constructor() {
    super();
  }

  /** Sets how many steps are kept. The default is 100. */
  setMaxUndoDepth(depth: number): void {
    this.limit = depth;
  }

  /** Adds a step, unless it equals the last. What could be redone is forgotten. */
  addState(state: UndoRedoState): void {
    const done = this.done;
    if (done.length && state.equals(done[done.length - 1])) return;
    if (done.push(state) > this.limit) done.shift();
    const couldRedo = this.undone.splice(0).length > 0;
    const added: StepEvent = {type: EventType.STATE_ADDED, state};
    this.dispatchEvent(added);
    if (couldRedo || done.length === 1) this.dispatchEvent(EventType.STATE_CHANGE);
  }

  /** Takes the last step back, if there is one. */
  undo(): void {
    this.move(this.done, this.undone, EventType.BEFORE_UNDO);
  }

  /** Takes the step again that was last undone, if there is one. */
  redo(): void {
    this.move(this.undone, this.done, EventType.BEFORE_REDO);
  }

  /** Tells whether there is a step to undo. */
  hasUndoState(): boolean {
    return this.done.length > 0;
  }

  /** Tells whether there is a step to redo. */
  hasRedoState(): boolean {
    return this.undone.length > 0;
  }

  /** The step that `undo` would take. */
  undoPeek(): UndoRedoState | undefined {
    return this.done[this.done.length - 1];
  }

  /** The step that `redo` would take. */
  redoPeek(): UndoRedoState | undefined {
    return this.undone[this.undone.length - 1];
  }

  /** Forgets all steps. */
  clearHistory(): void {
    if (this.done.splice(0).length + this.undone.splice(0).length)
      this.dispatchEvent(EventType.STATE_CHANGE);
  }

  private move(from: UndoRedoState[], to: UndoRedoState[], type: EventType): void {
    const state = from.pop();
    if (!state) return;
    to.push(state);
    this.queue.push({type, state});
    this.runQueue();
    if (!from.length || to.length === 1) this.dispatchEvent(EventType.STATE_CHANGE);
  }

  private runQueue(): void {
    while (!this.isWaiting && this.queue.length) {
      const step = this.queue.shift()!;
      if (!this.dispatchEvent(step)) continue;
      if (step.state.isAsynchronous()) {
        this.isWaiting = true;
        events.listenOnce(step.state, UndoRedoState.ACTION_COMPLETED, () => {
          this.isWaiting = false;
          this.runQueue();
        });
      }
      if (step.type === EventType.BEFORE_UNDO) step.state.undo();
      else step.state.redo();
    }
  }
}
