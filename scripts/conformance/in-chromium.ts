/** Runs a plan in a browser context of its own. */
import fs from 'node:fs';
import {pathToFileURL} from 'node:url';
import type {Browser, Page} from 'playwright-core';
import {inProject} from '../support/paths.js';
import {startServer, type Handler, type TestServer, type Upgrader} from '../support/server.js';
import {bothLibraries, fromEsModules, throughLoader} from './libraries.js';
import {inSuite, type Outcome, type Plan} from './plan.js';
import {membersNeverCalled} from './unspecified.js';

const inline = (code: string) => `<script>${code}</script>`;

function libraryTags(plan: Plan, server: TestServer): string {
  if (plan.target === 'bundle') return '<script src="/dist/reclosure.min.js"></script>';
  if (plan.target === 'differential') {
    server.routes.set('/libraries.js', bothLibraries(plan));
    return '<script src="/libraries.js"></script>';
  }
  if (plan.target === 'esm') {
    const {exports} = JSON.parse(fs.readFileSync(inProject('package.json'), 'utf8')) as {
      exports: Record<string, string>;
    };
    return inline(
      `var libraryLoaded = (async () => {${fromEsModules(plan, (entry) => exports[`./${entry}`].slice(1))}})();`,
    );
  }
  const original = inline("var CLOSURE_UNCOMPILED_DEFINES = {'goog.ENABLE_DEBUG_LOADER': true};");
  const [settings, folder] = plan.target === 'original' ? [original, '/original'] : ['', ''];
  return `${settings}<script src="${folder}/closure/goog/base.js"></script>${throughLoader(plan).map(inline).join('')}`;
}

/** Adds what each `*.routes.js` of the suite exports. */
async function addRoutes(server: TestServer): Promise<void> {
  for (const file of inSuite('**/*.routes.js')) {
    const module = (await import(pathToFileURL(inProject('conformance', file)).href)) as {
      routes?: Record<string, Handler | string>;
      upgrades?: Record<string, Upgrader>;
    };
    for (const [path, route] of Object.entries(module.routes ?? {})) server.routes.set(path, route);
    for (const [path, upgrade] of Object.entries(module.upgrades ?? {}))
      server.upgrades.set(path, upgrade);
  }
}

/** Calls a method of Playwright's page, such as `mouse.click`, for a spec. */
function drive(page: Page, method: string, args: unknown[]): unknown {
  const keys = method.split('.');
  const name = keys.pop()!;
  const owner = keys.reduce(
    (object, key) => Reflect.get(object, key) as object,
    method.startsWith('setOffline') ? page.context() : (page as object),
  );
  return Reflect.apply(Reflect.get(owner, name) as () => unknown, owner, args);
}

/** `subject` names the namespaces all of whose public functions the uncompiled run must call. */
export async function runInChromium(
  plan: Plan,
  browser: Browser,
  subject: string[],
): Promise<Outcome> {
  const server = await startServer();
  const context = await browser.newContext({locale: 'en-US', timezoneId: 'UTC'});
  const page = await context.newPage();
  const loadErrors: string[] = [];
  const noteError = (error: Error) => loadErrors.push(`while loading: ${error.stack}`);
  try {
    await addRoutes(server);
    server.routes.set('/specs.js', plan.script);
    const jasmine =
      '<script src="/node_modules/jasmine-core/lib/jasmine-core/jasmine.js"></script>';
    server.routes.set(
      '/specs.html',
      `<!doctype html><html><head><title>Specs</title>${jasmine}${libraryTags(plan, server)}</head><body></body></html>`,
    );
    await page.exposeFunction('drivePage', (method: string, ...args: unknown[]) =>
      drive(page, method, args),
    );
    const checksCoverage = plan.target === 'uncompiled';
    if (checksCoverage) await page.coverage.startJSCoverage({resetOnNavigation: false});

    page.on('pageerror', noteError);
    await page.goto(`${server.origin}/specs.html`, {timeout: 120_000});
    await page.evaluate('globalThis.libraryLoaded');
    await page.addScriptTag({url: '/specs.js'});
    page.off('pageerror', noteError);

    const outcome: Outcome = await page.evaluate('runConformance()');
    const unspecified = checksCoverage ? await membersNeverCalled(page, subject) : [];
    if (unspecified.length)
      outcome.failures.push(`No spec calls these public members:\n${unspecified.join(' ')}`);
    return {...outcome, failures: [...loadErrors, ...outcome.failures]};
  } catch (error) {
    return {passed: 0, inapplicable: 0, failures: [...loadErrors, String(error)]};
  } finally {
    await context.close();
    server.close();
  }
}
