import fc from 'fast-check';
import {compareWidgets} from '../../support/widgets.js';

const flag = fc.boolean();
const ADDRESSES = fc.constantFrom('', ' ', 'b.org', 'a@b.org', 'a@', 'ftp://b.org', 'some words');
const LINKS = {
  'a new, empty link': ['<a></a>', true],
  'a new link that reads as an address': ['<a>b.org</a>', true],
  'an old link that shows its address': ['<a href="b.org" target="_blank">b.org</a>', false],
  'an old e-mail link': ['<a href="mailto:a@b.org" rel="nofollow">some words</a>', false],
};

describe('goog.ui.editor.LinkDialog', () => {
  for (const [subject, [markup, isNew]] of Object.entries(LINKS))
    compareWidgets(subject, {
      markup,
      create(scene) {
        const {lib, stage, watch} = scene;
        const dialog = watch(
          new lib.ui.editor.LinkDialog(
            lib.dom.getDomHelper(),
            new lib.editor.Link(stage.firstChild, isNew),
          ),
        );
        dialog.showOpenLinkInNewWindow(true);
        dialog.showRelNoFollow();
        dialog.setEmailWarning(lib.ui.editor.messages.getEmailExplanationSafeHtml());
        dialog.listen(
          'ok',
          (event) =>
            void (scene.answer = [
              event.linkText,
              event.linkUrl,
              event.openInNewWindow,
              event.noFollow,
            ]),
        );
        dialog.show();
        return dialog;
      },
      calls: {
        'show processOkAndClose': [],
        'setAutogenFeatureEnabled setTextToDisplayVisible': [flag],
      },
      actions: Object.fromEntries([
        ...['text', 'onweb-tab-input', 'email-tab-input'].map((id) => [
          id,
          [
            (_scene, value) =>
              Object.assign(document.getElementById(`linkdialog-${id}`), {value}).dispatchEvent(
                new Event('input'),
              ),
            ADDRESSES,
          ],
        ]),
        [
          'click',
          [
            ({widget}, at) =>
              widget.isOpen() &&
              document.querySelectorAll('[type=radio], [type=checkbox], button')[at].click(),
            fc.nat(5),
          ],
        ],
      ]),
      inspect: ({answer}) => answer,
      runs: 5,
    });
});

describe('goog.ui.editor.Bubble', () => {
  compareWidgets('one over nested targets', {
    markup: `<style>.tr_bubble {position: absolute}</style><p style="margin-top: 9px">a <a>b</a></p>
      <p style="margin: 300px" dir="rtl">c <a>d</a></p><p style="position: fixed; bottom: 0"><a>e</a></p>`,
    create: ({lib, stage}) => new lib.ui.editor.Bubble(stage, 3),
    calls: {hasPanelOfType: [fc.constantFrom('a', 'b')], isVisible: []},
    actions: {
      add: [
        (scene, type, at, prefersTop) => {
          // Each library's own ids start at a random number.
          const {createUniqueString} = scene.lib.string;
          scene.lib.string.createUniqueString = () =>
            `panel${(scene.count = (scene.count ?? 0) + 1)}`;
          const target = document.querySelectorAll('p, a')[at];
          scene.widget.addPanel(
            type,
            type,
            target,
            (content) => content.append(`${at}`),
            prefersTop,
          );
          scene.lib.string.createUniqueString = createUniqueString;
        },
        fc.constantFrom('a', 'b', 'c'),
        fc.nat(5),
        flag,
      ],
      remove: [
        ({widget}) =>
          widget.isVisible() && widget.removePanel(document.querySelector('.tr_bubble_panel').id),
      ],
      close: [() => document.querySelector('.tr_bubble_closebox').click()],
    },
    runs: 8,
  });
});

describe('goog.ui.editor.ToolbarController', () => {
  const COMMANDS = Object.values(original.editor.Command);
  const VALUES = fc.constantFrom(true, false, '', 'H2', 'p', '2', '32px', 'Georgia, serif', '#00f');
  compareWidgets('one with every built-in button', {
    create(scene) {
      const {lib, stage} = scene;
      const field = new lib.events.EventTarget();
      field.execCommand = (command, value) => (scene.ran = [command, String(value)]);
      return new lib.ui.editor.ToolbarController(
        field,
        lib.ui.editor.DefaultToolbar.makeToolbar(COMMANDS, stage),
      );
    },
    calls: {'setEnabled setVisible': [flag], blur: []},
    actions: {
      update: [
        ({widget}, value) =>
          widget.updateToolbarFromState(Object.fromEntries(COMMANDS.map((one) => [one, value]))),
        VALUES,
      ],
      act: [
        ({widget}, at) => widget.getToolbar().getChildAt(at).dispatchEvent('action'),
        fc.nat(27),
      ],
      open: [
        ({widget}, id) => widget.getToolbar().getChild(id).setOpen(true),
        fc.constantFrom('+fontName', '+fontSize', '+formatBlock'),
      ],
    },
    inspect: ({ran}) => ran,
    runs: 3,
    steps: 15,
  });
});
