import fc from 'fast-check';
import {compareWidgets} from '../support/widgets.js';

const flag = fc.boolean();
const STYLE = `<style>.modal-dialog {position: absolute; width: 200px}
  .modal-dialog-bg {position: absolute; left: 0; top: 0}
  .modal-dialog-title-close {display: inline-block; width: 15px; height: 15px}</style>`;

const DIALOG = {
  calls: {
    'setVisible setVisible setModal setDraggable setHasTitleCloseButton setEscapeToCancel': [flag],
    'setTitle setTextContent': [fc.constantFrom('', 'a', '<i>\nb')],
    setBackgroundElementOpacity: [fc.constantFrom(0, 0.3)],
    'reposition getTitle getContent getTitleElement': [],
  },
  actions: {
    setButtons: [
      ({lib, widget}, name) => widget.setButtonSet(name && lib.ui.Dialog.ButtonSet[name]()),
      fc.constantFrom(null, 'createOk', 'createYesNoCancel'),
    ],
    veto: [({widget}) => void widget.listenOnce('dialogselect', () => false)],
    show: [({widget}) => widget.setVisible(true)],
  },
};

describe('goog.ui.Dialog', () => {
  compareWidgets('a rendered one', {
    ...DIALOG,
    markup: `${STYLE}<button>behind</button>`,
    create: ({lib}) => new lib.ui.Dialog(undefined, true),
    runs: 10,
  });

  compareWidgets('one that comes back', {
    markup: `${STYLE}<button>behind</button>`,
    create({lib, watch}) {
      const dialog = watch(new lib.ui.Dialog());
      dialog.setTitle('Title');
      dialog.getContentElement().append(document.createElement('input'));
      dialog.setVisible(true);
      dialog.listen('afterhide', () => dialog.isDisposed() || dialog.setVisible(true));
      return dialog;
    },
    actions: {veto: DIALOG.actions.veto},
    runs: 1,
    input: {
      targets: '.modal-dialog :is(button, span, input)',
      keys: ['Enter', 'Escape', 'Tab', 'Shift+Tab', 'Space'],
      drags: true,
    },
  });
});

describe('goog.ui.Prompt', () => {
  compareWidgets('one', {
    markup: STYLE,
    create: ({lib}) => new lib.ui.Prompt('Title', 'a\nb', () => {}, 'text'),
    calls: {
      setVisible: [flag],
      'setRows setCols': [fc.constantFrom(1, 3)],
      setDefaultValue: [fc.constant('c')],
    },
    runs: 5,
    steps: 10,
  });
});
