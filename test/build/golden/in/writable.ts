/**
 * @fileoverview A namespace that programs assign.
 * @provide goog.golden.Greeting = Greeting
 */

const ENGLISH = {text: 'hello'};

// eslint-disable-next-line prefer-const
export let Greeting: {text: string} = ENGLISH;
