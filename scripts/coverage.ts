/** Compares our public names with the original's, by loading each library in Chromium. */
import fs from 'node:fs';
import * as esbuild from 'esbuild';
import type {Browser} from 'playwright-core';
import {launchChromium} from './support/chromium.js';
import {inProject, ORIGINAL, ROOT} from './support/paths.js';
import {startServer} from './support/server.js';
import {isolatedLibrary, readTree} from './support/tree.js';

/** The public names under `goog` once `namespaces` of the library at `root` have loaded. */
async function namesOf(
  browser: Browser,
  origin: string,
  root: string,
  namespaces: string[],
): Promise<Set<string>> {
  const entryPoints = [inProject('build/public-names.ts')];
  const [reflection] = (
    await esbuild.build({entryPoints, bundle: true, write: false, globalName: 'reflection'})
  ).outputFiles;
  const page = await browser.newPage();
  await page.goto(origin);
  await page.evaluate("globalThis.CLOSURE_UNCOMPILED_DEFINES = {'goog.ENABLE_DEBUG_LOADER': true}");
  await page.addScriptTag({
    content: `${reflection.text}var library = ${isolatedLibrary(root, namespaces)};`,
  });
  return new Set(await page.evaluate<string[]>('[...reflection.publicNames(library).keys()]'));
}

const areaOf = (namespace: string): string => namespace.split('.').slice(0, 2).join('.');

/** The two tables of the coverage section. */
export async function coverageTables(): Promise<string> {
  const [ours, original] = [ROOT, ORIGINAL].map(readTree);
  const isLibrary = ([name, {file}]: [string, {file: string}]) =>
    /^goog\..*[^_]$/.test(name) && !name.includes('.demos.') && fs.existsSync(file);
  const all = [...original]
    .filter(isLibrary)
    .map(([name]) => name)
    .sort();
  const shared = all.filter((name) => ours.has(name));

  const server = await startServer();
  server.routes.set('/', '<!doctype html><body>');
  const browser = await launchChromium();
  const [theirs, mine] = [
    await namesOf(browser, server.origin, ORIGINAL, shared),
    await namesOf(browser, server.origin, ROOT, shared),
  ];
  await browser.close();
  server.close();

  // The original also loads namespaces that we lack, whose names are counted with them.
  const ownerOf = (name: string): string =>
    name === 'goog' || (original.has(name) && name !== 'goog.module')
      ? name
      : ownerOf(name.replace(/\.[^.]*$/, ''));
  const leadsOnlyToLacking = (name: string) =>
    !mine.has(name) && all.some((other) => other.startsWith(`${name}.`));
  const wanted = [...theirs].filter(
    (name) => (ownerOf(name) === 'goog' || ours.has(ownerOf(name))) && !leadsOnlyToLacking(name),
  );
  const missing = wanted.filter((name) => !mine.has(name));

  const areas = [...new Set(all.map(areaOf))];
  const rows = [
    'goog',
    ...areas.filter((area) => shared.some((name) => areaOf(name) === area)),
  ].map((area) => {
    const namespaces = all.filter((name) => areaOf(name) === area);
    const lacking = namespaces.filter((name) => !ours.has(name));
    const outermost = lacking.filter(
      (name) => !lacking.some((other) => name.startsWith(`${other}.`)),
    );
    const names = wanted.filter((name) => areaOf(ownerOf(name)) === area);
    const have = (total: string[], lack: string[]) =>
      `${total.length - lack.length} of ${total.length}`;
    const cells = [
      area === 'goog' ? 'base.js' : area,
      namespaces.length ? have(namespaces, lacking) : '',
      have(
        names,
        names.filter((name) => !mine.has(name)),
      ),
      outermost.map((name) => name.slice(area.length + 1) || name).join(', '),
    ];
    return `| ${cells.join(' | ')} |\n`;
  });
  const absent = areas.filter((area) => !shared.some((name) => areaOf(name) === area));
  return `Reclosure has **${shared.length} of the original's ${all.length} namespaces**. In those and base.js it has ${wanted.length - missing.length} of ${wanted.length} public names${missing.length ? `; it lacks ${missing.join(', ')}` : ''}.

| area | namespaces | public names in those | namespaces that need the original |
|---|---|---|---|
${rows.join('')}
These areas need the original altogether: ${absent.map((area) => `${area} (${all.filter((name) => areaOf(name) === area).length})`).join(', ')}.`;
}
