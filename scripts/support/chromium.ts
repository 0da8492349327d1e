/** Finds Chrome or Chromium, and installs one if there is none. */
import fs from 'node:fs';
import {chromium, type Browser} from 'playwright-core';
import {canUseApt, installWithApt, onPath, succeeds} from './install.js';
import {inProject} from './paths.js';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];
const MACOS_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

const installed = (): string | undefined =>
  [...onPath(NAMES), MACOS_CHROME, chromium.executablePath()].find(fs.existsSync);

function install(): void {
  console.log(
    `No Chrome or Chromium is on PATH or in CHROME_BIN. Installing ${canUseApt() ? "Debian's" : "Playwright's"}.`,
  );
  if (installWithApt('chromium')) return;
  succeeds(
    process.execPath,
    inProject('node_modules/playwright-core/cli.js'),
    'install',
    'chromium',
  );
}

export function findChromium(): string {
  const given = process.env['CHROME_BIN'];
  if (given && !fs.existsSync(given))
    throw new Error(`CHROME_BIN is ${given}, which does not exist.`);
  if (!given && !installed()) install();
  const found = given || installed();
  if (!found)
    throw new Error(
      'Could not install Chromium. Install Chrome or Chromium, and put it on PATH or in CHROME_BIN.',
    );
  return found;
}

const DISABLED_FEATURES = [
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

/** A browser that reaches loopback addresses only. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: findChromium(),
    ignoreDefaultArgs: ['--hide-scrollbars'],
    args: [
      '--disable-gpu',
      '--disable-quic',
      `--disable-features=${DISABLED_FEATURES.join()}`,
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    ],
  });
}
