/** Runs each workload on both libraries and on its peer, in turns. */
import {pathToFileURL} from 'node:url';
import {launchChromium} from '../support/chromium.js';
import {inProject, ORIGINAL, ROOT} from '../support/paths.js';
import {startServer} from '../support/server.js';
import {median} from './median.js';
import {loadingSide, nodeSide, pageSide, type Side, type Task, type Turn} from './sides.js';

export const GROUPS = [
  'array',
  'uri',
  'core',
  'dates',
  'streams',
  'vec',
  'browser',
  'content',
  'widgets',
];
const ROUNDS = 15;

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
 * Times the `compared` sides, whose results must agree, after the `others`. A machine's speed drifts,
 * so a side's time is the first compared side's, multiplied by their median ratio within a round.
 */
async function race(name: string, compared: Starter[], others: Starter[] = []): Promise<Turn[]> {
  const sides: Side[] = [];
  for (const start of [...others, ...compared]) sides.push(await start());
  const rounds: Turn[][] = [];
  while (rounds.length < ROUNDS) {
    const round: Turn[] = [];
    for (const side of sides) round.push(await side.turn());
    rounds.push(round);
  }
  for (const side of sides) await side.close();
  const first = others.length;
  if (new Set(sides.slice(first).map(({result}) => result)).size > 1)
    throw new Error(`The sides of "${name}" give different results.`);
  const unit = median(rounds.map((round) => round[first].ms));
  return rounds[ROUNDS - 1].map(({peakKb}, at) => ({
    ms: unit * median(rounds.map((round) => round[at].ms / round[first].ms)),
    peakKb,
  }));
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
      const chromium = ['browser', 'content', 'widgets'].includes(group)
        ? (browser ??= await launchChromium())
        : undefined;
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
