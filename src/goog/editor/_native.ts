/** @fileoverview The browser's own editing commands. */

/**
 * Runs one on the selection.
 * @suppress {deprecated} Nothing else edits as the browser does.
 */
export function runNative(doc: Document, command: string, value?: any): boolean {
  return doc.execCommand(command, false, value);
}
