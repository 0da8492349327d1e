/**
 * @fileoverview Detects the browser and its version.
 * @provide goog.labs.userAgent.browser
 */

import {assert} from '../../asserts/asserts.js';
import {compareVersions} from '../../string/internal.js';
import * as brands from './_brands.js';
import {Brand} from './_brands.js';
import {capture, products, productVersion} from './_versions.js';
import {fullVersionList} from './highentropy/highentropydata.js';
import {Version, type AsyncValue} from './highentropy/highentropyvalue.js';
import {getUserAgent, getUserAgentData} from './util.js';

export {
  Brand,
  isAndroidBrowser,
  isChrome,
  isCoast,
  isEdge,
  isEdgeChromium,
  isFirefox,
  isIE,
  isIosWebview,
  isOpera,
  isOperaChromium,
  isSafari,
  isSilk,
} from './_brands.js';

/** In compatibility view it claims to be 7.0, and only the engine's version, which is 4 lower, tells. */
function internetExplorerVersion(): string {
  const read = (pattern: RegExp) => capture(pattern, getUserAgent());
  const claimed = read(/MSIE +([\d.]+)/);
  const engine = claimed === '7.0' && read(/Trident\/(\d.\d)/);
  const actual = engine && (/[4-7]\.0/.test(engine) ? `${Number(engine) + 4}.0` : '');
  return read(/rv: *([\d.]*)/) || (engine ? (actual as string) : claimed);
}

const versionNamed = (...names: string[]): string => productVersion(products(), ...names);
const chromeVersion = (): string => versionNamed('Chrome', 'CriOS', 'HeadlessChrome');
const prestoVersion = (): string => versionNamed('Version', 'Opera');
/** The browser follows `Mozilla/5.0` and the engine. */
const thirdVersion = (): string => products()[2]?.[1] || '';

/** Gives the browser's version from the user agent string, or ''. */
export function getVersion(): string {
  if (brands.isIE()) return internetExplorerVersion();
  if (brands.isOpera()) return prestoVersion();
  if (brands.isEdge()) return versionNamed('Edge');
  if (brands.isEdgeChromium()) return versionNamed('Edg');
  if (brands.isSilk()) return versionNamed('Silk');
  return brands.isChrome() ? chromeVersion() : thirdVersion();
}

/**
 * Tells whether the browser's version is at least `version`.
 * @deprecated Use `isAtLeast`, which says which browser is meant.
 */
export function isVersionOrHigher(version: string | number): boolean {
  return compareVersions(getVersion(), version) >= 0;
}

/** Gives the version of `brand` in the user agent string, or '' in another browser. */
function versionInString(brand: Brand): string {
  switch (brand) {
    case Brand.CHROMIUM:
      return brands.isChrome() ? chromeVersion() : '';
    case Brand.EDGE:
      return brands.isEdge() || brands.isEdgeChromium()
        ? versionNamed(brands.isEdge() ? 'Edge' : 'Edg')
        : '';
    case Brand.OPERA:
      if (brands.isOpera()) return prestoVersion();
      return brands.isOperaChromium() ? versionNamed('OPR') : '';
    case Brand.IE:
      return brands.isIE() ? internetExplorerVersion() : '';
    case Brand.FIREFOX:
      return brands.isFirefox() ? thirdVersion() : '';
    case Brand.SAFARI:
      return brands.isSafari() ? thirdVersion() : '';
    case Brand.SILK:
      return brands.isSilk() ? thirdVersion() : '';
    case Brand.ANDROID_BROWSER:
      return brands.isAndroidBrowser() ? thirdVersion() : '';
    default:
      return '';
  }
}

/** Gives the `{brand, version}` for `brand` in a list of client hints. */
function entryOf(brand: Brand, list: any[] = getUserAgentData().brands): any {
  return list.filter((entry) => entry.brand === brand)[0];
}

/** Gives how many major versions `brand` is ahead of `major`: NaN in another browser. */
function majorsAhead(brand: Brand, major: number): number {
  assert(Math.floor(major) === major, 'Major version must be an integer');
  // Silk does not list itself among its brands.
  const isHinted = brands.usesBrands() && brand !== Brand.SILK;
  const version = isHinted ? entryOf(brand)?.version : versionInString(brand);
  return version ? Number(version.split('.')[0]) - major : NaN;
}

/** Tells whether the browser is `brand`, in this major version or a later one. */
export function isAtLeast(brand: Brand, majorVersion: number): boolean {
  return majorsAhead(brand, majorVersion) >= 0;
}

/** Tells whether the browser is `brand`, in this major version or an earlier one. */
export function isAtMost(brand: Brand, majorVersion: number): boolean {
  return majorsAhead(brand, majorVersion) <= 0;
}

/** Versions need loading even without client hints, so that a program behaves alike in every browser. */
let areVersionsLoaded = false;

/** A full version: from the hints about `hintedBrand` if there are any, and else `fallback`. */
class FullVersion implements AsyncValue<Version> {
  private readonly hintedBrand: Brand | null;
  private readonly fallback: Version;

  constructor(hintedBrand: Brand | null, fallback: string) {
    this.hintedBrand = hintedBrand;
    this.fallback = new Version(fallback);
  }

  getIfLoaded(): Version | undefined {
    const list = fullVersionList.getIfLoaded();
    if (this.hintedBrand && list) return new Version(entryOf(this.hintedBrand, list).version);
    return areVersionsLoaded ? this.fallback : undefined;
  }

  async load(): Promise<Version> {
    const list = await (this.hintedBrand ? fullVersionList.load() : undefined);
    if (!list) areVersionsLoaded = true;
    return this.getIfLoaded() || this.fallback;
  }
}

/** Loads every full version, so that `getIfLoaded` gives it. */
export async function loadFullVersions(): Promise<void> {
  if (brands.hasBrands()) await fullVersionList.load();
  areVersionsLoaded = true;
}

/** Forgets the full versions. */
export function resetForTesting(): void {
  areVersionsLoaded = false;
  fullVersionList.resetForTesting();
}

/** Gives the full version of `brand`, to be loaded, or undefined in another browser. */
export function fullVersionOf(brand: Brand): AsyncValue<Version> | undefined {
  // Chromium 98 began to list full versions in its hints, and later ones zero them in the string.
  const fallback = isAtLeast(Brand.CHROMIUM, 98) ? '' : versionInString(brand);
  const isHinted = brands.hasBrands() && brand !== Brand.SILK;
  const isPresent = isHinted ? entryOf(brand) : fallback;
  return isPresent ? new FullVersion(isHinted ? brand : null, fallback) : undefined;
}

/** Gives the most exact version of `brand` that is known so far, or '' in another browser. */
export function getVersionStringForLogging(brand: Brand): string {
  if (!brands.hasBrands()) return versionInString(brand);
  const full = fullVersionOf(brand);
  if (!full) return '';
  const loaded = full.getIfLoaded();
  return loaded
    ? loaded.toVersionStringForLogging()
    : entryOf(brand)?.version || versionInString(brand);
}
