// Finds what a widget has left behind.
import {newStage} from './stage.js';

/** Has `note(self, args, result)` called after each call of a method, and gives the undoing. */
function afterCalls(owner, name, note) {
  const real = owner[name];
  owner[name] = function (...args) {
    const result = real.apply(this, args);
    note(this ?? globalThis, args, result);
    return result;
  };
  return () => (owner[name] = real);
}

function trackListeners(undo) {
  let live = [];
  const entryOf = (target, [type, listener, options]) => [
    target,
    type,
    listener,
    !!(options?.capture ?? options === true),
  ];
  const without = (entry) => live.filter((other) => other.some((part, at) => part !== entry[at]));
  undo.push(
    afterCalls(EventTarget.prototype, 'addEventListener', (target, args) => {
      live = [...without(entryOf(target, args)), entryOf(target, args)];
    }),
    afterCalls(EventTarget.prototype, 'removeEventListener', (target, args) => {
      live = without(entryOf(target, args));
    }),
  );
  // The listeners of a node that has left the page go with it.
  return () =>
    live
      .filter(([target]) => target.isConnected !== false)
      .map(([target, type]) => `a listener for ${type} on ${target.nodeName ?? target}`);
}

function trackTimers(undo) {
  const live = new Map();
  for (const [start, stop] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    const real = globalThis[start];
    const keyOf = (id) => (start === 'requestAnimationFrame' ? `frame ${id}` : id);
    globalThis[start] = (callback, ...rest) => {
      const id = real(
        (...args) => {
          if (start !== 'setInterval') live.delete(keyOf(id));
          callback(...args);
        },
        ...rest,
      );
      live.set(keyOf(id), `a timer from ${start}(${rest[0] ?? ''})`);
      return id;
    };
    undo.push(
      () => (globalThis[start] = real),
      afterCalls(globalThis, stop, (_self, [id]) => live.delete(keyOf(id))),
    );
  }
  return () => [...live.values()];
}

/** What a decorated element has gained inside stays, so only the outermost levels count. */
function trackElements(stage) {
  const outermost = () => [...document.body.children, ...stage.children];
  const before = new Set(document.body.querySelectorAll('*'));
  return () =>
    outermost()
      .filter((element) => !before.has(element))
      .map((element) => element.cloneNode().outerHTML);
}

/** The listeners, timers and elements that `scenario`, which may be async, adds and does not remove. */
export async function leftBy(stage, scenario) {
  const undo = [];
  const lists = [trackListeners(undo), trackTimers(undo), trackElements(stage)];
  try {
    await scenario();
    return lists.flatMap((list) => list());
  } finally {
    undo.reverse().forEach((restore) => restore());
  }
}

/** Expects that `scenario(stage)`, which makes widgets and disposes of them, leaves only `markup`. */
export async function expectNothingLeft(scenario, markup) {
  const stage = newStage(markup);
  expect(await leftBy(stage, () => scenario(stage))).toEqual([]);
}
