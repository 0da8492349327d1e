import fs from 'node:fs';
import {inProject} from '../scripts/support/paths.ts';
import {useBrowser} from './support/browser.js';
import {Workspace} from './support/workspace.js';

describe('examples/planets', () => {
  const open = useBrowser();
  let server, report;
  beforeAll(async () => {
    const workspace = new Workspace();
    fs.cpSync(inProject('examples/planets'), workspace.folder, {recursive: true});
    report = await workspace.succeed(
      'compile --no-fallback -r src -n planets.main --translations translations/de.xtb --runtime_locale -W VERBOSE -o build/app.js',
    );
    server = await workspace.serve('--no-fallback --root .');
    report.check = (await workspace.succeed('check --no-fallback -r src')).stdout;
  });
  afterAll(() => server.stop());

  it('compiles and checks with no warning, on our library alone', () => {
    expect(report.stderr).not.toMatch(/warning/i);
    expect(report.check).toContain('0 errors, 0 warnings');
  });

  for (const name of ['index.html', 'debug.html']) {
    it(`routes, and remembers a favourite, in ${name}`, async () => {
      const page = await open(`${server.origin}/${name}`);
      await page.click('nav >> text=Mars');
      await page.click('text=I would visit Mars');
      await page.reload();
      expect([await page.textContent('h1'), await page.textContent('[aria-current]')]).toEqual([
        'Mars',
        'Mars ★',
      ]);
      await page.goBack();
      await page.waitForSelector('h1:text("Saturn")');
      expect(page.errors).toEqual([]);
    });
  }

  it('switches language in the page, and remembers it', async () => {
    const page = await open(`${server.origin}/#earth`);
    expect(await page.textContent('dt')).toBe('Diameter');
    await page.selectOption('#language', 'de');
    expect([await page.textContent('dt'), await page.textContent('button')]).toEqual([
      'Durchmesser',
      '★ Erde würde ich besuchen',
    ]);
    await page.reload();
    expect(await page.textContent('h1')).toBe('Erde');
  });
});
