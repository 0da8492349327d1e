/**
 * @fileoverview Characters' names without a server.
 * @provide goog.i18n.uChar.LocalNameFetcher = LocalNameFetcher
 */

import * as log from '../../log/log.js';
import * as uCharNames from '../ucharnames.js';
import type {NameFetcher} from './namefetcher.js';

/**
 * Knows the names of goog.i18n.uCharNames, and calls back at once.
 * @final
 */
export class LocalNameFetcher implements NameFetcher {
  constructor() {}

  prefetch(characters: string): void {}

  getName(character: string, callback: (name: string | null) => void): void {
    const name = uCharNames.toName(character);
    if (!name)
      log.warning(
        log.getLogger('goog.i18n.uChar.LocalNameFetcher'),
        `"${character}" has no local name.`,
      );
    callback(name);
  }

  isNameAvailable(character: string): boolean {
    return !!uCharNames.toName(character);
  }
}
