// The only ways in which a spec may depend on the library that it runs on.
import fc from 'fast-check';
import {KINDS} from './kinds.js';

const target = CONFORMANCE_TARGET;

/** Whether the specs are running in a page. */
export const hasDom = typeof document !== 'undefined';

/** An expected result of `difference`: an error of this class is thrown. */
export const throws = (type) => ({thrown: jasmine.any(type)});

/**
 * A spec of a deliberate difference. `observe`, which may be async, must give `original` on the
 * original and `ours` on ours. Write `kind` and `sentence` as plain strings: they go into the docs.
 */
export function difference(kind, sentence, observe, {original, ours}) {
  if (!Object.hasOwn(KINDS, kind))
    throw new Error(`${kind} is not in conformance/support/kinds.js`);
  it(`${sentence} [differs: ${kind}]`, async () => {
    let observed;
    try {
      observed = await observe();
    } catch (thrown) {
      observed = {thrown};
    }
    expect(observed).toEqual(target === 'original' ? original : ours);
  });
}

/** Like `it`, for behaviour that by design some targets lack. The runner counts those runs apart. */
function itExceptOn(targets, reason) {
  return (sentence, body) =>
    it(sentence, targets.includes(target) ? () => pending(`Does not apply: ${reason}`) : body);
}

/** For `Parent.call(this)`, enumerable methods and the run-time stubs of interfaces. */
export const itWithConstructorFunctions = itExceptOn(
  ['esm'],
  'the ES modules have real classes and no interfaces',
);

/** For the module system, and for replacing a member of a namespace. */
export const itUncompiled = itExceptOn(
  ['esm', 'bundle'],
  'only uncompiled code looks names up at run time',
);

/** For an error that comes from `goog.asserts` inside the library. */
export const itWithAsserts = itExceptOn(['bundle'], 'the compiler removes asserts');

/** For a costly check of markup that is ours alone. */
export const itOnOneOfOurs = itExceptOn(
  ['original', 'bundle', 'esm', 'jar'],
  'all our outputs make the same markup',
);

/** For a `difference` in the module system. */
export const isUncompiled = target !== 'esm' && target !== 'bundle';

/** For a `difference` in the names of classes, which the bundle shortens and the jar leaves out. */
export const isAsWritten = target !== 'bundle' && target !== 'jar';

/** For the specs of what the original lacks altogether. One `difference` beside them must say that it does. */
export const itRestored = itExceptOn(['original'], 'the original removed this');

/** Checks a property on seeded input. `holds` fails by returning false or through Jasmine's `throwUnless`. */
export function forAll(arbitraries, holds) {
  const {failed, counterexample, errorInstance} = fc.check(fc.property(...arbitraries, holds));
  expect(failed)
    .withContext(`On ${fc.stringify(counterexample)}: ${errorInstance?.message}`)
    .toBeFalse();
}

function outcomeOf(observe, lib, input) {
  try {
    return {value: observe(lib, ...input)};
  } catch (error) {
    return {thrown: error?.name ?? error};
  }
}

/**
 * A spec for a `*.diff.js` file: `observe(lib, ...input)` gives equal results, or throws the same
 * kind of error, on both libraries. Each gets its own copy of the input, so it may change it.
 */
export function agree(sentence, arbitraries, observe) {
  it(sentence, () => {
    forAll([fc.clone(fc.tuple(...arbitraries), 2)], ([forOriginal, forOurs]) => {
      throwUnless(outcomeOf(observe, ours, forOurs))
        .withContext('ours, then the original')
        .toEqual(outcomeOf(observe, original, forOriginal));
    });
  });
}

/** Drives real input: `await drive('mouse.click', 5, 5)` calls that method of Playwright's page. Also `setOffline`, and DevTools' `Input.*`. */
export const drive = (method, ...args) => globalThis.drivePage(method, ...args);
