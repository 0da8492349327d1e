import fc from 'fast-check';
import {agree} from '../support/spec.js';

const strokeText = fc.constantFrom(
  'a',
  'b',
  'ctrl+a',
  'shift+b',
  'space',
  'enter',
  'esc',
  'alt+meta+b',
);
const shortcut = fc
  .array(strokeText, {minLength: 1, maxLength: 3})
  .map((strokes) => strokes.join(' '));
const rarely = fc.nat(3).map((number) => !number);
const keyEvent = fc.record({
  keyCode: fc.constantFrom(65, 66, 32, 13, 27, 16),
  key: fc.constantFrom('', '', 'a', 'Shift'),
  ctrlKey: rarely,
  shiftKey: rarely,
});
const TARGETS =
  '<p></p><p></p><input><input type="radio"><button></button><textarea></textarea><p contenteditable></p>';
const OPTIONS = [
  'AlwaysPreventDefault',
  'AllShortcutsAreGlobal',
  'ModifierShortcutsAreGlobal',
  'AllowSpaceKeyOnButtons',
];

describe('goog.ui.KeyboardShortcutHandler', () => {
  agree(
    'reads the same strokes',
    [shortcut.map((text) => text.toUpperCase().replace('+', ' + '))],
    (lib, text) => lib.ui.KeyboardShortcutHandler.parseStringShortcut(text),
  );

  agree(
    'sends the same events for the same keys',
    [
      fc.array(shortcut, {minLength: 4}),
      fc.array(shortcut),
      fc.tuple(...OPTIONS.map(() => fc.boolean())),
      fc.array(fc.tuple(fc.nat(6), keyEvent), {minLength: 30, maxLength: 30}),
    ],
    (lib, added, removed, options, keys) => {
      document.body.innerHTML = TARGETS;
      const handler = new lib.ui.KeyboardShortcutHandler(document);
      const seen = [];
      handler.listen('shortcut', ({identifier}) => void seen.push(identifier));
      OPTIONS.forEach((name, at) => handler[`set${name}`](options[at]));
      for (const text of added) {
        try {
          handler.registerShortcut(text, text);
        } catch (error) {
          seen.push(error.message);
        }
      }
      for (const text of removed) handler.unregisterShortcut(text);
      for (const [at, init] of keys)
        seen.push(
          document.body.children[at].dispatchEvent(
            new KeyboardEvent('keydown', {...init, bubbles: true, cancelable: true}),
          ),
        );
      handler.dispose();
      return seen;
    },
  );
});
