import fc from 'fast-check';
import {compareWidgets} from '../support/widgets.js';
import {newSpellCheck} from './spelling.js';

const TEXT = 'ax b, cx x\n\nb axe ax.';
const markAt = (index) => [...document.querySelectorAll('span[id]')].at(index);

const steps = {
  calls: {resume: [], ignoreWord: [fc.constantFrom('ax', 'x')]},
  actions: {
    check: [({widget}) => void (widget.isVisible() || (widget.check(), jasmine.clock().tick(200)))],
    replace: [
      ({widget}, index, word) => {
        const mark = markAt(index);
        if (mark) widget.replaceWord(mark, mark.textContent, word);
      },
      fc.nat(3),
      fc.constantFrom('b', 'cx', 'new'),
    ],
  },
  ignore: ['getDomHelper'],
  runs: 8,
  steps: 12,
};

describe('the spell checkers', () => {
  compareWidgets('goog.ui.RichTextSpellChecker', {
    markup: `<div contenteditable>${TEXT}<b>dx <i>b</i></b><p class="no">ex</p></div>`,
    create({lib, stage, watch}) {
      const checker = watch(new lib.ui.RichTextSpellChecker(newSpellCheck(lib)));
      checker.registerDisposable(checker.getSpellCheck());
      checker.setExcludeMarker('no');
      checker.decorate(stage.firstChild);
      return checker;
    },
    ...steps,
  });

  compareWidgets('goog.ui.PlainTextSpellChecker', {
    markup: `<textarea>${TEXT}</textarea>`,
    create({lib, stage}) {
      const checker = new lib.ui.PlainTextSpellChecker(newSpellCheck(lib));
      checker.registerDisposable(checker.getSpellCheck());
      checker.markCorrected = true;
      checker.decorate(stage.firstChild);
      // The original cannot be disposed of while it is correcting.
      const {dispose} = checker;
      checker.dispose = () =>
        checker.isDisposed() || (checker.resume(), dispose.call(checker), undefined);
      return checker;
    },
    ...steps,
  });
});
