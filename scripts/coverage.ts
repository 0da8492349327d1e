/** Compares our public names with the original's, by loading each library in Chromium. */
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

const areaOf = (namespace: string): string => namespace.split('.').slice(0, 2).join('.');

const asCode = (names: string[]): string => names.map((name) => `\`${name}\``).join(', ');

/** Leaves out the members of a name that is itself among `names`. */
const outermost = (names: string[]): string[] =>
  names.filter((name) => !names.some((other) => name.startsWith(`${other}.`)));

/** The generated part of the coverage page. */
export async function coverageReport(): Promise<string> {
  const [ours, original] = [ROOT, ORIGINAL].map(readTree);
  const all = [...original.keys()].filter((name) => !OF_A_LOCALE.test(name)).sort();
  const lacking = all.filter((name) => !ours.has(name));
  const shared = all.filter((name) => ours.has(name));
  const [theirs, mine] = await reflect(shared);
  const missing = theirs.filter((name) => !mine.has(name));

  const ownerOf = (name: string): string =>
    name === 'goog' || (original.has(name) && name !== 'goog.module')
      ? name
      : ownerOf(name.replace(/\.[^.]*$/, ''));
  const areaOfName = new Map(theirs.map((name) => [name, areaOf(ownerOf(name))]));
  const rows = ['goog', ...new Set(shared.map(areaOf))].map((area) => {
    const names = theirs.filter((name) => areaOfName.get(name) === area);
    const count = shared.filter((name) => areaOf(name) === area).length;
    const have = `${names.filter((name) => mine.has(name)).length} of ${names.length}`;
    return `| ${area === 'goog' ? 'base.js' : area} | ${count || ''} | ${have} |`;
  });
  return `Reclosure has **${all.length - lacking.length} of the original's ${all.length} namespaces**. The others are fixtures of its own tests: ${asCode(outermost(lacking))}.

Of the ${theirs.length} public names, it lacks ${missing.length}, which only the original's own code reads: ${asCode(outermost(missing))}.

| area | namespaces | public names |
|---|---|---|
${rows.join('\n')}`;
}
