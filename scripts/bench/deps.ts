/** Measures `reclosure deps`: against closure-make-deps, at scale, and while it watches. */
import {spawn, spawnSync} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {setTimeout} from 'node:timers/promises';
import {inProject, ORIGINAL} from '../support/paths.js';
import {median} from './median.js';

const CLI = inProject('dist/cli/main.js');
const MAKE_DEPS = inProject('node_modules/google-closure-deps/bin/closuremakedeps.js');
const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
const TURNS = 3;

interface Run {
  seconds: number;
  megabytes: number;
  output: string;
}

/** The fastest of a few runs of each command, taken in turns. */
function race(...commands: string[][]): Run[] {
  const best: Run[] = [];
  for (let turn = 0; turn < TURNS; turn++) {
    commands.forEach((args, at) => {
      const start = performance.now();
      const {status, stdout, stderr} = spawnSync(
        process.execPath,
        ['--import', REPORT_MEMORY, ...args],
        {encoding: 'utf8', maxBuffer: Infinity},
      );
      if (status) throw new Error(stderr);
      const run = {
        seconds: (performance.now() - start) / 1000,
        megabytes: Number(stderr.trim().split('\n').pop()) / 1024,
        output: stdout,
      };
      if (!best[at] || run.seconds < best[at].seconds) best[at] = run;
    });
  }
  return best;
}

/** The paths, provides and requires of a deps.js, in a form that can be compared. */
function graphIn(script: string): string {
  const lines: string[] = [];
  const addDependency = (file: string, provides: string[], requires: string[]) =>
    lines.push(JSON.stringify([file, provides.sort(), requires.sort()]));
  new Function('goog', script)({addDependency});
  return lines.sort().join('\n');
}

function sourceOf(at: number): string {
  const requires = [at >> 1, at >> 3]
    .filter((other) => other < at)
    .map((other) => `goog.require('gen.n${other}');\n`);
  const methods = Array.from(
    {length: 20},
    (_unused, index) =>
      `/** Method ${index}. */\ngen.n${at}.f${index} = function(x) { return x * ${index} + 1; };\n`,
  );
  return `goog.provide('gen.n${at}');\n${[...new Set(requires)].join('')}${methods.join('')}`;
}

const fileOf = (folder: string, at: number): string =>
  path.join(folder, `d${at % 100}`, `n${at}.js`);

function generate(folder: string, count: number): string {
  for (let at = 0; at < count; at++) {
    fs.mkdirSync(path.dirname(fileOf(folder, at)), {recursive: true});
    fs.writeFileSync(fileOf(folder, at), sourceOf(at));
  }
  return folder;
}

/** The median milliseconds from an edit to the rewritten deps.js. */
async function watchDelay(folder: string): Promise<number> {
  const child = spawn(process.execPath, [
    CLI,
    'deps',
    '--root',
    folder,
    '--watch',
    '--output_file',
    `${folder}.js`,
  ]);
  await once(child.stderr, 'data');
  const delays: number[] = [];
  for (let edit = 0; edit < 7; edit++) {
    await setTimeout(600);
    const start = performance.now();
    fs.appendFileSync(fileOf(folder, 500), `goog.provide('gen.extra${edit}');\n`);
    await once(child.stderr, 'data');
    delays.push(performance.now() - start);
  }
  child.kill();
  return median(delays);
}

/** The rows of the report. */
export async function measureDeps(): Promise<string[][]> {
  // closure-make-deps refuses a file that a deps.js among its inputs lists too.
  const inputs = ['--root', ORIGINAL, '--exclude', path.join(ORIGINAL, 'closure/goog/deps.js')];
  const [theirs, ours] = race([MAKE_DEPS, ...inputs], [CLI, 'deps', ...inputs]);
  if (graphIn(theirs.output) !== graphIn(ours.output))
    throw new Error('deps and closure-make-deps disagree.');
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'reclosure-bench-'));
  try {
    const folders = [1000, 10_000].map((count) =>
      generate(path.join(scratch, String(count)), count),
    );
    const [small, large] = race(...folders.map((folder) => [CLI, 'deps', '--root', folder]));
    const seconds = (run: Run) => `${run.seconds.toFixed(2)} s`;
    return [
      [
        "The original's tree, with the same result as `closure-make-deps`",
        `${seconds(ours)} against ${seconds(theirs)}: ${(theirs.seconds / ours.seconds).toFixed(1)} times as fast`,
      ],
      ['1,000 generated files', `${seconds(small)}, ${small.megabytes.toFixed(0)} MB`],
      [
        '10,000 generated files',
        `${seconds(large)} (${(large.seconds / small.seconds).toFixed(1)} times as long), ${large.megabytes.toFixed(0)} MB`,
      ],
      [
        '`--watch`, from an edit to the new file',
        `${(await watchDelay(folders[0])).toFixed(0)} ms among 1,000 files, ${(await watchDelay(folders[1])).toFixed(0)} ms among 10,000`,
      ],
    ];
  } finally {
    fs.rmSync(scratch, {recursive: true});
  }
}
