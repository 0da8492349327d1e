/**
 * @fileoverview How strongly a CSS selector applies.
 * @provide goog.html.CssSpecificity
 */

const ESCAPE = /\\(?:[\da-f]{6}\s?|[\da-f]{1,5}\s|.)/gi;

/** An attribute test, the start of `:not(`, a pseudo-class with its argument, or a name with its sigil. */
const SIMPLE_SELECTOR = /\[[^\]]*\]?|:not\(|::?[\w-]+\([^)]*\)?|(?:[#.]|::?)?[^\s#.:[*+>~(),]+/g;

const PSEUDO_ELEMENT = /^:(:|(first-line|first-letter|before|after)$)/i;

/** Four counts: 0 (the place of inline styles), ids, classes and their like, and element names. */
export function getSpecificity(selector: string): number[] {
  const counts = [0, 0, 0, 0];
  const parts: string[] = selector.replace(ESCAPE, 'x').split('{')[0].match(SIMPLE_SELECTOR) || [];
  parts.forEach((part) => {
    if (part[0] === '#') counts[1]++;
    else if (PSEUDO_ELEMENT.test(part) || !/^[.:[]/.test(part)) counts[3]++;
    else if (part !== ':not(') counts[2]++;
  });
  return counts;
}
