import fs from 'node:fs';
import {LAYERS} from '../../build/folders.ts';
import {inProject} from '../../scripts/support/paths.ts';
import {Workspace} from '../support/workspace.js';

/** The path under src/goog of a file in `place`. */
const fileIn = (place) => `${/[/*]$/.test(place) ? `${place.replace('*', '')}sample` : place}.ts`;

describe('the lint', () => {
  it('refuses an import from any place into the next layer, and allows the way back', async () => {
    const files = {};
    const upward = LAYERS.slice(0, -1).flatMap(({places}, at) =>
      places.map((place) => [fileIn(place), fileIn(LAYERS[at + 1].places[0])]),
    );
    const importOf = (from, to) =>
      `import '${'../'.repeat(from.split('/').length - 1)}${to.replace(/ts$/, 'js')}';`;
    for (const [from, to] of upward) {
      files[`src/goog/${from}`] = importOf(from, to);
      files[`src/goog/${to}`] ??= '';
    }
    files['src/goog/ui/downward.ts'] = importOf('ui/downward.ts', fileIn('array/'));
    const workspace = new Workspace(files);
    const {stdout} = await workspace.run(
      process.execPath,
      fs.realpathSync(inProject('node_modules/.bin/depcruise')),
      ...['--config', inProject('.dependency-cruiser.mjs'), '--output-type', 'json', 'src'],
    );
    const refused = JSON.parse(stdout).summary.violations.map(({from}) => from);
    expect(refused.sort()).toEqual(upward.map(([from]) => `src/goog/${from}`).sort());
  });
});
