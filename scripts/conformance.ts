/** Runs part of the conformance suite on what is already built. */
import {Command, Option} from 'commander';
import {
  PLATFORMS,
  TARGETS,
  USUAL_PLATFORMS,
  type Platform,
  type Target,
} from './conformance/plan.js';
import {runConformance} from './conformance/run.js';
import {Report} from './support/report.js';

const command = new Command('npm run conformance --')
  .argument('[prefix...]', 'how the paths of the specs start, under conformance/')
  .addOption(new Option('--target <name...>').choices(TARGETS).default(TARGETS))
  .addOption(new Option('--platform <name...>').choices(PLATFORMS).default(USUAL_PLATFORMS))
  .option('--no-cache', 'run the original even on specs that have held on it')
  .parse();
const {target, platform, cache} = command.opts<{
  target: Target[];
  platform: Platform[];
  cache: boolean;
}>();

const report = new Report();
await runConformance(report, {
  prefixes: command.args,
  targets: target,
  platforms: platform,
  ...(cache ? {} : {cache: null}),
});
process.exit(report.finish());
