import {parse} from './page.js';

export const tree = () => parse('<p>1<b>2</b><i></i></p>');

export function walk(iterator, step = () => {}) {
  const seen = [];
  for (let result; !(result = iterator.next()).done; step(result.value)) {
    seen.push((iterator.isEndTag?.() ? '/' : '') + (result.value.data ?? result.value.localName));
  }
  return seen.join(' ');
}
