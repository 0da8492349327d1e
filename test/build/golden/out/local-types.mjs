/**
 * @fileoverview Only the local types that the compiler cannot infer stay, and no cast for a "!".
 */
export function lengths(texts) {
    const found = [];
    const first = texts[0];
    texts.forEach((text) => found.push(text.length - first.length));
    return found;
}
