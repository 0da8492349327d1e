// Gives the same seeded steps to a widget of each library.
import fc from 'fast-check';
import {drive} from '../spec.js';
import {centerOf, drag, hover, press} from './input.js';
import {leftBy} from './leftovers.js';
import {markupDifference, snapshot} from './markup.js';
import {newStage} from './stage.js';
import {Watcher} from './watch.js';

const TIME_LIMIT = 120_000;
/** A corner of the viewport that no widget reaches. */
const AWAY = [1270, 710];

/** A step is `{name, run, args}`, and happens as `run(scene, ...args)`. */
const stepOf = (name, run, arbitraries = []) =>
  fc.tuple(...arbitraries).map((args) => ({name, run, args}));

function apiSteps({calls = {}, actions = {}}) {
  const methods = Object.entries(calls).flatMap(([names, arbitraries]) =>
    names
      .split(/\s+/)
      .map((name) => stepOf(name, ({widget}, ...args) => widget[name](...args), arbitraries)),
  );
  const others = Object.entries(actions).map(([name, [act, ...arbitraries]]) =>
    stepOf(name, (scene, ...args) => act(scene, ...args), arbitraries),
  );
  const wait = stepOf('wait', (_scene, time) => jasmine.clock().tick(time), [
    fc.constantFrom(1, 100, 1000),
  ]);
  return fc.oneof(...methods, ...others, wait);
}

function inputSteps({targets, keys = [], drags}) {
  const index = fc.noBias(fc.nat(999));
  const distance = fc.noBias(fc.integer({min: -60, max: 60}));
  const moveTo = (scene, at) => {
    const shown = [...document.querySelectorAll(targets)].filter(
      (one) => one.getClientRects().length,
    );
    return hover(
      (scene.mouse = at === undefined || !shown.length ? AWAY : centerOf(shown[at % shown.length])),
    );
  };
  const button = async (scene, isDown) => {
    if (scene.isDown !== isDown) await drive(isDown ? 'mouse.down' : 'mouse.up');
    scene.isDown = isDown;
  };
  const click = async (scene, at) => {
    await moveTo(scene, at);
    await button(scene, true);
    await button(scene, false);
  };
  const dragBy = async (scene, at, dx, dy) => {
    await button(scene, false);
    await moveTo(scene, at);
    await drag('mouse', scene.mouse, [dx, dy]);
    scene.mouse = [scene.mouse[0] + dx, scene.mouse[1] + dy];
  };
  const choices = [
    [targets && 4, stepOf('click', click, [index])],
    [targets && 3, stepOf('hover', moveTo, [index])],
    [targets && 1, stepOf('hold or let go', (scene) => button(scene, !scene.isDown))],
    [targets && 1, stepOf('click away', click)],
    [drags && 5, stepOf('drag', dragBy, [index, distance, distance])],
    [
      keys.length && 8,
      stepOf('press', (_scene, key) => press(key), [
        fc.nat(999).map((at) => keys[at % keys.length]),
      ]),
    ],
  ];
  return fc.oneof(
    ...choices.filter(([weight]) => weight).map(([weight, arbitrary]) => ({weight, arbitrary})),
  );
}

/** Runs `body` with a fake clock that also drives the animation frames. */
async function withFakeTime(body) {
  const frames = {requestAnimationFrame, cancelAnimationFrame};
  jasmine
    .clock()
    .install()
    .mockDate(new Date(2021, 8, 15, 12));
  const {setTimeout: later, clearTimeout: cancel} = globalThis;
  globalThis.requestAnimationFrame = (callback) => later(() => callback(Date.now()), 16);
  globalThis.cancelAnimationFrame = cancel;
  try {
    return await body();
  } finally {
    Object.assign(globalThis, frames);
    jasmine.clock().uninstall();
  }
}

