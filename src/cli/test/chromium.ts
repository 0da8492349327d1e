/** Finds and starts Chrome or Chromium, through playwright-core, which is an optional peer of this package. */
import fs from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import type {Browser, BrowserType} from 'playwright-core';
import {resolveFrom} from '../compiler/locate.js';
import {UserError} from '../errors.js';

export const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];
export const MACOS_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

export const DISABLED_FEATURES = [
  // The toolbar's own pages, spare processes and a new frame for each document: together a third
  // of what it costs to load a page.
  'InitialWebUI,PreloadTopChromeWebUI,WebUIReloadButton',
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup',
  'RenderDocument,SpareRendererForSitePerProcess',
  // This list replaces Playwright's, so it repeats those that bear on a test.
  'AvoidUnnecessaryBeforeUnloadCheckSync,AvoidCorsURLLoaderRestartOnRedirect',
  'DestroyProfileOnBrowserClose,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable,PaintHolding',
  'SuppressFullscreenFromUnfocusedView,ThirdPartyStoragePartitioning',
  'AimEnabled,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PreconnectToSearch',
];

function loadDriver(): BrowserType {
  const file = resolveFrom([path.resolve('package.json'), import.meta.url], 'playwright-core');
  if (!file) {
    throw new UserError(
      'Running tests in a browser needs playwright-core. Install it with: npm install --save-dev playwright-core\nOr run them in Node, with --node.',
    );
  }
  return (createRequire(import.meta.url)(file) as {chromium: BrowserType}).chromium;
}

function findBrowser(driver: BrowserType): string {
  const given = process.env['CHROME_BIN'];
  if (given && !fs.existsSync(given))
    throw new UserError(`CHROME_BIN is ${given}, which does not exist.`);
  const folders = (process.env['PATH'] ?? '').split(path.delimiter).filter(Boolean);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const found = given || [...onPath, MACOS_CHROME, driver.executablePath()].find(fs.existsSync);
  if (found) return found;
  throw new UserError(
    'No Chrome or Chromium is on PATH or in CHROME_BIN. Install one, for example with: npx playwright-core install chromium',
  );
}

export async function launchBrowser(): Promise<Browser> {
  const driver = loadDriver();
  const executablePath = findBrowser(driver);
  try {
    return await driver.launch({
      executablePath,
      // Tests of layout expect scroll bars to take room.
      ignoreDefaultArgs: ['--hide-scrollbars'],
      args: ['--disable-gpu', `--disable-features=${DISABLED_FEATURES.join()}`],
    });
  } catch (error) {
    throw new UserError(`Could not start ${executablePath}: ${(error as Error).message}`);
  }
}
