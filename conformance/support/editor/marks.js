// Selections, written into markup.

const elementOf = (place) => place.getElement?.() ?? place;

/** Fills a field or an element as it is, past any plugin, and selects what is marked. */
export function setMarked(place, markup) {
  const element = elementOf(place);
  const doc = element.ownerDocument;
  element.innerHTML = markup;
  const points = {};
  const walker = doc.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  for (const text of texts) {
    const marks = [...text.data.matchAll(/[[\]|]/g)];
    if (!marks.length) continue;
    text.data = text.data.replace(/[[\]|]/g, '');
    const between = [text.parentNode, [...text.parentNode.childNodes].indexOf(text)];
    marks.forEach((mark, at) => (points[mark[0]] = text.data ? [text, mark.index - at] : between));
    if (!text.data) text.remove();
  }
  const anchor = points['|'] ?? points['['];
  if (anchor) doc.getSelection().setBaseAndExtent(...anchor, ...(points[']'] ?? anchor));
}

/** The markup of a field or an element, with the selection marked if that is in it. */
export function marked(place) {
  const element = elementOf(place);
  const copy = element.ownerDocument.cloneNode().importNode(element, true);
  const twinOf = (node) =>
    node === element
      ? copy
      : twinOf(node.parentNode).childNodes[[...node.parentNode.childNodes].indexOf(node)];
  const selection = element.ownerDocument.getSelection();
  const {anchorNode, anchorOffset, focusNode, focusOffset} = selection;
  if (element.contains(anchorNode) && element.contains(focusNode)) {
    const isCaret = anchorNode === focusNode && anchorOffset === focusOffset;
    const ends = [
      [twinOf(anchorNode), anchorOffset, isCaret ? '|' : '['],
      [twinOf(focusNode), focusOffset, isCaret ? '' : ']'],
    ];
    for (const [node, offset, mark] of ends.sort((a, b) => b[1] - a[1])) {
      if (node.insertData) node.insertData(offset, mark);
      else node.insertBefore(new Text(mark), node.childNodes[offset] ?? null);
    }
  }
  return copy.innerHTML.replace(/\[\]|\]\[/, '|');
}
