/** Compares our public names with the original's, by loading each library in Chromium. */
import fs from 'node:fs';
import * as esbuild from 'esbuild';
import type {Browser, Page} from 'playwright-core';
import {launchChromium} from './support/chromium.js';
import {inProject, ORIGINAL, ROOT} from './support/paths.js';
import {startServer} from './support/server.js';
import {isolatedLibrary, readTree} from './support/tree.js';

/** The copy of a table for one locale, which test/locales.test.js compares. */
const OF_A_LOCALE = /(Symbols|Patterns|Constants)_[a-z]{2,3}(_|\b)/;

/** A page in which `namespaces` of the library at `root` have loaded, as the global `library`. */
async function pageWith(
  browser: Browser,
  origin: string,
  root: string,
  namespaces: string[],
): Promise<Page> {
  const page = await browser.newPage();
  await page.goto(origin);
  await page.evaluate("globalThis.CLOSURE_UNCOMPILED_DEFINES = {'goog.ENABLE_DEBUG_LOADER': true}");
  await page.addScriptTag({content: `var library = ${isolatedLibrary(root, namespaces)};`});
  return page;
}

/** The original's public names once `namespaces` have loaded, and those of them that ours has, if only by inheritance. */
async function reflect(namespaces: string[]): Promise<[theirs: string[], mine: Set<string>]> {
  const entryPoints = [inProject('build/public-names.ts')];
  const [reflection] = (
    await esbuild.build({entryPoints, bundle: true, write: false, globalName: 'reflection'})
  ).outputFiles;
  const server = await startServer();
  server.routes.set('/', '<!doctype html><body>');
  const browser = await launchChromium();
  const [original, ours] = await Promise.all(
    [ORIGINAL, ROOT].map((root) => pageWith(browser, server.origin, root, namespaces)),
  );
  await original.addScriptTag({content: reflection.text});
  const found = await original.evaluate<string[]>('[...reflection.publicNames(library).keys()]');
  // Markers such as closure_listenable_123456 are named at random.
  const theirs = found.filter((name) => !name.includes('.closure_') && !OF_A_LOCALE.test(name));
  const mine = await ours.evaluate<string[]>(`${JSON.stringify(theirs)}.filter((name) => {
    const keys = name.split('.').slice(1);
    const last = keys.pop();
    return !last || last in Object(keys.reduce((owner, key) => owner?.[key], library));
  })`);
  await browser.close();
  server.close();
  return [theirs, new Set(mine)];
}

/** Private names, the copies of a table for each locale, demos, and the helpers of the original's own tests. */
const NOT_COUNTED = /_|\.demos\.|[tT]est(er|s|[hH]elpers?|SuiteAdapter)$|Perf$/;

const areaOf = (namespace: string): string => namespace.split('.').slice(0, 2).join('.');

/** The two tables of the coverage section. */
export async function coverageTables(): Promise<string> {
  const [ours, original] = [ROOT, ORIGINAL].map(readTree);
  const isLibrary = ([name, {file}]: [string, {file: string}]) =>
    name.startsWith('goog.') && !NOT_COUNTED.test(name) && fs.existsSync(file);
  const all = [...original]
    .filter(isLibrary)
    .map(([name]) => name)
    .sort();
  const shared = all.filter((name) => ours.has(name));

  const [theirs, mine] = await reflect(shared);

  // The original also loads namespaces that we lack, whose names are counted with them.
  const ownerOf = (name: string): string =>
    name === 'goog' || (original.has(name) && name !== 'goog.module')
      ? name
      : ownerOf(name.replace(/\.[^.]*$/, ''));
  const leadsOnlyToLacking = (name: string) =>
    !mine.has(name) && all.some((other) => other.startsWith(`${name}.`));
  const wanted = theirs.filter(
    (name) => (ownerOf(name) === 'goog' || ours.has(ownerOf(name))) && !leadsOnlyToLacking(name),
  );
  const missing = wanted.filter((name) => !mine.has(name));

  const areaOfName = new Map(wanted.map((name) => [name, areaOf(ownerOf(name))]));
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
    const names = wanted.filter((name) => areaOfName.get(name) === area);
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
