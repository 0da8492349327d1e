// UndoRedo, its manager and its steps.
import fc from 'fast-check';
import {compose, marked, paste, press, type, useFields} from '../../support/editor.js';
import {difference} from '../../support/spec.js';
import {eventsOf, useStage} from '../../support/widgets.js';

const {ContentEditableField, Field, SeamlessField} = goog.editor;
const {BasicTextFormatter, EnterHandler, UndoRedo, UndoRedoManager, UndoRedoState} =
  goog.editor.plugins;
const {EventType} = goog.editor.plugins.UndoRedoManager;
const {UNDO, REDO} = UndoRedo.COMMAND;
useStage();
const open = useFields();

describe('goog.editor.plugins.UndoRedoManager', () => {
  let log;
  let manager;
  const stepNamed = (name, isAsynchronous = false) =>
    Object.assign(new UndoRedoState(isAsynchronous), {
      name,
      undo: () => log.push(`undo ${name}`),
      redo: () => log.push(`redo ${name}`),
      equals: (other) => other.name === name,
    });
  beforeEach(() => ([log, manager] = [[], new UndoRedoManager()]));

  it('keeps the last steps, and forgets what could be redone at a new one', () => {
    manager.setMaxUndoDepth(2);
    for (const name of 'abcc') manager.addState(stepNamed(name));
    for (const act of ['undo', 'undo', 'undo', 'redo']) manager[act]();
    expect([log, manager.undoPeek().name, manager.redoPeek().name]).toEqual([
      ['undo c', 'undo b', 'redo b'],
      'b',
      'c',
    ]);
    manager.addState(stepNamed('d'));
    expect([manager.hasUndoState(), manager.hasRedoState()]).toEqual([true, false]);
  });

  it('tells of each step, and of what becomes possible', () => {
    const events = eventsOf(manager, EventType);
    manager.listen(EventType.BEFORE_UNDO, ({state}) => state.name !== 'b');
    for (const name of 'ab') manager.addState(stepNamed(name));
    manager.undo();
    manager.clearHistory();
    expect([log, events.join(' ')]).toEqual([
      [],
      'state_added state_change state_added before_undo state_change state_change',
    ]);
  });

  /** What has been undone of a, b and c once the slow c has finished, if `vetoed` is cancelled. */
  function undoneWith(vetoed) {
    const slow = stepNamed('c', true);
    manager.listen(EventType.BEFORE_UNDO, ({state}) => state.name !== vetoed);
    [stepNamed('a'), stepNamed('b'), slow].forEach((step) => manager.addState(step));
    while (manager.hasUndoState()) manager.undo();
    expect(log).toEqual(['undo c']);
    slow.dispatchEvent(UndoRedoState.ACTION_COMPLETED);
    return log;
  }

  it('waits for an asynchronous step', () => {
    expect(undoneWith(null)).toEqual(['undo c', 'undo b', 'undo a']);
  });

  difference(
    'plain-fault',
    'An UndoRedoManager goes on with the waiting steps after one is cancelled',
    () => undoneWith('b'),
    {original: ['undo c'], ours: ['undo c', 'undo a']},
  );

  it('leaves the actions of a step to its subclass', () => {
    for (const name of ['undo', 'redo', 'equals'])
      expect(() => new UndoRedoState(false)[name]()).toThrow();
  });
});

