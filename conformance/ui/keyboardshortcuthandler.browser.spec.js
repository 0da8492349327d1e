import {expectCalls} from '../support/calls.js';
import {useFakeClock} from '../support/clock.js';
import {difference, itUncompiled, itWithAsserts} from '../support/spec.js';
import {withUserAgent} from '../support/user-agent.js';
import {expectNothingLeft, press, useStage} from '../support/widgets.js';

const {KeyboardEventData, KeyboardShortcutHandler, SyntheticKeyboardEvent} = goog.ui;
const {CTRL, NONE, SHIFT} = KeyboardShortcutHandler.Modifiers;
const stage = useStage();

function handlerOf(...shortcuts) {
  const handler = stage.own(new KeyboardShortcutHandler(document));
  const heard = [];
  for (const shortcut of shortcuts) handler.registerShortcut(shortcut, shortcut);
  handler.listen('shortcut', ({identifier}) => void heard.push(identifier));
  return {handler, heard};
}

/** Tells whether the event was left uncancelled. */
const send = (keyCode, {target = document.body, type = 'keydown', ...more} = {}) =>
  target.dispatchEvent(
    new KeyboardEvent(type, {keyCode, bubbles: true, cancelable: true, composed: true, ...more}),
  );

describe('goog.ui.KeyboardShortcutHandler', () => {
  const tick = useFakeClock();

  it('reads shortcuts from text', () => {
    expect(KeyboardShortcutHandler.parseStringShortcut('Ctrl + shift+A  f1')).toEqual([
      {key: 'a', keyCode: 65, modifiers: CTRL | SHIFT},
      {key: 'f1', keyCode: 112, modifiers: NONE},
    ]);
    expect(KeyboardShortcutHandler.getKeyCode('semicolon')).toBe(186);
  });

  itWithAsserts('refuses unknown keys, and modifiers alone', () => {
    expect(() => handlerOf('ctrl+nope')).toThrowError(
      /Key name not found in goog.events.KeyNames: nope/,
    );
    expect(() => handlerOf('ctrl')).toThrowError(/A non-modifier key is needed/);
  });

  it('registers text, codes and arrays alike, and refuses conflicts', () => {
    const {handler} = handlerOf('g i');
    handler.registerShortcut('save', 83, CTRL);
    expectCalls(handler, [
      ['isShortcutRegistered', 'ctrl+s', true],
      ['isShortcutRegistered', [71, NONE, 73], true],
      ['isShortcutRegistered', 'g', false],
      ['unregisterShortcut', 'g', undefined],
      ['isShortcutRegistered', 'g i', true],
    ]);
    expect(() => handler.registerShortcut('x', 'ctrl+s a')).toThrowError(
      'Keyboard shortcut conflicts with existing shortcut: save',
    );
    handler.unregisterShortcut('g i');
    expect(() => handler.registerShortcut('go', 'g')).not.toThrow();
  });

  it('follows a sequence of real keys, while they come promptly', async () => {
    const {handler, heard} = handlerOf('g shift+i', 'x');
    handler.listen(handler.getEventType('x'), ({type, target}) => void heard.push(type, target));
    await press('g', 'Shift+I', 'g', 'x', 'g');
    tick(1500);
    await press('Shift+I');
    expect(heard).toEqual(['g shift+i', 'x', 'shortcut_x', document.body]);
  });

  it('leaves fields the keys that they need', () => {
    const {handler, heard} = handlerOf('a', 'ctrl+a', 'space', 'enter', 'esc');
    const taken = (markup) => {
      const target = stage.add(markup);
      for (const code of [65, 32, 13, 27]) send(code, {target});
      send(65, {target, ctrlKey: true});
      return heard.splice(0).join();
    };
    expect(
      ['<input>', '<textarea></textarea>', '<button></button>', '<p contenteditable></p>'].map(
        taken,
      ),
    ).toEqual(['enter,esc,ctrl+a', 'esc,ctrl+a', 'a,enter,esc,ctrl+a', 'esc']);
    handler.setGlobalKeys([65]);
    handler.setAllowSpaceKeyOnButtons(true);
    handler.setModifierShortcutsAreGlobal(false);
    expect([taken('<select></select>'), taken('<button></button>')]).toEqual([
      'a,ctrl+a',
      'a,space,enter,esc,ctrl+a',
    ]);
    handler.setAllShortcutsAreGlobal(true);
    expect(taken('<input>')).toBe('a,space,enter,esc,ctrl+a');
    expectCalls(handler, [
      ['getGlobalKeys', ['65']],
      ['getAllShortcutsAreGlobal', true],
      ['getModifierShortcutsAreGlobal', false],
    ]);
  });

  it('sees a field inside a shadow tree', () => {
    const {heard} = handlerOf('a');
    send(65, {
      target: stage
        .add('<div></div>')
        .attachShadow({mode: 'open'})
        .appendChild(document.createElement('input')),
    });
    expect(heard).toEqual([]);
  });

  it('cancels the key always, or when a listener asks', () => {
    const {handler} = handlerOf('a');
    expect([send(65), send(66)]).toEqual([false, true]);
    handler.setAlwaysPreventDefault(false);
    handler.setAlwaysStopPropagation(true);
    expect(send(65)).toBeTrue();
    handler.listen('shortcut_a', () => false);
    expect([
      send(65),
      handler.getAlwaysPreventDefault(),
      handler.getAlwaysStopPropagation(),
    ]).toEqual([false, false, true]);
  });

  itUncompiled('on Windows, waits to see whether Control with Alt types a character', () => {
    withUserAgent({WINDOWS: true}, () => {
      const {heard} = handlerOf('ctrl+alt+e');
      for (const type of ['keydown', 'keypress', 'keyup', 'keydown'])
        send(69, {type, ctrlKey: true, altKey: true});
      expect(heard).toEqual([]);
      send(69, {type: 'keyup', ctrlKey: true, altKey: true});
      expect(heard).toEqual(['ctrl+alt+e']);
    });
  });

  it('takes made-up events', () => {
    const source = new goog.events.EventTarget();
    const handler = stage.own(new KeyboardShortcutHandler(source));
    handler.registerShortcut('all', 'ctrl+a');
    const cancel = jasmine.createSpy();
    for (const make of ['createKeyDown', 'createKeyPress', 'createKeyUp'])
      source.dispatchEvent(
        SyntheticKeyboardEvent[make](65, false, false, true, false, document.body, cancel, fail),
      );
    expect(cancel).toHaveBeenCalledTimes(1);
  });

  itWithAsserts('refuses the data of an event that lacks a modifier or a target', () => {
    const {AssertionError} = goog.asserts;
    expect(() =>
      SyntheticKeyboardEvent.createKeyDown(
        65,
        false,
        false,
        false,
        undefined,
        document.body,
        fail,
        fail,
      ),
    ).toThrow(jasmine.any(AssertionError));
    const unsent = new goog.events.BrowserEvent(new KeyboardEvent('keydown'));
    unsent.target = null;
    expect(() => KeyboardEventData.fromBrowserEvent(unsent)).toThrow(jasmine.any(AssertionError));
  });

  it('has a builder for the data of an event', () => {
    const [cancel, stop] = [() => 1, () => 2];
    const builder = new KeyboardEventData.Builder()
      .keyCode(65)
      .key('a')
      .shiftKey(true)
      .altKey(false)
      .ctrlKey(true)
      .metaKey(false);
    const data = builder
      .target(document.body)
      .rootTarget(document)
      .preventDefaultFn(cancel)
      .stopPropagationFn(stop)
      .build();
    expectCalls(data, [
      ['getKeyCode', 65],
      ['getKey', 'a'],
      ['getShiftKey', true],
      ['getAltKey', false],
      ['getCtrlKey', true],
      ['getMetaKey', false],
      ['getTarget', document.body],
      ['getRootTarget', document],
      ['getPreventDefaultFn', cancel],
      ['getStopPropagationFn', stop],
    ]);
  });

  it('stops listening when it is disposed of', () =>
    expectNothingLeft(() => new KeyboardShortcutHandler(document).dispose()));

  difference(
    'plain-fault',
    'A keyboard shortcut that has been unregistered, in any form, no longer fires, and a longer one does not count as registered',
    () => {
      const {handler, heard} = handlerOf('a', 'b');
      const isLongerRegistered = handler.isShortcutRegistered('x a');
      handler.unregisterShortcut(65);
      send(65, {key: 'a'});
      send(67);
      handler.unregisterAll();
      send(66);
      return [heard, isLongerRegistered];
    },
    {original: [['a', 'b'], true], ours: [[], false]},
  );

  difference(
    'plain-fault',
    'The text of a keyboard shortcut may start with a space',
    () => goog.ui.KeyboardShortcutHandler.parseStringShortcut(' g i').map(({key}) => key),
    {original: [], ours: ['g', 'i']},
  );

  itUncompiled('in Firefox, cancels the release of a Space that was a shortcut', () => {
    withUserAgent({GECKO: true}, () => {
      handlerOf('space');
      send(32);
      expect([send(32, {type: 'keyup'}), send(32, {type: 'keyup'})]).toEqual([false, true]);
    });
  });
});
