/** One spec for each function, from `[arguments, result]`. A function of channels is also called with an array. */
export function converts(namespace, table) {
  for (const [name, [args, expected]] of Object.entries(table)) {
    it(`${name} converts ${args.join(', ')}`, () => {
      expect(namespace[name](...args)).toEqual(expected);
      const withArray = namespace[name.replace('To', 'ArrayTo')];
      if (args.length > 1 && withArray) expect(withArray(args)).toEqual(expected);
    });
  }
}
