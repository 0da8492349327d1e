/** @fileoverview What the parts of an `AutoComplete` ask of each other. */

import type {EventTarget as GoogEventTarget} from '../../events/eventtarget.js';
import type {RenderOptions} from './renderoptions.js';

/** Takes a matcher's answer for a token. `true` for the options keeps the highlight where it is. */
export type MatchHandler = (
  token: string,
  rows: any[],
  options?: boolean | RenderOptions | null,
) => unknown;

/** A suggestion as a renderer gets it. */
export type Row = {id: number; data: any};

/** Finds suggestions. */
export type RowSource = object & {
  requestMatchingRows(token: string, limit: number, handler: MatchHandler, text?: string): void;
  isRowDisabled?(row: any): boolean;
};

/** Shows suggestions, as `Renderer` does. */
export type RowView = GoogEventTarget & {
  setAnchorElement(anchor: Element | null): void;
  renderRows(rows: Row[], token: string, target?: Element | null): void;
  hiliteId(id: number): void;
  isVisible(): boolean;
  dismiss(): void;
};

/** Acts on the chosen suggestion, as `InputHandler` does. */
export type RowTaker = object & {
  selectRow(row: any): boolean;
  update(force?: boolean): void;
  attachInputs(...inputs: Array<Element | null>): void;
  detachInputs(...inputs: Array<Element | null>): void;
  dispose(): void;
};
