/** Runs the conformance suite beside the tests in test/. With arguments, only the tests whose paths start so. */
import {spawn} from 'node:child_process';
import {text} from 'node:stream/consumers';
import Jasmine from 'jasmine';
import {finish, type Tally} from './conformance/run.js';
import {findChromium} from './support/chromium.js';
import {inProject, ROOT} from './support/paths.js';

/** In a process of its own, so that both cores are used and no test here holds up its server. */
async function conformance(): Promise<Tally & {report: string}> {
  const args = ['--import', 'tsx', inProject('scripts/conformance.ts')];
  const output = await text(
    spawn(process.execPath, args, {cwd: ROOT, stdio: ['ignore', 'pipe', 'inherit']}).stdout,
  );
  const [last, passed, failed] = /(\d+) passed, (\d+) failed\n$/.exec(output) ?? ['', '0', '1'];
  return {passed: Number(passed), failed: Number(failed), report: output.replace(last, '')};
}

const prefixes = process.argv.slice(2);
// Installs one now if need be, before two processes try to.
findChromium();
const suite = prefixes.length ? undefined : conformance();
const tally = {passed: 0, failed: 0};

const runner = new Jasmine({projectBaseDir: ROOT});
const patterns = prefixes.length
  ? prefixes.flatMap((prefix) => [`${prefix}*.test.js`, `${prefix}*/**/*.test.js`])
  : ['**/*.test.js'];
runner.loadConfig({
  spec_dir: 'test',
  spec_files: patterns,
  helpers: ['support/time-limit.js'],
});
runner.env.configure({random: false, failSpecWithNoExpectations: true});
runner.exitOnCompletion = false;
runner.addReporter({
  specDone: ({status}) => void tally[status === 'passed' ? 'passed' : 'failed']++,
});
const {overallStatus} = await runner.execute();
// Such as an error in an `afterAll`.
if (overallStatus !== 'passed' && !tally.failed) tally.failed++;

const {passed = 0, failed = 0, report = ''} = (await suite) ?? {};
console.log(report);
finish({passed: tally.passed + passed, failed: tally.failed + failed});
