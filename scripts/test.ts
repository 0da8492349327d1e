/** Runs everything: the conformance suite, then the tests in test/. */
import {PLATFORMS, TARGETS} from './conformance/plan.js';
import {finish, runConformance} from './conformance/run.js';

finish(await runConformance(TARGETS, PLATFORMS, []));
