import fc from 'fast-check';

export const textOf = (...units) => fc.string({unit: fc.constantFrom(...units), maxLength: 7});
