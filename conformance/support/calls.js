// For specs that drive an object through a series of method calls.
import fc from 'fast-check';

/** Series of `[method, ...args]`. `signatures` maps names, separated by spaces, to the arbitraries of their arguments. */
export function callSeries(signatures) {
  const calls = Object.entries(signatures).flatMap(([names, args]) =>
    names.split(' ').map((name) => fc.tuple(fc.constant(name), ...args)),
  );
  return fc.array(fc.oneof(...calls), {maxLength: 60, size: 'max'});
}

/** The result or the error message of each call in turn, and what `inspect` sees after it. */
export function replay(target, calls, inspect = () => {}) {
  return calls.map(([name, ...args]) => {
    try {
      return [target[name](...args), inspect(target)];
    } catch (error) {
      return error.message;
    }
  });
}

/** Checks rows of `[method, ...args, result]` on `target`, in order. */
export function expectCalls(target, rows) {
  rows.forEach(([name, ...rest], at) => {
    expect(target[name](...rest.slice(0, -1)))
      .withContext(`row ${at}, ${name}`)
      .toEqual(rest.at(-1));
  });
}
