/** Runs one file of test/ for test.ts, to which it writes the outcome. */
import fs from 'node:fs';
import Jasmine from 'jasmine';
import {ROOT} from './support/paths.js';
import type {Outcome} from './support/report.js';

const [file] = process.argv.slice(2);
const outcome: Outcome = {passed: 0, failures: [], inapplicable: 0};

function noteFailure(name: string, causes: Array<{message: string; stack?: string}>): void {
  const details = causes.flatMap(({message, stack}) => [
    message,
    ...(stack ?? '').split('\n').filter((line) => /^\s+at (?!<Jasmine>)/.test(line)),
  ]);
  outcome.failures.push([`${file} ${name}`, ...details].join('\n  '));
}

const runner = new Jasmine({projectBaseDir: ROOT});
runner.loadConfig({spec_dir: 'test', spec_files: [file], helpers: ['support/time-limit.js']});
runner.env.configure({random: false, failSpecWithNoExpectations: true});
runner.exitOnCompletion = false;
runner.clearReporters();
runner.addReporter({
  specDone({status, fullName, failedExpectations}) {
    if (status === 'passed') outcome.passed++;
    else if (failedExpectations.length) noteFailure(fullName, failedExpectations);
    else noteFailure(`${fullName}\n  is skipped, or expects nothing`, []);
  },
  suiteDone({fullName, failedExpectations}) {
    if (failedExpectations.length) noteFailure(fullName, failedExpectations);
  },
});
const {overallStatus, failedExpectations, incompleteReason} = await runner.execute();
if (failedExpectations.length || (overallStatus !== 'passed' && !outcome.failures.length))
  noteFailure(incompleteReason ?? 'outside any spec', failedExpectations);
fs.createWriteStream('', {fd: 3}).end(JSON.stringify(outcome), () => process.exit());
