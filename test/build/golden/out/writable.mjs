/**
 * @fileoverview A namespace that programs assign.
 */
const ENGLISH = { text: 'hello' };
// eslint-disable-next-line prefer-const
export let Greeting = ENGLISH;
