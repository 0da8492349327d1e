/** @fileoverview The browser's formatting commands, by our names for them, with or without CSS. */

import {runNative} from '../_native.js';

/** With `usesCss`, the browser makes and reads inline styles in place of tags while `act` runs. */
function withCss<T>(doc: Document, usesCss: boolean | undefined, act: () => T): T {
  if (usesCss) runNative(doc, 'styleWithCSS', true);
  const result = act();
  if (usesCss) runNative(doc, 'styleWithCSS', false);
  return result;
}

const nativeName = (command: string): string => command.replace('+', '');

/** Runs a command on the selection. It never takes markup, which would be unchecked. */
export function run(doc: Document, command: string, value?: unknown, usesCss?: boolean): void {
  if (/inserthtml/i.test(command)) throw new Error('Unsafe command not supported');
  withCss(doc, usesCss, () => runNative(doc, nativeName(command), value));
}

/**
 * The value of a command at the selection, or whether it is on.
 * @suppress {deprecated} Nothing else knows what the next letter will look like.
 */
export function query(
  doc: Document,
  command: string,
  wantsValue?: boolean,
  usesCss?: boolean,
): string | boolean {
  const name = nativeName(command);
  return withCss(doc, usesCss, () =>
    wantsValue ? doc.queryCommandValue(name) : doc.queryCommandState(name),
  );
}