/** What one library shows after each step, from `create` to `dispose`, and what it then leaves. */
async function play(lib, steps, options, usesInput, methods) {
  const watcher = new Watcher(options.ignore ?? [], methods);
  const scene = {
    lib,
    stage: newStage(options.markup),
    watch: watcher.watch,
    mouse: AWAY,
    isDown: false,
  };
  const create = () => void (scene.widget = scene.watch(options.create(scene)));
  const dispose = () => [scene.widget, ...watcher.names.keys()].forEach((one) => one.dispose?.());
  const records = [];
  const perform = async ({name, run, args = []}) => {
    const record = {step: `${name}(${args.map(fc.stringify).join(', ')})`};
    try {
      const result = run(scene, ...args);
      record.result = watcher.describe(result instanceof Promise ? void (await result) : result);
    } catch (error) {
      if (run === create || run === dispose) throw error;
      Object.assign(record, {result: 'an error', error});
    }
    // What has moved under the mouse learns of it now, and not in some later frame.
    if (usesInput) await hover(scene.mouse);
    Object.assign(record, watcher.take(), {markup: snapshot()});
    if (run !== dispose) record.state = JSON.stringify(options.inspect?.(scene));
    watcher.take();
    records.push(record);
  };
  const left = await leftBy(scene.stage, async () => {
    for (const step of [{name: 'create', run: create}, ...steps, {name: 'dispose', run: dispose}])
      await perform(step);
  }).finally(() => watcher.stop());
  if (scene.isDown) await drive('mouse.up');
  if (usesInput) await hover(AWAY);
  return {records, left, methods: watcher.methods};
}

function differenceOf(theirs, mine, mayAdd) {
  for (const part of ['result', 'state']) {
    if (theirs[part] !== mine[part])
      return `the ${part} is ${mine.error ?? mine[part]}, and in the original ${theirs.error ?? theirs[part]}`;
  }
  const inMarkup = markupDifference(theirs.markup, mine.markup, mayAdd);
  if (inMarkup || theirs.error) return inMarkup;
  const at = [...theirs.log, undefined].findIndex((entry, index) => entry !== mine.log[index]);
  if (at >= 0) {
    const around = ({log}) => log.slice(Math.max(0, at - 1), at + 3).join('; ');
    return `from entry ${at}, the calls and events are\n    ${around(mine)}\n  and in the original\n    ${around(theirs)}`;
  }
  const missed = [...theirs.queries].filter((query) => !mine.queries.has(query));
  return missed.length ? `these overrides are not reached: ${missed.join(', ')}` : null;
}

async function firstFailure(series, options, usesInput) {
  for (const steps of series) {
    const playOn = (lib, methods) =>
      withFakeTime(() => play(lib, steps, options, usesInput, methods));
    const theirs = await playOn(original);
    // Nobody overrides a method that is ours alone.
    const mine = await playOn(ours, theirs.methods);
    for (const [at, record] of theirs.records.entries()) {
      const difference = differenceOf(record, mine.records[at], options.mayAdd ?? []);
      const history = theirs.records.slice(0, at).map(({step}) => step);
      if (difference)
        return `After ${record.step}, ${difference}\n  Before it: ${history.join(' ')}`;
    }
    if (mine.left.length) return `Left after dispose: ${mine.left.join(', ')}`;
  }
  return null;
}

/**
 * Specs for a `*.browser.diff.js` file: one of calls alone, and with `input` one that mixes in real
 * input. They bring their own fake clock. A *scene* is `{lib, stage, watch, widget}`.
 *
 * - `create(scene)` makes the widget, puts it in `stage`, and returns it. It passes each object whose
 *   calls and events should agree through `watch(object, name?)`, before that is rendered. All of
 *   those are disposed of at the end.
 * - `markup`: what the stage holds beforehand, such as a `<style>` or an element to decorate.
 * - `calls`: names of the widget's methods, separated by spaces, with the arbitraries of their arguments.
 * - `actions`: any other steps, as `name: [(scene, ...args) => result, ...arbitraries]`.
 * - `input`: `{targets, keys, drags, runs = 1, steps = 30}`, with a selector and Playwright's names of keys.
 * - `inspect(scene)`: further state that must agree, as JSON.
 * - `ignore`: methods and events that differ on purpose. `mayAdd`: further attributes that ours may add.
 * - `runs = 20` and `steps = 25`, for the calls alone.
 */
export function compareWidgets(subject, options) {
  const spec = (sentence, step, {runs, steps}, usesInput) =>
    it(
      `${subject} ${sentence}`,
      async () => {
        const series = fc.sample(
          fc.noBias(fc.array(step, {minLength: steps, maxLength: steps})),
          runs,
        );
        const failure = await firstFailure(series, options, usesInput);
        expect(!failure).withContext(failure).toBeTrue();
      },
      TIME_LIMIT,
    );
  spec('agrees on calls', apiSteps(options), {runs: 20, steps: 25, ...options}, false);
  if (!options.input) return;
  const mixed = fc.oneof(
    {weight: 5, arbitrary: inputSteps(options.input)},
    {weight: 1, arbitrary: apiSteps(options)},
  );
  spec('agrees on real input', mixed, {runs: 1, steps: 30, ...options.input}, true);
}
