/** @fileoverview Takes apart a name such as "zh-Hant-TW" or "en_US". A part that is missing is empty. */

/** The language: the first two or three characters, if they stand alone. */
export function getLanguageSubTag(locale: string): string {
  return /^(\w{2,3})(?:[-_]|$)/.exec(locale)?.[1].replace(/_/g, '') ?? '';
}

/** The region: the first later part of two letters or three digits. */
export function getRegionSubTag(locale: string): string {
  return locale.split(/[-_]/).find((part, i) => i > 0 && /^([a-z]{2}|\d{3})$/i.test(part)) ?? '';
}

/** The script: the second part, if it has four letters. */
export function getScriptSubTag(locale: string): string {
  return /^[^-_]*[-_]([a-z]{4})(?:[-_]|$)/i.exec(locale)?.[1] ?? '';
}

/** The variant: the first run of lower-case letters that starts a later part. */
export function getVariantSubTag(locale: string): string {
  return /[-_]([a-z][a-z]+)/.exec(locale)?.[1] ?? '';
}
