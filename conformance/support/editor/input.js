// Real input into whatever has the focus.
import {withClipboard} from '../clipboard.js';
import {drive} from '../spec.js';

/** A cut takes its turn, since it would replace what another page is about to paste. */
export function press(key) {
  const send = () => drive('keyboard.press', key);
  return /\+[cx]$/.test(key) ? withClipboard(send) : send();
}

export const type = (text) => drive('keyboard.type', text);

/** Has an input method show `draft`, and then enter `text`. */
export async function compose(draft, text) {
  const end = draft.length;
  await drive('Input.imeSetComposition', {text: draft, selectionStart: end, selectionEnd: end});
  await drive('Input.insertText', {text});
}

/** Puts markup on the clipboard, unseen by the field, and presses Ctrl+V there. */
export async function paste(field, markup) {
  const view = field.getElement().ownerDocument.defaultView;
  const copying = new AbortController();
  const intercept = (event) => {
    event.stopPropagation();
    if (event.type !== 'copy') return;
    event.clipboardData.setData('text/html', markup);
    event.preventDefault();
  };
  await withClipboard(async () => {
    for (const name of ['keydown', 'keyup', 'copy'])
      view.addEventListener(name, intercept, {capture: true, signal: copying.signal});
    await drive('keyboard.press', 'Control+c');
    copying.abort();
    await drive('keyboard.press', 'Control+v');
  });
}
