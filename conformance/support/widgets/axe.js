// Checks of accessibility by axe-core, which only the pages that use it load.
import {itOnOneOfOurs} from '../spec.js';

/** From before any spec has installed a fake clock, under which axe would never finish. */
const REAL_TIMERS = {setTimeout, clearTimeout};

function loadAxe() {
  const script = document.createElement('script');
  script.src = '/node_modules/axe-core/axe.min.js';
  return new Promise((onload, onerror) =>
    document.head.append(Object.assign(script, {onload, onerror})),
  );
}

/** The serious and critical violations in the body, as `rule: markup`. Colours are the stylesheets' affair. */
export async function seriousViolations() {
  if (!globalThis.axe) await loadAxe();
  const timers = {setTimeout, clearTimeout};
  Object.assign(globalThis, REAL_TIMERS);
  try {
    const {violations} = await globalThis.axe.run(document.body, {
      resultTypes: ['violations'],
      rules: {'color-contrast': {enabled: false}},
    });
    return violations
      .filter(({impact}) => ['serious', 'critical'].includes(impact))
      .flatMap(({id, nodes}) => nodes.map(({html}) => `${id}: ${html}`));
  } finally {
    Object.assign(globalThis, timers);
  }
}

/** A spec: once `arrange`, which may be async, has put widgets in the page, axe finds nothing serious. */
export function itPassesAxe(sentence, arrange) {
  itOnOneOfOurs(`${sentence} [axe]`, async () => {
    await arrange();
    expect(document.body.querySelector(':scope > * > *, :scope > :nth-child(2)'))
      .withContext('something to check')
      .not.toBeNull();
    expect(await seriousViolations()).toEqual([]);
  });
}
