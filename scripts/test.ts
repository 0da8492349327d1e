/** Runs the conformance suite and then the tests in test/. With arguments, only the tests whose paths start so. */
import Jasmine from 'jasmine';
import {PLATFORMS, TARGETS} from './conformance/plan.js';
import {finish, runConformance} from './conformance/run.js';
import {ROOT} from './support/paths.js';

const prefixes = process.argv.slice(2);
const tally = prefixes.length
  ? {passed: 0, failed: 0}
  : await runConformance(TARGETS, PLATFORMS, []);

const runner = new Jasmine({projectBaseDir: ROOT});
const patterns = prefixes.length
  ? prefixes.flatMap((prefix) => [`${prefix}*.test.js`, `${prefix}*/**/*.test.js`])
  : ['**/*.test.js'];
runner.loadConfig({
  spec_dir: 'test',
  spec_files: patterns,
  helpers: ['support/time-limit.js'],
  env: {random: false, failSpecWithNoExpectations: true},
});
runner.exitOnCompletion = false;
runner.addReporter({
  specDone: ({status}) => void tally[status === 'passed' ? 'passed' : 'failed']++,
});
const failedBefore = tally.failed;
const {overallStatus} = await runner.execute();
// Such as an error in an `afterAll`.
if (overallStatus !== 'passed' && tally.failed === failedBefore) tally.failed++;
finish(tally);
