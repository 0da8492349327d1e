// Times one workload on one side. It runs in a Node process or a page of its own.
import {Bench} from 'tinybench';

const TURN_MS = 60;

/** At every scale a side cycles through this much data: the processor would learn the branches of one small input. */
const TOTAL_SCALE = 10;

/** Gives a function that takes one turn, and the workload's result as text. `side` is a `goog`, or null for the peer. */
export async function prepare({input, run, peer}, side, scale) {
  const inputs = Array.from({length: TOTAL_SCALE / scale}, () => input(scale));
  let runs = 0;
  const next = () => inputs[runs++ % inputs.length];
  const task = side ? () => run(side, next()) : () => peer[1](next());
  const first = task();
  const isAsync = typeof first?.then === 'function';
  // A browser's clock is coarse, so a sample is a batch that lasts about a millisecond or more.
  let batch = 1;
  const repeat = isAsync
    ? async () => {
        for (let at = 0; at < batch; at++) await task();
      }
    : () => {
        for (let at = 0; at < batch; at++) globalThis.lastResult = task();
      };
  async function turn() {
    const bench = new Bench({time: TURN_MS, iterations: 3, warmup: false, throws: true}).add(
      'turn',
      repeat,
      {async: isAsync},
    );
    const [{result}] = await bench.run();
    const each = result.latency.p50 / batch;
    batch = Math.max(1, Math.ceil(3 / Math.max(each, 0.001)));
    return each;
  }
  for (let warmUp = 0; warmUp < 3; warmUp++) await turn();
  return {turn, result: JSON.stringify(await first)};
}
