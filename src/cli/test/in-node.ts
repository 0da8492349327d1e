/** Runs a test file in a process of its own. */
import {spawn} from 'node:child_process';
import path from 'node:path';
import type {Readable} from 'node:stream';
import {text} from 'node:stream/consumers';
import {listingFor, printListing} from '../project/deps-file.js';
import type {Graph} from '../project/graph.js';
import {GOOG} from '../project/library.js';
import type {Unit} from '../project/unit.js';
import {DRIVER} from './driver.js';
import {failedWith, timedOut, type RawOutcome} from './outcome.js';
import type {TestFile} from './plan.js';
import type {Program} from './program.js';

/** It reads its job on standard input, and writes lines of JSON to descriptor 3: each test's name, then the outcome. */
const CHILD = `{
  const {readFileSync, writeSync} = require('node:fs');
  const {runInThisContext} = require('node:vm');
  const {bootstrap, scripts, entry, pattern} = JSON.parse(readFileSync(0, 'utf8'));
  const [later, stringify, exit] = [setTimeout, JSON.stringify, process.exit];
  const send = (value) => {
    const bytes = Buffer.from(stringify(value) + '\\n');
    for (let at = 0; at < bytes.length; ) {
      try { at += writeSync(3, bytes, at); } catch (error) { if (error.code !== 'EAGAIN') throw error; }
    }
  };
  const finish = (outcome) => { send(outcome); exit(0); };
  // As in a page, where the framework listens to onerror, and not to rejections.
  process.on('unhandledRejection', () => {}).on('uncaughtException', (error) => {
    if (globalThis.onerror) globalThis.onerror(String(error), '', 0, 0, error);
    else finish({tests: [], errors: [String(error?.stack ?? error)]});
  });
  const drive = () => reclosureDrive(pattern, true, send, later).then(finish);
  try {
    globalThis.CLOSURE_NO_DEPS = !entry;
    if (bootstrap) require(bootstrap);
    for (const {file, code} of scripts) runInThisContext(code, {filename: file, displayErrors: false});
    if (entry) goog.bootstrap([entry], drive);
    else drive();
  } catch (error) {
    finish({tests: [], errors: [String(error?.stack ?? error)]});
  }
}`;

function jobFor(
  {pattern}: TestFile,
  {library, scripts, forLoader, sourceOf}: Program,
  graph: Graph,
): object {
  const pathOf = ({file}: Unit) => path.relative(GOOG, file);
  const listings = forLoader
    ?.filter(({origin}) => origin !== 'library')
    .map((unit) => printListing(listingFor(unit, graph, pathOf)));
  const framework = [DRIVER, library, ...(listings ?? [])].join('\n;');
  return {
    bootstrap: !sourceOf && path.join(GOOG, 'bootstrap/nodejs.js'),
    scripts: [{file: 'reclosure:library', code: framework}, ...scripts],
    entry: forLoader && pathOf(forLoader.at(-1)!),
    pattern,
  };
}

export async function runInNode(
  test: TestFile,
  program: Program,
  graph: Graph,
  seconds: number,
): Promise<RawOutcome> {
  const child = spawn(process.execPath, ['--input-type=commonjs', '-e', CHILD], {
    stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
  });
  const timer = setTimeout(() => child.kill('SIGKILL'), seconds * 1000);
  const exited = new Promise((resolve, reject) => child.on('exit', resolve).on('error', reject));
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (data: string) => (output += data));
  child.stdin.on('error', () => {}).end(JSON.stringify(jobFor(test, program, graph)));
  const [status, lines] = await Promise.all([exited, text(child.stdio[3] as Readable)]).finally(
    () => clearTimeout(timer),
  );

  // A line that was cut short has no line break.
  const last = JSON.parse(lines.split('\n').at(-2) ?? '""') as RawOutcome | string;
  if (typeof last === 'object') return {...last, output};
  const ended = `The process ended with status ${String(status)}${last && `, in ${last}`}.`;
  return {...(child.killed ? timedOut(seconds, last) : failedWith(ended)), output};
}
