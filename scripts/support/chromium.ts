/** Finds Chrome or Chromium, and installs one if there is none. */
import fs from 'node:fs';
import {chromium, type Browser} from 'playwright-core';
import {DISABLED_FEATURES, MACOS_CHROME, NAMES} from '../../src/cli/test/chromium.js';
import {canUseApt, installWithApt, onPath, succeeds} from './install.js';
import {inProject} from './paths.js';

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
