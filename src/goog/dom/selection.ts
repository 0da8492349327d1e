/**
 * @fileoverview The selection in a text input or a text area. In a control that has none, such
 * as a number input, positions read as 0 and cannot be set.
 * @provide goog.dom.selection
 */

function withSelection(field: any): any {
  return typeof field?.selectionStart === 'number' ? field : null;
}

/** Where the selection starts. */
export function getStart(field: Element | null): number {
  return withSelection(field)?.selectionStart ?? 0;
}

/** Where the selection ends. */
export function getEnd(field: Element | null): number {
  return withSelection(field)?.selectionEnd ?? 0;
}

/** The start and the end. */
export function getEndPoints(field: Element | null): number[] {
  return [getStart(field), getEnd(field)];
}

/** Moves the start, and the end too if it would come first. */
export function setStart(field: Element | null, position: number): void {
  if (withSelection(field)) (field as HTMLInputElement).selectionStart = position;
}

/** Moves the end, and the start too if it would come last. */
export function setEnd(field: Element | null, position: number): void {
  if (withSelection(field)) (field as HTMLInputElement).selectionEnd = position;
}

/** Puts the caret at `position`, with nothing selected. */
export function setCursorPosition(field: Element | null, position: number): void {
  setStart(field, position);
  setEnd(field, position);
}

/** The selected text. Throws for a control that has no selection. */
export function getText(field: Element | null): string {
  if (!withSelection(field)) throw new Error('Cannot get the selection text');
  return (field as HTMLInputElement).value.slice(getStart(field), getEnd(field));
}

/** Replaces the selected text, and selects the new. Throws for a control that has no selection. */
export function setText(field: Element | null, text: string): void {
  const input = withSelection(field);
  if (!input) throw new Error('Cannot set the selection end');
  const start = getStart(field);
  input.value = input.value.slice(0, start) + text + input.value.slice(getEnd(field));
  setStart(field, start);
  setEnd(field, start + text.length);
}
