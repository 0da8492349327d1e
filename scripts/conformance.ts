/** Runs part of the conformance suite on what is already built. */
import {Command, Option} from 'commander';
import {PLATFORMS, TARGETS, type Platform, type Target} from './conformance/plan.js';
import {finish, runConformance} from './conformance/run.js';

const command = new Command('npm run conformance --')
  .argument('[prefix...]', 'how the paths of the specs start, under conformance/')
  .addOption(new Option('--target <name...>').choices(TARGETS).default(TARGETS))
  .addOption(new Option('--platform <name...>').choices(PLATFORMS).default(PLATFORMS))
  .parse();
const {target, platform} = command.opts<{target: Target[]; platform: Platform[]}>();
finish(await runConformance(target, platform, command.args));
