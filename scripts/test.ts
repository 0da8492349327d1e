/** Runs the tests in test/ and the conformance suite. With arguments, only the tests whose paths start so. */
import {globSync} from 'tinyglobby';
import {resultOfNode} from './support/child.js';
import {findChromium} from './support/chromium.js';
import {inProject} from './support/paths.js';
import {runPooled} from './support/pool.js';
import {failure, Report, type Outcome} from './support/report.js';

const prefixes = process.argv.slice(2);
const files = globSync('**/*.test.js', {cwd: inProject('test')}).sort();
const report = new Report();

/** In a process of its own, so that it holds up neither another file nor the suite's servers. */
const taskFor = (file: string) => async () => {
  const args = ['--import', 'tsx', inProject('scripts/test-file.ts'), file];
  report.add(
    'test/',
    await resultOfNode<Outcome>(args).catch((error) => failure(`${file}\n  ${error}`)),
  );
};

// Installs one now if need be, before several processes try to.
findChromium();
if (prefixes.length) {
  for (const prefix of prefixes.filter((prefix) => !files.some((file) => file.startsWith(prefix))))
    report.add('test/', failure(`No test file starts with '${prefix}'.`));
  const chosen = files.filter((file) => prefixes.some((prefix) => file.startsWith(prefix)));
  await runPooled(chosen.map(taskFor));
} else {
  // Imported late, since it reads every source.
  const {runConformance} = await import('./conformance/run.js');
  await runConformance(report, {otherTasks: files.map(taskFor)});
}
process.exit(report.finish());
