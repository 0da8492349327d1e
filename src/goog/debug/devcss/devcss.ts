/**
 * @fileoverview Rules for one browser engine, in stylesheets that no server has prepared.
 * @provide goog.debug.DevCss = DevCss
 * @provide goog.debug.DevCss.UserAgent
 */

import * as cssom from '../../cssom/cssom.js';
import {compareVersions} from '../../string/string.js';
import * as userAgent from '../../useragent/useragent.js';

/** The engines that a selector can name. */
export enum UserAgent {
  OPERA = 'OPERA',
  IE = 'IE',
  GECKO = 'GECKO',
  FIREFOX = GECKO,
  WEBKIT = 'WEBKIT',
  SAFARI = WEBKIT,
  MOBILE = 'MOBILE',
  EDGE = 'EDGE',
}

/** Each comparison with the signs of `compareVersions` that satisfy it. */
const COMPARISONS: [string, number[]][] = [
  ['LTE', [-1, 0]],
  ['LT', [-1]],
  ['GTE', [0, 1]],
  ['GT', [1]],
  ['', [0]],
];

function currentEngine(): string {
  if (userAgent.IE) return UserAgent.IE;
  if (userAgent.GECKO) return UserAgent.GECKO;
  if (userAgent.WEBKIT) return UserAgent.WEBKIT;
  if (userAgent.MOBILE) return UserAgent.MOBILE;
  return userAgent.EDGE ? UserAgent.EDGE : '';
}

/**
 * Switches on the rules meant for one engine, by taking a guard such as `.USERAGENT-GECKO` or
 * `.USERAGENT-WEBKIT-GTE600` off the front of their selectors.
 */
export class DevCss {
  private readonly guard: string;
  private readonly version: number | string;

  /** The engine and its version are by default the browser's. */
  constructor(engine?: UserAgent, version?: number | string) {
    const name = engine || currentEngine();
    if (!/^(IE|GECKO|WEBKIT|MOBILE|EDGE)$/.test(name))
      throw new Error('Could not determine the user agent from known UserAgents');
    this.guard = `USERAGENT-${name}`;
    this.version = version || userAgent.VERSION;
  }

  /** Rewrites the page's stylesheets. The argument was for Internet Explorer 6, and is ignored. */
  activateBrowserSpecificCssRules(enableIe6ReadyHandler?: boolean): void {
    cssom.getAllCssStyleRules().forEach((rule) => {
      const guard = this.satisfiedGuardIn(rule.selectorText || '');
      if (!guard) return;
      const guarded = cssom.getCssTextFromCssRule(rule);
      const bare = guarded.replace(new RegExp(`\\.${guard}\\s+`, 'g'), '');
      if (bare != guarded) cssom.replaceCssRule(rule, bare);
    });
  }

  /** Null if the selector names another engine, or another version. */
  private satisfiedGuardIn(selector: string): string | null {
    let guard = this.guard;
    const isSatisfied =
      selector.includes(guard) &&
      COMPARISONS.every((comparison) => {
        const found = selector.match(`${this.guard}-${comparison[0]}([\\d.]+)`);
        if (found) guard = found[0];
        return !found || comparison[1].includes(compareVersions(this.version, found[1]));
      });
    return isSatisfied ? guard : null;
  }
}
