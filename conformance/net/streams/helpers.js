/** `whole`, a string or an array, cut before each of the indices in `cuts`. */
export function cut(whole, cuts) {
  const ends = [...cuts.map((at) => at % (whole.length + 1)).sort((a, b) => a - b), whole.length];
  return ends.map((end, at) => whole.slice(ends[at - 1] ?? 0, end));
}

/** All the messages that `parser` finds in `pieces`. */
export const parseAll = (parser, pieces) => pieces.flatMap((piece) => parser.parse(piece) ?? []);

/** A length-delimited protocol buffer field. */
export function field(number, bytes) {
  const size = [];
  let rest = bytes.length;
  for (; rest > 127; rest >>= 7) size.push((rest & 127) | 128);
  return [number * 8 + 2, ...size, rest, ...bytes];
}

/** A namespace that the original declares as a plain `goog.module`, with no global name. */
export const moduleNamed = (name) => goog.getObjectByName(name) ?? goog.module.get(name);
