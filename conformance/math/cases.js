// Helpers for the tables in the specs of numbers and shapes.

/** One spec for each `[sentence, observe, expected]`. */
export function cases(rows) {
  for (const [sentence, observe, expected] of rows) {
    it(sentence, () => expect(observe()).toEqual(expected));
  }
}

/** Numbers to nine places, at any depth of arrays, for results that carry rounding error. */
export const rounded = (value) =>
  Array.isArray(value) ? value.map(rounded) : Math.round(value * 1e9) / 1e9 + 0;

/** `value` after `change`, for methods that give nothing back. */
export function after(value, change) {
  change(value);
  return value;
}
