// Seeded inputs, so that every side of a comparison gets the same ones.

let state = 20230802;

/** A whole number from 0 up to `limit`. */
export function random(limit) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * limit);
}

export const list = (length, make) => Array.from({length}, (_unused, at) => make(at));

const WORDS =
  'alpha river stone market yellow engine paper cloud seven garden window letter orange bridge silver forest'.split(
    ' ',
  );

export const word = () => WORDS[random(WORDS.length)];
export const sentence = (words) => list(words, word).join(' ');
export const numbers = (length, limit = 1_000_000) => list(length, () => random(limit));
export const records = (length) =>
  list(length, (id) => ({id, name: word() + random(100), group: word(), score: random(1000)}));
