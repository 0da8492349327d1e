// What the runner calls, in Node and in the page.
import fc from 'fast-check';
import {publicNames} from '../../build/public-names.ts';
import {excuseFor} from './engines.js';

const SEED = 20230802;
fc.configureGlobal({seed: SEED, numRuns: 200});
globalThis.fastCheck = fc;
jasmine.DEFAULT_TIMEOUT_INTERVAL = 20_000;

function describeFailure({fullName, failedExpectations}) {
  const [{message, stack}] = failedExpectations;
  const frames = (stack ?? '')
    .split('\n')
    .filter((line) => /^\s+at |@/.test(line) && !/jasmine/i.test(line));
  return [fullName ?? 'outside any spec', message.slice(0, 1500), ...frames.slice(0, 3)].join(
    '\n  ',
  );
}

/** Gives an outcome for each spec file, whose path is the name of its outermost suite. */
globalThis.runConformance = async () => {
  const outcomes = {};
  const outcomeOf = ({fullName = ''}) =>
    (outcomes[fullName.split(' ')[0]] ??= {passed: 0, failures: [], inapplicable: 0});
  const noteFailure = (result) => {
    if (result.failedExpectations?.length) outcomeOf(result).failures.push(describeFailure(result));
  };
  const env = jasmine.getEnv();
  env.configure({seed: SEED, failSpecWithNoExpectations: true});
  let excuse;
  beforeEach(() => void (excuse && pending(`Does not apply: ${excuse}`)));
  env.addReporter({
    specStarted: ({fullName}) => void (excuse = excuseFor(fullName)),
    specDone(result) {
      const outcome = outcomeOf(result);
      if (result.status === 'passed') outcome.passed++;
      else if (result.pendingReason?.startsWith('Does not apply')) outcome.inapplicable++;
      else if (result.failedExpectations.length) noteFailure(result);
      else outcome.failures.push(`${result.fullName}\n  is skipped, or expects nothing`);
    },
    suiteDone: noteFailure,
    jasmineDone: noteFailure,
  });
  await env.execute();
  return outcomes;
};

globalThis.listPublicFunctions = () =>
  [...publicNames(goog)]
    .filter(([, value]) => typeof value === 'function')
    .map(([name, value]) => [name, Function.prototype.toString.call(value)]);
