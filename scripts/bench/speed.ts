/** Runs each workload on both libraries and on its peer, in turns. */
import {pathToFileURL} from 'node:url';
import {launchChromium} from '../support/chromium.js';
import {inProject, ORIGINAL, ROOT} from '../support/paths.js';
import {startServer} from '../support/server.js';
import {loadingSide, nodeSide, pageSide, type Side, type Task, type Turn} from './sides.js';

export const GROUPS = ['array', 'uri', 'core', 'browser'];
const TURNS = 11;

export interface Speed {
  group: string;
  name: string;
  original: Turn;
  ours: Turn;
  peer?: Turn & {name: string};
  /** Ours at ten times the input. */
  tenfold?: Turn;
}

type Starter = () => Promise<Side>;

interface Group {
  namespaces: string[];
  workloads: Record<string, {peer?: [string]}>;
}

/**
 * The best turn of each side, the `others` first, as other work on the machine can only slow one.
 * The results of the `compared` sides must agree.
 */
async function race(name: string, compared: Starter[], others: Starter[] = []): Promise<Turn[]> {
  const sides: Side[] = [];
  for (const start of [...others, ...compared]) sides.push(await start());
  const best: Turn[] = [];
  for (let turn = 0; turn < TURNS; turn++) {
    for (const [at, side] of sides.entries()) {
      const {ms, peakKb} = await side.turn();
      best[at] = {ms: Math.min(ms, best[at]?.ms ?? ms), peakKb};
    }
  }
  for (const side of sides) await side.close();
  if (new Set(sides.slice(others.length).map(({result}) => result)).size > 1)
    throw new Error(`The sides of "${name}" give different results.`);
  return best;
}

/** Measures the workloads whose group or name is among `chosen`, or all. */
export async function* measureSpeed(chosen: string[]): AsyncGenerator<Speed> {
  const isChosen = (...names: string[]) =>
    !chosen.length || chosen.some((wanted) => names.some((name) => name.startsWith(wanted)));
  const server = await startServer();
  let browser;
  for (const group of GROUPS) {
    const {namespaces, workloads} = (await import(
      pathToFileURL(inProject(`scripts/bench/workloads/${group}.js`)).href
    )) as Group;
    for (const [name, {peer}] of Object.entries(workloads).filter(([key]) =>
      isChosen(group, key),
    )) {
      const chromium = group === 'browser' ? (browser ??= await launchChromium()) : undefined;
      const starter = (library: string, scale = 1) => {
        const task: Task = {library, group, name, scale};
        return () => (chromium ? pageSide(task, namespaces, chromium, server) : nodeSide(task));
      };
      const compared = [ORIGINAL, ROOT, ...(peer ? [''] : [])].map((library) => starter(library));
      const [tenfold, original, ours, third] = await race(name, compared, [starter(ROOT, 10)]);
      yield {group, name, original, ours, peer: peer && {...third, name: peer[0]}, tenfold};
    }
  }
  const name = 'load XhrIo uncompiled';
  if (isChosen('browser', name)) {
    const chromium = (browser ??= await launchChromium());
    const [original, ours] = await race(
      name,
      [ORIGINAL, ROOT].map((library) => () => loadingSide(library, chromium, server)),
    );
    yield {group: 'browser', name, original, ours};
  }
  await browser?.close();
  server.close();
}
