/** @fileoverview Brings Firefox's formatting of text in line with that of the other browsers. */

import {createFromNodeContents} from '../../dom/range.js';
import {Command} from '../command.js';
import type {Field} from '../field.js';
import {expand} from '../range.js';
import {query, run} from './_format.js';

/** Sets the background of the text, and not of the page. At a caret, it leaves a span to type in. */
export function highlight(field: Field, doc: Document, color: string): void {
  const range = field.getRange();
  if (!range?.isCollapsed()) return run(doc, 'hiliteColor', color, true);
  const parent = range.getContainerElement()!;
  // An empty element is most likely the span of the colour that was chosen before.
  const holder = parent.innerHTML ? range.insertNode(doc.createElement('span'), true) : parent;
  const filler = holder.appendChild(doc.createTextNode(' '));
  createFromNodeContents(filler).select();
  // Firefox adds the colour to a span that has a style, but puts a bare one around a second.
  const {style} = holder as HTMLElement;
  style.textIndent = '0';
  run(doc, 'hiliteColor', color, true);
  style.textIndent = filler.nodeValue = '';
}

/** Takes the inline size off the selected elements, since it would win over the one about to be set. */
export function clearFontSizes(field: Field): void {
  const selected = field.getRange();
  const range = selected && expand(selected, field.getElement());
  for (const walk = range?.__iterator__(); walk && !walk.next().done;) {
    const element = walk.node as HTMLElement;
    if (!walk.isStartTag() || !range!.containsNode(element)) continue;
    element.style.fontSize = '';
    if (!element.style.length) element.removeAttribute('style');
  }
}

/** Takes superscript off before subscript is put on, and the reverse. */
export function clearOtherScript(doc: Document, command: string): void {
  if (query(doc, command)) return;
  const other = command === Command.SUBSCRIPT ? Command.SUPERSCRIPT : Command.SUBSCRIPT;
  // The command takes it off only where all of the selection has it.
  if (!query(doc, other)) run(doc, other);
  run(doc, other);
}
