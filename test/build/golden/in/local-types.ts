/**
 * @fileoverview Only the local types that the compiler cannot infer stay, and no cast for a "!".
 * @provide goog.golden.locals
 */

export function lengths(texts: string[] | null): number[] {
  const found: number[] = [];
  const first = texts![0];
  texts!.forEach((text) => found.push(text.length - first.length));
  return found;
}
