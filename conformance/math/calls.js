// Differential properties over whole classes, from a table of each member's arguments.
import fc from 'fast-check';
import {agree} from '../support/spec.js';

/** Small numbers, often equal, and some whose sums are inexact. */
export const number = fc.oneof(
  fc.integer({min: -4, max: 4}),
  fc.integer({min: -500, max: 500}).map((n) => n / 70),
);
export const optional = (arbitrary) => fc.option(arbitrary, {nil: undefined});

/** Stands for `new goog.math[name](...)` in either library. */
export const instance = (name, ...args) => fc.tuple(...args).map((args) => ({make: name, args}));
export const numbers = (count) => Array(count).fill(number);

/** Makes the instances that `value` stands for. */
export const build = (lib, value) =>
  value?.make ? new lib.math[value.make](...value.args.map((arg) => build(lib, arg))) : value;

const publicFields = (value) => Object.entries(value).filter(([key]) => !key.endsWith('_'));

/** Data that compares across the libraries. `parts` opens an instance. */
export function plain(value, parts = publicFields) {
  if (typeof value === 'number') return value + 0;
  if (Array.isArray(value)) return value.map((item) => plain(item, parts));
  return value && typeof value === 'object' ? plain(parts(value), parts) : value;
}

/**
 * Checks that members give the same result and leave their receiver and arguments the same. Each
 * key of `methods` and `statics` is some names, and its value their arguments.
 */
export function agreeOnMembers(self, {methods = {}, statics = {}, owner, parts}) {
  const check = (table, label, receiver, receiverIn) => {
    for (const [names, args] of Object.entries(table)) {
      for (const name of names.split(' ')) {
        agree(`${label}${name} agrees`, [receiver, ...args], (lib, ...input) => {
          const [target, ...built] = input.map((value) => build(lib, value));
          const result = receiverIn(lib, target)[name](...built);
          return plain([result, result === target, target, built], parts);
        });
      }
    }
  };
  check(methods, '', self, (lib, target) => target);
  check(statics, 'static ', fc.constant(0), (lib) => owner(lib));
}
