import fs from 'node:fs';
import {isTestOnly} from '../build/folders.ts';
import {APPS, sizeOf, SNAPSHOT} from '../scripts/bench/size.ts';
import {compileAgainst, PRODUCTION} from '../scripts/support/compile.ts';
import {PROVIDERS} from '../scripts/support/namespaces.ts';
import {inProject, ROOT} from '../scripts/support/paths.ts';
import {filesFor, readTree} from '../scripts/support/tree.ts';
import {Workspace} from './support/workspace.js';

/** Builds of zlib differ by a few bytes. */
const SLACK = 1.005;

describe('compiled size', () => {
  for (const app of APPS) {
    it(`of ${app} is within its snapshot, which \`npm run bench -- size\` renews`, async () => {
      const snapshot = JSON.parse(fs.readFileSync(inProject(SNAPSHOT), 'utf8'));
      expect(await sizeOf(app, ROOT)).toBeLessThanOrEqual(snapshot[app] * SLACK);
    });
  }

  it('is nothing for requiring, and not using, every namespace that does nothing as it loads', async () => {
    const tree = readTree(ROOT);
    const acts = (name) => PROVIDERS.get(name)?.hasSideEffects;
    const idle = [...PROVIDERS]
      .filter(([, {tier}]) => !isTestOnly(tier))
      .map(([name]) => name)
      .filter((name) => !filesFor(tree, [name]).some(({provides}) => provides.some(acts)));
    expect(idle.length).toBeGreaterThan(650);
    const source = ["goog.provide('app');", ...idle.map((name) => `goog.require('${name}');`)].join(
      '\n',
    );
    const {code, warnings} = await compileAgainst(
      ROOT,
      [new Workspace({'app.js': source}).path('app.js')],
      'app',
      [...PRODUCTION, '--warning_level=VERBOSE'],
    );
    expect([code.trim(), warnings]).toEqual(['', '']);
  });
});
