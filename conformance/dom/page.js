// Trees and frames for the specs of goog.dom and goog.style.
import fc from 'fast-check';

/** The first element of some markup, outside the document. */
export function parse(html) {
  const holder = document.createElement('div');
  holder.innerHTML = html;
  return holder.removeChild(holder.firstElementChild);
}

/** Call inside a `describe`. Gives a function that shows markup in the page until the spec ends. */
export function usePage() {
  const shown = [];
  afterEach(() => shown.splice(0).forEach((element) => element.remove()));
  return (html) => {
    shown.push(document.body.appendChild(parse(html)));
    return shown.at(-1);
  };
}

/** The markup of a frame whose viewport is 300 by 200. */
export const FRAME = '<iframe style="width:300px;height:200px;border:0"></iframe>';

/** Writes a whole document into a frame, and returns it. */
export function write(frame, html) {
  const doc = frame.contentDocument;
  doc.open();
  doc.write(html);
  doc.close();
  return doc;
}

const leaf = fc.oneof(
  fc.string({
    unit: fc.constantFrom('a', 'b', ' ', ' ', '\n', '\r', '\t', '\xad', '\u200b'),
    maxLength: 5,
  }),
  fc.constant(null),
);

/** Plans for `build`: a string is text, null a comment, and a list is a tag, classes and children. */
export const plans = fc.letrec((tie) => ({
  element: fc.tuple(
    fc.constantFrom('div', 'div', 'p', 'p', 'b', 'br', 'img', 'style'),
    fc.constantFrom('', 'x', 'y', 'x y'),
    fc.array(fc.oneof({maxDepth: 3}, leaf, tie('element'), tie('element')), {maxLength: 3}),
  ),
})).element;

/** Makes a planned tree, and lists its nodes in document order. */
export function build(plan, nodes = []) {
  if (!Array.isArray(plan))
    return nodes.push(plan === null ? new Comment('c') : new Text(plan)) && nodes;
  const element = Object.assign(document.createElement(plan[0]), {className: plan[1]});
  nodes.push(element);
  for (const child of plan[2]) {
    const at = nodes.length;
    element.append(build(child, nodes)[at]);
  }
  return nodes;
}
