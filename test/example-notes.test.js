import fs from 'node:fs';
import {inProject} from '../scripts/support/paths.ts';
import {useBrowser} from './support/browser.js';
import {Workspace} from './support/workspace.js';

describe('examples/notes', () => {
  const open = useBrowser();
  const workspace = new Workspace();
  let server, report;
  beforeAll(async () => {
    const flags = '--no-fallback --chunk stats:notes.stats';
    fs.cpSync(inProject('examples/notes'), workspace.folder, {recursive: true});
    report = await workspace.succeed(
      `compile ${flags} -r src -n notes.main -W VERBOSE -o build/app.js`,
    );
    server = await workspace.serve(`${flags} --root .`);
  });
  afterAll(() => server.stop());

  it('compiles with no warning, and leaves the statistics out of the main script', () => {
    expect(report.stderr).not.toMatch(/warning/i);
    const hasThem = (file) => workspace.read(`build/${file}`).includes('Words: ');
    expect(['app.js', 'app-stats.js'].map(hasThem)).toEqual([false, true]);
  });

  for (const [name, code] of [
    ['index.html', '/build/app-stats.js'],
    ['debug.html', '/src/stats.js'],
  ]) {
    it(`fetches the chunk on the first click alone, in ${name}`, async () => {
      const page = await open(`${server.origin}/${name}`);
      const fetches = () => page.requested.filter((path) => path === code).length;
      expect(fetches()).toBe(0);
      await page.click('#count');
      await page.waitForSelector('text=Words: 11');
      await page.fill('#note', 'a b a');
      await page.click('#count');
      expect([await page.textContent('li'), fetches(), page.errors]).toEqual(['a × 2', 1, []]);
    });
  }

  it('says so when the chunk stalls, and loads it at the next click', async () => {
    const page = await open(`${server.origin}/index.html`);
    const stalled = [];
    await page.clock.install();
    await page.route('**/app-stats.js', (route) => stalled.push(route), {times: 1});
    await Promise.all([page.waitForRequest('**/app-stats.js'), page.click('#count')]);
    await page.clock.runFor(30000);
    await page.waitForSelector('text=could not be loaded');
    await Promise.all([page.waitForEvent('requestfailed'), stalled[0].abort()]);
    await page.click('#count');
    await page.waitForSelector('text=Words: 11');
    expect(page.errors).toEqual([]);
  });
});
