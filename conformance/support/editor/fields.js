// Fields that are ready to be typed in.
import {newStage} from '../widgets/stage.js';
import {setMarked} from './marks.js';

/** A library's classes of field, by name. */
export const fieldKindsOf = (lib) => ({
  Field: lib.editor.Field,
  SeamlessField: lib.editor.SeamlessField,
  ContentEditableField: lib.editor.ContentEditableField,
});

let count = 0;

/**
 * Adds a field of class `Kind` to the page, with these plugins, and gives it. It is editable and has the
 * focus. Marked `markup` goes in as it is; any other is loaded as the element's first content.
 */
export function openField(Kind, markup = '', plugins = [], id = `field${count++}`) {
  const element = document.createElement('div');
  element.id = id;
  element.style.cssText = 'width: 400px; min-height: 100px';
  element.setAttribute('aria-label', 'Text');
  const isMarked = /[[|]/.test(markup);
  if (!isMarked) element.innerHTML = markup;
  (document.body.firstElementChild ?? newStage()).append(element);
  const field = new Kind(id);
  for (const plugin of plugins) field.registerPlugin(plugin);
  if (isMarked) {
    // Plugins are enabled after this, so a history starts from the marked contents.
    field.listenOnce('load', () => (field.focus(), setMarked(field, markup)));
  }
  field.makeEditable();
  field.focus();
  return field;
}

/** Gives an `openField` whose fields are disposed of after each spec of the enclosing `describe`. */
export function useFields() {
  const opened = [];
  afterEach(() => {
    for (const field of opened.splice(0)) field.dispose();
    document.body.replaceChildren();
  });
  return (...args) => (opened.push(openField(...args)), opened.at(-1));
}
