/** @fileoverview Rewrites selectors so that a frame's body stands for an element of the outer page. */

/** What selectors can test of a node. */
export interface Traits {
  tag: string;
  id: string;
  classes: string[];
}

/** The traits of each node from the document down to `element`. */
export function lineageOf(element: Element): Traits[] {
  const lineage: Traits[] = [];
  for (let node: Node | null = element; node; node = node.parentNode) {
    const {id, classList} = node as Element;
    lineage.push({tag: node.nodeName, id, classes: classList ? Array.from(classList) : []});
  }
  return lineage.reverse();
}

/** The selectors of a list, each cut at its spaces. What is bracketed or quoted stays whole. */
export function splitSelectors(list: string): string[][] {
  const selectors = [['']];
  const tokens: string[] = list.match(/"(?:[^"\\]|\\[^])*"|\\?[^]/g) || [];
  let depth = 0;
  tokens.forEach((token) => {
    const steps = selectors[selectors.length - 1];
    if (token === '(' || token === '[') depth++;
    if (token === ')' || token === ']') depth--;
    if (!depth && token === ',') selectors.push(['']);
    else if (!depth && !token.trim()) steps.push('');
    else steps[steps.length - 1] += token;
  });
  return selectors.map((steps) => steps.filter((step) => step));
}

/** Only a tag, an id and the last class are understood: a step with anything else matches nothing. */
function matches(step: string | undefined, node: Traits): boolean {
  if (!step) return false;
  const tests = step.split(/(?=[#.])/);
  const lastClass = tests.filter((test) => test[0] === '.').pop();
  return tests.every((test) => {
    if (test[0] === '.') return test !== lastClass || node.classes.includes(test.slice(1));
    if (test[0] === '#') return test.slice(1) === node.id;
    return test === '*' || test.toUpperCase() === node.tag;
  });
}

/** `steps` with `body` in place of those that `lineage` satisfies, or null if no such copy is needed. */
export function rebase(steps: string[], lineage: Traits[]): string[] | null {
  let satisfied = 0;
  let reachesElement = false;
  lineage.forEach((node) => {
    const advances = matches(steps[satisfied], node);
    if (advances) satisfied++;
    reachesElement = advances || matches(steps[satisfied - 1], node);
  });
  if (!satisfied) return null;
  if (reachesElement || satisfied < steps.length) return ['body'].concat(steps.slice(satisfied));
  // An ancestor matched in full, so the last step can match again further down.
  return satisfied > 1 ? ['body', steps[satisfied - 1]] : null;
}
