/**
 * @fileoverview Suggestions for a text field, from a list.
 * @provide goog.ui.ac
 */

import {ArrayMatcher} from './arraymatcher.js';
import {AutoComplete} from './autocomplete.js';
import {InputHandler} from './inputhandler.js';
import {Renderer} from './renderer.js';

/**
 * Has `input` suggest those of `rows` that have a word starting with what is typed.
 * @param multi Whether the field holds a list, separated by commas or semicolons.
 * @param useSimilar Whether to fall back on rows that are merely alike.
 */
export function createSimpleAutoComplete(
  rows: any[] | null,
  input: Element | null,
  multi?: boolean,
  useSimilar?: boolean,
): AutoComplete {
  const field = new InputHandler(null, null, !!multi);
  const completer = new AutoComplete(new ArrayMatcher(rows, !useSimilar), new Renderer(), field);
  field.attachAutoComplete(completer);
  field.attachInputs(input);
  return completer;
}
