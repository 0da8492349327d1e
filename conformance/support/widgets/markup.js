// The page as data, in a form that two libraries can agree on.

const REFERENCE = /^(for|aria-(activedescendant|controls|describedby|labelledby|owns))$/;

/** Each library counts its own ids. */
export const withoutCounters = (text) => text.replace(/(?<![\w:]):[0-9a-z]+\b/g, ':…');

function attributesOf(element, all) {
  const attributes = {};
  const pointAt = (id) => {
    const index = all.indexOf(document.getElementById(id));
    return index < 0 ? withoutCounters(id) : `element ${index}`;
  };
  for (const {name, value} of element.attributes) {
    if (REFERENCE.test(name)) attributes[name] = value.replace(/\S+/g, pointAt);
    else if (name !== 'style') attributes[name] = withoutCounters(value);
  }
  for (const name of element.style ?? [])
    attributes[`style:${name}`] = element.style.getPropertyValue(name);
  if (element.matches('input, textarea, select')) attributes['(value)'] = element.value;
  if (element.checked) attributes['(checked)'] = 'true';
  if (element === document.activeElement) attributes['(focused)'] = 'true';
  return attributes;
}

/** The nodes of the body in order, each with its depth, and an element with its attributes. */
export function snapshot() {
  const all = [...document.body.querySelectorAll('*')];
  const visit = (depth) => (node) =>
    node instanceof Element
      ? [
          {label: `${depth}:<${node.localName}>`, attributes: attributesOf(node, all)},
          ...[...node.childNodes].flatMap(visit(depth + 1)),
        ]
      : [{label: `${depth}:${JSON.stringify(node.nodeValue)}`, attributes: {}}];
  return [...document.body.childNodes].flatMap(visit(0));
}

const ALWAYS_ADDABLE = /^(role|aria-.*|style:touch-action)$/;

/** Describes the first way in which `mine` departs from `theirs`, other than by attributes that it may add. */
export function markupDifference(theirs, mine, mayAdd) {
  const show = (node) => (node ? `${node.label} ${JSON.stringify(node.attributes)}` : 'nothing');
  for (let at = 0; at < Math.max(theirs.length, mine.length); at++) {
    const [expected, found] = [theirs[at], mine[at]];
    const agrees = (name) =>
      name in expected.attributes
        ? expected.attributes[name] === found.attributes[name]
        : ALWAYS_ADDABLE.test(name) || mayAdd.includes(name);
    const names = Object.keys({...expected?.attributes, ...found?.attributes});
    if (expected?.label !== found?.label || !names.every(agrees))
      return `node ${at} is\n    ${show(found)}\n  and in the original\n    ${show(expected)}`;
  }
  return null;
}
