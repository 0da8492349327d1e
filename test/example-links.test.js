import fs from 'node:fs';
import {compileAgainst} from '../scripts/support/compile.ts';
import {inProject, ROOT} from '../scripts/support/paths.ts';
import {startServer} from '../scripts/support/server.ts';
import {useBrowser} from './support/browser.js';
import {CLI, evaluate, run} from './support/workspace.js';

const REPORT =
  'https://example.com/shoes?size=42 (without utm_source, utm_campaign)\nhttps://example.org/caf%C3%A9#menu (without utm_medium)';

describe('examples/links', () => {
  const open = useBrowser();

  it('runs in a page from base.js and its own deps.js, which is current', async () => {
    const server = await startServer();
    const page = await open(`${server.origin}/examples/links/`);
    expect([(await page.textContent('#report')).trim(), page.errors]).toEqual([REPORT, []]);
    server.close();
    const {stdout} = await run(process.execPath, [
      CLI,
      'deps',
      '--root',
      inProject('examples/links/src'),
    ]);
    expect(fs.readFileSync(inProject('examples/links/deps.js'), 'utf8')).toBe(stdout);
  });

  for (const language of ['ECMASCRIPT_2020', 'ECMASCRIPT5']) {
    it(`compiles to ${language} with no warning and no asserts, and runs`, async () => {
      const {code, warnings} = await compileAgainst(
        ROOT,
        [inProject('examples/links/src/*.js')],
        'links.main',
        ['--warning_level=VERBOSE', `--language_out=${language}`],
      );
      expect([warnings, evaluate(code).logged]).toEqual(['', [REPORT]]);
      expect(code).not.toContain('A link needs a domain');
    });
  }

  it('is what `npm start` runs, on both libraries', async () => {
    const {stdout} = await run(process.execPath, ['--import', 'tsx', 'scripts/start.ts'], {
      cwd: ROOT,
    });
    expect(stdout.replace(/^ +/gm, '').split(REPORT).length - 1).toBe(4);
    expect(stdout).toMatch(/Reclosure, ADVANCED: \d+ bytes[^]*The original, ADVANCED: \d+ bytes/);
  });
});
