import fs from 'node:fs';
import {APPS, sizeOf, SNAPSHOT} from '../scripts/bench/size.ts';
import {compileAgainst, PRODUCTION} from '../scripts/support/compile.ts';
import {PROVIDERS} from '../scripts/support/namespaces.ts';
import {inProject, ROOT} from '../scripts/support/paths.ts';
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

  it('is nothing for requiring every namespace and using none', async () => {
    const source = [
      "goog.provide('app');",
      ...[...PROVIDERS.keys()].map((name) => `goog.require('${name}');`),
    ].join('\n');
    const {code, warnings} = await compileAgainst(
      ROOT,
      [new Workspace({'app.js': source}).path('app.js')],
      'app',
      [...PRODUCTION, '--warning_level=VERBOSE'],
    );
    expect([code.trim(), warnings]).toEqual(['', '']);
  });
});
