/**
 * @fileoverview Where a character picker gets its names.
 * @provide goog.i18n.uChar.NameFetcher = NameFetcher
 */

/**
 * A source of characters' names.
 * @closure interface
 */
export interface NameFetcher {
  /** Says that the names of a packed list of characters will be wanted. */
  prefetch(characters: string): void;
  /** Calls back with the name, or with null if there is none. */
  getName(character: string, callback: (name: string | null) => void): void;
  /** Tells whether asking for this name is worthwhile. */
  isNameAvailable(character: string): boolean;
}
