// Gives the same seeded edits to a field of each library.
import fc from 'fast-check';
import {isFirefox} from '../engines.js';
import {newStage} from '../widgets/stage.js';
import {fieldKindsOf, openField} from './fields.js';
import {compose, paste, press, type} from './input.js';
import {marked} from './marks.js';

const TIME_LIMIT = 120_000;
const PASTED = ['<b>pasted</b>', '<p>one</p><p><i>two</i></p>', '<ul><li>a</li><li>b</li></ul>'];

/** Selects between two of the places in the text, or puts the caret at one. */
function selectIn(field, from, to = from) {
  const element = field.getElement();
  const walker = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const places = [];
  // How a text is cut into nodes must not matter.
  for (let text; (text = walker.nextNode());) {
    const first = places.length && text.previousSibling?.nodeType === Node.TEXT_NODE ? 1 : 0;
    if (text.length) for (let at = first; at <= text.length; at++) places.push([text, at]);
  }
  const place = (index) => places[index % places.length] ?? [element, 0];
  element.ownerDocument.getSelection().setBaseAndExtent(...place(from), ...place(to));
  field.dispatchSelectionChangeEvent();
}

/** A step is `[action, ...args]`. */
const ACTIONS = {
  select: selectIn,
  command: (field, ...args) => field.execCommand(...args),
  wait: () => jasmine.clock().tick(300),
  press: (_field, key) => press(key),
  type: (_field, text) => type(text),
  compose: (_field, text) => compose('k', text),
  paste,
};

function stepsOf({commands = [], keys = []}, usesInput) {
  const index = fc.nat(999);
  const step = (weight, action, ...args) => ({
    weight,
    arbitrary: fc.tuple(fc.constant(action), ...args),
  });
  const pick = (values) => index.map((at) => values[at % values.length]);
  const choices = [
    step(2, 'select', index),
    step(3, 'select', index, index),
    step(1, 'wait'),
    {weight: commands.length && 6, arbitrary: pick(commands).map((one) => ['command', one].flat())},
    step(usesInput && keys.length && 8, 'press', pick(keys)),
    step(usesInput && 3, 'type', pick(['x', 'yz', ' '])),
    step(usesInput && 1, 'compose', pick(['か', 'é'])),
    step(usesInput && 1, 'paste', pick(PASTED)),
  ];
  return fc.oneof(...choices.filter(({weight}) => weight));
}

/** The original's ranges find each other through the global `goog`, so call this before using one. */
export const turnTo = (lib) => void (globalThis.goog = lib);

/** In Firefox the original waits for mutation events, which are gone, and so misses some changes. */
const comparable = (events) =>
  isFirefox
    ? events.filter((name) => !/^(beforechange|beforetab|delayedchange|ifrsz)$/.test(name)).sort()
    : events;

/** What one library shows after each step. */
async function play(lib, kind, markup, steps, {plugins = () => [], inspect}) {
  newStage();
  turnTo(lib);
  const field = openField(fieldKindsOf(lib)[kind], markup, plugins(lib), 'edited');
  jasmine.clock().install().mockDate();
  const events = [];
  for (const name of Object.values(lib.editor.Field.EventType))
    field.listen(name, () => void events.push(name));
  const records = [];
  try {
    for (const [action, ...args] of [['wait'], ...steps]) {
      let failure = null;
      try {
        await ACTIONS[action](field, ...args);
      } catch (error) {
        failure = error;
      }
      records.push({
        step: `${action}(${args.map(fc.stringify)})`,
        failure,
        markup: marked(field),
        contents: field.getCleanContents(),
        events: comparable(events.splice(0)).join(' '),
        state: JSON.stringify(inspect?.(field, lib)),
      });
    }
  } finally {
    field.dispose();
    jasmine.clock().uninstall();
    document.body.replaceChildren();
  }
  return records;
}

function differenceOf(theirs, mine, isSpoilt) {
  for (const [at, record] of theirs.entries()) {
    // What the original leaves behind when it throws, or goes wrong, is no model.
    if (record.failure || isSpoilt?.(record.contents)) return null;
    const where = `After ${record.step} on ${theirs[at - 1]?.markup}`;
    if (mine[at].failure) return `${where}: ${mine[at].failure.stack}`;
    for (const part of ['markup', 'contents', 'events', 'state']) {
      if (record[part] !== mine[at][part])
        return `${where}, the ${part}:\n  ours     ${mine[at][part]}\n  original ${record[part]}`;
    }
  }
  return null;
}

/**
 * Specs for a `*.browser.diff.js` file: one of commands alone, and one with real keys, paste and
 * composition. After each step the markup, the selection, the clean contents and the field's events agree.
 *
 * - `plugins(lib)` makes the plugins. `documents` is the markup to start from.
 * - `commands`: each a name, or `[name, ...args]`. `keys`: Playwright's names. Without one, its spec is left out.
 * - `inspect(field, lib)`: further state that must agree, as JSON.
 * - `isSpoilt(contents)`: whether the original has run into a listed fault, which ends that series.
 * - The kinds of field are taken in turn, for `runs = 12` and `inputRuns = 3` series of `steps = 15`.
 */
export function compareEditors(subject, options) {
  const {documents, runs = 12, inputRuns = 3, steps = 15} = options;
  const kinds = Object.keys(fieldKindsOf(ours));
  const spec = (sentence, usesInput, count) =>
    it(
      `${subject} ${sentence}`,
      async () => {
        const series = fc.array(stepsOf(options, usesInput), {minLength: steps, maxLength: steps});
        const samples = fc.sample(
          fc.noBias(fc.tuple(fc.constantFrom(...documents), series)),
          count,
        );
        for (const [run, [markup, edits]] of samples.entries()) {
          const kind = kinds[run % kinds.length];
          const theirs = await play(original, kind, markup, edits, options);
          const difference = differenceOf(
            theirs,
            await play(ours, kind, markup, edits, options),
            options.isSpoilt,
          );
          expect(!difference).withContext(`In a ${kind}: ${difference}`).toBeTrue();
        }
      },
      TIME_LIMIT,
    );
  if (options.commands) spec('agrees on commands', 0, runs);
  if (options.keys) spec('agrees on real input', 1, inputRuns);
}