describe('goog.editor.plugins.UndoRedo', () => {
  beforeEach(() => jasmine.clock().install().mockDate());
  afterEach(() => jasmine.clock().uninstall());

  const rest = () => jasmine.clock().tick(250);

  /** The clean contents after each time that the command is possible. */
  function contentsThrough(field, command) {
    const seen = [];
    while (field.queryCommandValue(command)) {
      field.execCommand(command);
      rest();
      seen.push(field.getCleanContents());
    }
    return seen;
  }

  it('takes two steps for equal only if they start and end alike', () => {
    const manager = new UndoRedoManager();
    const field = open(ContentEditableField, 'a|', [new UndoRedo(manager)]);
    const [toB, , toBAgain, , toC] = [...'babac'].map((text) => {
      field.manipulateDom(() => (field.getElement().textContent = text));
      rest();
      return manager.undoPeek();
    });
    expect([toB.equals(toBAgain), toB.equals(toC)]).toEqual([true, false]);
  });

  for (const [name, Kind] of Object.entries({Field, SeamlessField, ContentEditableField})) {
    it(`undoes every seeded edit of a ${name} back to the first text, and redoes them to the last`, async () => {
      const plugins = [new BasicTextFormatter(), new EnterHandler(), new UndoRedo()];
      const field = open(Kind, '<div>one [two] three</div>', plugins);
      const edits = [
        () => type('x'),
        () => press('Enter'),
        () => press('Backspace'),
        () => press('Shift+Home', 'Control+b'),
        () => compose('k', 'か'),
        () => paste(field, '<p>a</p><p><i>b</i></p>'),
        () => field.execCommand('+insertOrderedList'),
      ];
      const [order] = fc.sample(fc.shuffledSubarray(edits, {minLength: edits.length}), 1);
      for (const edit of order) {
        await edit();
        rest();
      }
      const last = field.getCleanContents();
      expect(contentsThrough(field, UNDO).at(-1)).toBe('<div>one two three</div>');
      expect(contentsThrough(field, REDO).at(-1)).toBe(last);
    });
  }

  it('has shortcuts, restores the selection, and tells toolbars', async () => {
    const field = open(Field, 'a[b]c', [new UndoRedo()]);
    const told = [];
    field.listen('cvc', ({commands}) => void (commands && told.push(commands)));
    await type('xy');
    rest();
    expect(told).toEqual([[REDO, UNDO]]);
    const seen = [];
    for (const key of ['Control+z', 'Control+y', 'Control+z', 'Control+Shift+z']) {
      await press(key);
      rest();
      seen.push(marked(field));
    }
    expect(seen).toEqual(['a[b]c', 'axy|c', 'a[b]c', 'axy|c']);
  });

  it('shares a history, which it can limit, clear and start anew', () => {
    const manager = new UndoRedoManager();
    const plugin = new UndoRedo(manager);
    const field = open(Field, 'a|', [plugin]);
    const append = (text) => (field.manipulateDom(() => field.getElement().append(text)), rest());
    plugin.setMaxUndoDepth(2);
    [...'bcd'].forEach(append);
    expect([manager.undoPeek().getUndoContent(), manager.undoPeek().getRedoContent()]).toEqual([
      'abc',
      'abcd',
    ]);
    expect(contentsThrough(field, UNDO)).toEqual(['abc', 'ab']);
    plugin.clearHistory();
    field.getElement().append('!');
    plugin.refreshCurrentState(field);
    append('e');
    expect(contentsThrough(field, UNDO)).toEqual(['ab!']);
    field.unregisterPlugin(plugin);
    expect(plugin.isEnabled(field)).toBeFalse();
  });

  difference(
    'plain-fault',
    'Undo takes back what was typed a moment ago, and not the step before it',
    async () => {
      const field = open(Field, 'a|', [new UndoRedo()]);
      await type('b');
      rest();
      await type('c');
      await press('Control+z');
      rest();
      return [field.getCleanContents(), ...contentsThrough(field, REDO)];
    },
    {original: ['a'], ours: ['ab', 'abc']},
  );

  difference(
    'plain-fault',
    'What is typed or composed just after an undo is a step of its own, and is not lost',
    async () => {
      const results = [];
      for (const enter of [type, (text) => compose('k', text)]) {
        const field = open(Field, 'a|', [new UndoRedo()]);
        await type('b');
        rest();
        await press('Control+z');
        await enter('c');
        rest();
        contentsThrough(field, UNDO);
        results.push(contentsThrough(field, REDO).at(-1));
      }
      return results;
    },
    {original: ['ab', 'ab'], ours: ['ac', 'ac']},
  );
});
