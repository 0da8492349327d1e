/** The sides of a comparison, each in a process of its own. */
import {fork} from 'node:child_process';
import {once} from 'node:events';
import * as esbuild from 'esbuild';
import type {Browser} from 'playwright-core';
import {inProject, ORIGINAL} from '../support/paths.js';
import type {TestServer} from '../support/server.js';
import {isolatedLibrary} from '../support/tree.js';

export interface Turn {
  /** The time of one run of the workload. */
  ms: number;
  /** The process's peak memory so far, where that is known. */
  peakKb?: number;
}

export interface Side {
  /** What the workload gave, as text. */
  result: string;
  turn(): Promise<Turn>;
  close(): unknown;
}

export interface Task {
  /** The root of a library, or `''` for the peer. */
  library: string;
  group: string;
  name: string;
  scale: number;
}

export async function nodeSide({library, group, name, scale}: Task): Promise<Side> {
  const child = fork(
    inProject('scripts/bench/node-side.js'),
    [library, group, name, String(scale)],
    {execArgv: []},
  );
  const reply = async <T>() => (await once(child, 'message'))[0] as T;
  child.on('exit', (status) => status && child.emit('error', new Error(`${name} failed.`)));
  const {result} = await reply<{result: string}>();
  return {result, turn: () => (child.send('turn'), reply<Turn>()), close: () => child.kill()};
}

export async function pageSide(
  {library, group, name, scale}: Task,
  namespaces: string[],
  browser: Browser,
  server: TestServer,
): Promise<Side> {
  const contents = `export {prepare} from './measure.js'; export {workloads} from './workloads/${group}.js';`;
  const stdin = {contents, resolveDir: inProject('scripts/bench')};
  const [script] = (await esbuild.build({stdin, bundle: true, write: false, globalName: 'bench'}))
    .outputFiles;
  server.routes.set('/blank', '<!doctype html><body>');
  const page = await browser.newPage();
  await page.goto(`${server.origin}/blank`);
  await page.addScriptTag({
    content: `var CLOSURE_UNCOMPILED_DEFINES = {'goog.DEBUG': false}; var goog = ${isolatedLibrary(library, namespaces)};${script.text}`,
  });
  const result = await page.evaluate<string>(
    `bench.prepare(bench.workloads[${JSON.stringify(name)}], goog, ${scale}).then((side) => (globalThis.side = side).result)`,
  );
  return {
    result,
    turn: async () => ({ms: await page.evaluate<number>('side.turn()')}),
    close: () => page.close(),
  };
}

/** Times a page from before base.js to when goog.net.XhrIo has loaded through the debug loader. */
export async function loadingSide(
  library: string,
  browser: Browser,
  server: TestServer,
): Promise<Side> {
  const prefix = library === ORIGINAL ? '/original' : '';
  server.routes.set(
    `/loading${prefix}`,
    `<!doctype html><script>var CLOSURE_UNCOMPILED_DEFINES = {'goog.ENABLE_DEBUG_LOADER': true}, start = performance.now()</script>
    <script src="${prefix}/closure/goog/base.js"></script><script>goog.require('goog.net.XhrIo')</script><script>var ms = performance.now() - start</script>`,
  );
  const page = await browser.newPage();
  const turn = async () => (
    await page.goto(`${server.origin}/loading${prefix}`),
    {ms: await page.evaluate<number>('ms')}
  );
  await turn();
  return {
    result: await page.evaluate<string>('typeof goog.net.XhrIo.send'),
    turn,
    close: () => page.close(),
  };
}
