export const setOf = (...values) => new Set(values);
