import os from 'node:os';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {readFlags} from '../compiler/flags.js';
import {note, refuseProblems, UserError, type Place, type Problem} from '../errors.js';
import {watchFiles} from '../files/watch.js';
import {protectInputs, writeOutput} from '../files/write.js';
import type {Graph} from '../project/graph.js';
import {Project, type ProjectOptions} from '../project/project.js';
import {TestBrowser} from '../test/in-browser.js';
import {runInNode} from '../test/in-node.js';
import {
  countOf,
  failedWith,
  framesOf,
  resultsOf,
  type Outcome,
  type RawOutcome,
} from '../test/outcome.js';
import {findTests, unitsFor, type TestFile} from '../test/plan.js';
import {compiled, uncompiled, type Program} from '../test/program.js';
import {junitReport, progressLine, summary} from '../test/report.js';
import {TestServer} from '../test/server.js';

export interface TestOptions extends ProjectOptions {
  node?: boolean;
  filter?: string;
  timeout: string;
  jobs?: string;
  watch?: boolean;
  compiled?: boolean;
  compilation_level: string;
  compiler_flags: string[];
  junit?: string;
}

/** What lasts from one run to the next. */
interface Session {
  options: TestOptions;
  project: Project;
  seconds: number;
  jobs: number;
  /** Absent with `--node`. */
  web?: {browser: TestBrowser; server: TestServer};
}

/** The longest delay that a timer can have. */
const MAX_SECONDS = 2_000_000;

function positive(flag: string, value: string): number {
  if (!(Number(value) > 0)) throw new UserError(`${flag} ${value}: give a number above 0.`);
  return Number(value);
}

async function runFile(
  test: TestFile,
  {graph, problems}: {graph: Graph; problems: Problem[]},
  {options, seconds, web}: Session,
): Promise<Outcome> {
  let program: Program | undefined;
  const run = async (): Promise<RawOutcome> => {
    if (web && test.page && !options.compiled) {
      refuseProblems(problems.filter(({file}) => file === test.file));
      return web.browser.run(web.server.ownPage(test.page), test.pattern, seconds);
    }
    const units = unitsFor(test.file, graph, problems);
    program = options.compiled
      ? await compiled(units, graph, options.compilation_level, readFlags(options.compiler_flags))
      : uncompiled(units);
    if (!web) return runInNode(test, program, graph, seconds);
    return web.browser.run(web.server.pageFor(test, program), test.pattern, seconds);
  };
  const outcome = await run().catch((error: unknown) => {
    if (error instanceof UserError) return failedWith(error.message);
    throw error;
  });

  const locate = (frame: Place): Place[] => {
    const file = web
      ? web.server.fileAt(frame.file)
      : frame.file.replace(/^file:.*/, fileURLToPath);
    if (!graph.project.some((unit) => unit.file === file)) return [];
    const place = program?.sourceOf ? program.sourceOf(frame) : {...frame, file: file!};
    return place ? [place] : [];
  };
  return {...outcome, file: test.file, placesIn: (stack) => framesOf(stack).flatMap(locate)};
}

/** Tells whether all passed. */
async function runAll(session: Session): Promise<boolean> {
  const {options, project, jobs, web} = session;
  project.refresh();
  web?.server.refresh();
  const tests = findTests(project, options.files, options.filter);
  if (options.junit) protectInputs(project.files, [options.junit]);
  const read = project.read();
  const outcomes: Outcome[] = [];
  const queue = tests.entries();
  const work = async () => {
    for (const [at, test] of queue) {
      outcomes[at] = await runFile(test, read, session);
      if (resultsOf(outcomes[at]).length) console.log(progressLine(outcomes[at]));
    }
  };
  await Promise.all(Array.from({length: Math.min(jobs, tests.length)}, work));

  const results = outcomes.flatMap(resultsOf);
  if (!results.length && options.filter)
    throw new UserError(`--filter ${options.filter}: no file or test has such a name.`);
  console.log(summary(outcomes));
  if (options.junit) writeOutput(options.junit, junitReport(outcomes));
  return !countOf(results).failed;
}

/** Runs the tests now and after each change, one run at a time. It never ends. */
async function keepRunning(session: Session): Promise<never> {
  const {root, files} = session.project.options;
  const report = session.options.junit && path.resolve(session.options.junit);
  let wake = () => {};
  let isStale = true;
  await watchFiles([...root, ...files], (changes) => {
    const isOwn = (file: string) => !!report && (file === report || file === path.dirname(report));
    if (changes.isSecondLook || [...changes.files].every(isOwn)) return;
    isStale = true;
    wake();
  });
  for (;;) {
    if (!isStale) await new Promise<void>((resolve) => (wake = resolve));
    isStale = false;
    await runAll(session).catch((error: unknown) => {
      if (!(error instanceof UserError)) throw error;
      note(error.message);
    });
    note('Waiting for a change.');
  }
}

export async function test(options: TestOptions): Promise<void> {
  // The arguments choose tests, which need the rest of the project too.
  const project = new Project({...options, root: options.root.length ? options.root : ['.']});
  const session: Session = {
    options,
    project,
    seconds: Math.min(positive('--timeout', options.timeout), MAX_SECONDS),
    jobs: options.jobs ? Math.ceil(positive('--jobs', options.jobs)) : os.availableParallelism(),
  };
  // A mistake shows before the browser has to start.
  findTests(project, options.files, options.filter);
  if (!options.node)
    session.web = {browser: await TestBrowser.launch(), server: new TestServer(project)};
  try {
    await session.web?.server.listen();
    if (options.watch) await keepRunning(session);
    if (!(await runAll(session))) process.exitCode = 1;
  } finally {
    session.web?.server.close();
    await session.web?.browser.close();
  }
}
