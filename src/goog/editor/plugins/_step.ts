/** @fileoverview A step in the history of a field: its markup and its selection, before and after. */

import {NodeOffset} from '../../dom/nodeoffset.js';
import {createFromNodes} from '../../dom/range.js';
import type {Field} from '../field.js';
import {getLength} from '../node.js';
import {UndoRedoState} from './undoredostate.js';

/** What a manager's events carry. */
export interface StepEvent {
  type: string;
  state: UndoRedoState;
}

/** A selection that can be made again in a copy of the contents. */
export class SavedSelection {
  private readonly field: Field;
  private readonly paths: NodeOffset[];
  private readonly offsets: number[];

  constructor(field: Field, nodes: Node[], offsets: number[]) {
    this.field = field;
    this.paths = nodes.map((node) => new NodeOffset(node, field.getElement()));
    this.offsets = offsets;
  }

  /** Text that was in pieces comes back whole, so a node may be gone, or be another. */
  select(): void {
    const nodes = this.paths.map((path) => path.findTargetNode(this.field.getElement()));
    if (!nodes[0] || !nodes[1]) return;
    const offsets = this.offsets.map((offset, at) => Math.min(offset, getLength(nodes[at]!)));
    createFromNodes(nodes[0], offsets[0], nodes[1], offsets[1]).select();
  }
}

/** The selection of the field's window, or null. */
export function selectionOf(field: Field): SavedSelection | null {
  const range = field.getRange();
  if (!range?.isRangeInDocument()) return null;
  const nodes = [range.getStartNode(), range.getEndNode()];
  return new SavedSelection(field, nodes, [range.getStartOffset(), range.getEndOffset()]);
}

/** The contents at one time, as they are, and not cleaned. */
export interface Snapshot {
  html: string;
  selection: SavedSelection | null;
}

export class FieldStep extends UndoRedoState {
  readonly fieldHashCode: string;
  private readonly earlier: Snapshot;
  private readonly later: Snapshot;
  private readonly show: (step: FieldStep, snapshot: Snapshot) => void;

  constructor(
    fieldHashCode: string,
    earlier: Snapshot,
    later: Snapshot,
    show: (step: FieldStep, snapshot: Snapshot) => void,
  ) {
    super(true);
    this.fieldHashCode = fieldHashCode;
    this.earlier = earlier;
    this.later = later;
    this.show = show;
  }

  /** The markup before the step. */
  getUndoContent(): string {
    return this.earlier.html;
  }

  /** The markup after the step. */
  getRedoContent(): string {
    return this.later.html;
  }

  override undo(): void {
    this.show(this, this.earlier);
  }

  override redo(): void {
    this.show(this, this.later);
  }

  override equals(other: UndoRedoState): boolean {
    return (
      other instanceof FieldStep &&
      other.fieldHashCode === this.fieldHashCode &&
      other.earlier.html === this.earlier.html &&
      other.later.html === this.later.html
    );
  }
}
