import fc from 'fast-check';

export const radix = fc.constantFrom(undefined, 0, 1, 2, 16, 36);
export const untidy = (pattern) => fc.stringMatching(pattern);
