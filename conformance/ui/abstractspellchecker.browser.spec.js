import {useFakeClock} from '../support/clock.js';
import {difference} from '../support/spec.js';
import {eventsOf, expectNothingLeft, useStage} from '../support/widgets.js';
import {newSpellCheck} from './spelling.js';

const {AbstractSpellChecker, PlainTextSpellChecker, RichTextSpellChecker} = goog.ui;
const {VALID} = goog.spell.SpellCheck.WordStatus;
const [LEFT, RIGHT, DOWN] = [37, 39, 40];

const textsOf = (nodes) => [...nodes].map((node) => node.textContent);
const marksIn = (root) => [...root.querySelectorAll('span[id]')];
const key = (target, keyCode, ctrlKey = true) =>
  target.dispatchEvent(new KeyboardEvent('keydown', {keyCode, ctrlKey, bubbles: true}));

function itemsOf(checker) {
  const items = [];
  checker.getMenu().forEachChild((item) => item.isVisible() && items.push(item));
  return items;
}
const captionsOf = (checker) => itemsOf(checker).map((item) => item.getCaption());
const choose = (checker, caption) =>
  itemsOf(checker)
    .find((item) => item.getCaption() === caption)
    .dispatchEvent('action');

describe('goog.ui.PlainTextSpellChecker', () => {
  const tick = useFakeClock();
  const stage = useStage();
  const atWork = [];
  // The original cannot be disposed of while it is correcting.
  afterEach(() =>
    atWork.splice(0).forEach((checker) => (checker.getMenu().hide(), checker.resume())),
  );
  function check(text, prepare) {
    const checker = stage.render(new PlainTextSpellChecker(newSpellCheck(goog)));
    atWork.push(checker);
    const area = checker.getElement();
    area.value = text;
    prepare?.(checker);
    checker.check();
    tick(100);
    return {checker, area, pane: area.nextSibling};
  }

  it('shows the text with the wrong words marked, and gives it back corrected', () => {
    const {checker, area, pane} = check('a bxc\n<i> dx');
    const heard = eventsOf(checker, ['change']);
    expect([checker.isVisible(), area.style.display, pane.className, pane.title]).toEqual([
      true,
      'none',
      'goog-spellcheck-correctionpane',
      'Spell Checker',
    ]);
    expect(textsOf(pane.querySelectorAll('.goog-spellcheck-invalidword'))).toEqual(['bxc', 'dx']);
    marksIn(pane)[0].click();
    expect(captionsOf(checker)).toEqual(['bc', '', 'Ignore']);
    choose(checker, 'bc');
    tick(100);
    expect([textsOf(marksIn(pane)), heard.length]).toEqual([['dx'], 2]);
    checker.resume();
    expect([area.value, area.readOnly, pane.style.display]).toEqual([
      'a bc\n<i> dx',
      false,
      'none',
    ]);
  });

  it('ignores a word everywhere', () => {
    const {checker, pane} = check('x ax x');
    marksIn(pane)[0].click();
    expect(captionsOf(checker)[0]).toBe('No Suggestions');
    choose(checker, 'Ignore');
    expect(marksIn(pane).map((mark) => !!mark.className)).toEqual([false, true, false]);
  });

  it('can keep corrected words marked, and let them be edited', () => {
    const {checker, area, pane} = check('ax b', (one) => (one.markCorrected = true));
    const [mark] = marksIn(pane);
    checker.replaceWord(mark, 'ax', 'b');
    expect([mark.className, mark.getAttribute('g-spell-original')]).toEqual([
      'goog-spellcheck-correctedword',
      'ax',
    ]);
    checker.showSuggestionsMenu(mark);
    expect(captionsOf(checker)).toEqual(['a', '', 'Edit Word']);
    choose(checker, 'Edit Word');
    document.activeElement.value = 'typed';
    checker.resume();
    expect(area.value).toBe('typed b');
  });

  it('goes from word to word by keyboard, and opens the menu', () => {
    const {checker, pane} = check('ax b cx');
    const visited = [RIGHT, RIGHT, RIGHT, LEFT].map(
      (code) => (key(pane, code), document.activeElement),
    );
    expect(textsOf(visited)).toEqual(['ax', 'cx', 'cx', 'ax']);
    key(pane, DOWN, false);
    expect([checker.getMenu().isVisible(), captionsOf(checker)[0]]).toEqual([true, 'a']);
  });

  it('marks a long text in batches, apart from what is excluded, and is ready once', () => {
    const text = `${'a bx '.repeat(700)}[cx] dx`;
    let heard;
    const {checker, area, pane} = check(text, (one) => {
      one.setExcludeMarker(/\[.*?]/g);
      heard = eventsOf(one.getSpellCheck(), ['ready']);
    });
    tick(200);
    expect([marksIn(pane).length, heard.length]).toEqual([701, 1]);
    checker.resume();
    expect(area.value).toBe(text);
  });

  difference(
    'plain-fault',
    '`goog.ui.PlainTextSpellChecker` keeps the text after a line separator (U+2028).',
    () => {
      const {checker, area} = check('a\u2028b');
      checker.resume();
      return area.value;
    },
    {original: 'a', ours: 'a\u2028b'},
  );

  difference(
    'plain-fault',
    '`goog.ui.PlainTextSpellChecker` opens its menu at the word when the page is scrolled.',
    () => {
      stage.element.style.padding = '2000px 0';
      const {checker, pane} = check('ax');
      const showAt = spyOn(checker.getMenu(), 'showAt');
      pane.scrollIntoView();
      key(pane, RIGHT);
      key(pane, DOWN, false);
      return showAt.calls.argsFor(0)[1] < innerHeight;
    },
    {original: false, ours: true},
  );

  difference(
    'plain-fault',
    'A spell checker that is disposed of at work gives the text back, and leaves nothing behind.',
    async () => {
      const area = stage.add('<textarea>ax</textarea>');
      const checker = new PlainTextSpellChecker(newSpellCheck(goog));
      checker.decorate(area);
      checker.check();
      tick(100);
      try {
        checker.dispose();
      } catch {
        // What it has left is the result.
      }
      return [area.style.display, area.readOnly, document.querySelectorAll('.goog-menu').length];
    },
    {original: ['none', true, 1], ours: ['', false, 0]},
  );

  difference(
    'plain-fault',
    '`goog.ui.PlainTextSpellChecker` takes an excluding pattern that lacks the `g` flag, which hung the original.',
    () => {
      const pattern = /bx/;
      const exec = spyOn(pattern, 'exec').and.callFake((text) =>
        exec.calls.count() > 9 ? null : RegExp.prototype.exec.call(pattern, text),
      );
      const {checker, area} = check('a bx', (one) => one.setExcludeMarker(pattern));
      checker.resume();
      return area.value === 'a bx';
    },
    {original: false, ours: true},
  );

  difference(
    'plain-fault',
    'After `setSpellCheck`, a spell checker follows the verdicts of the new `SpellCheck`.',
    () => {
      const {checker, pane} = check('ax', (one) => one.setHandler(newSpellCheck(goog)));
      checker.getSpellCheck().setWordStatus('ax', VALID);
      return marksIn(pane).length;
    },
    {original: 1, ours: 0},
  );
});

describe('goog.ui.RichTextSpellChecker', () => {
  const tick = useFakeClock();
  const stage = useStage();
  function check(markup, excluded = null) {
    const checker = stage.decorate(
      new RichTextSpellChecker(newSpellCheck(goog)),
      `<div contenteditable>${markup}</div>`,
    );
    checker.setExcludeMarker(excluded);
    checker.check();
    tick(300);
    return {checker, root: checker.getElement()};
  }

  it('marks words in place, also after an edit, and restores the markup', () => {
    const markup =
      'a bx <b>cx</b><i class="quote">dx</i><u class="code">ex</u><s class="code">fx</s>';
    const {checker, root} = check(markup, ['quote', 'U.code']);
    expect(textsOf(marksIn(root))).toEqual(['bx', 'cx', 'fx']);
    expect([marksIn(root)[0].className, marksIn(root)[0].style.background]).toEqual([
      'goog-spellcheck-word',
      'yellow',
    ]);
    checker.check();
    expect(textsOf(marksIn(root))).toEqual(['bx', 'cx', 'fx']);
    checker.resume();
    expect([root.innerHTML, root.childNodes.length]).toEqual([markup, 5]);
    expect(() => new RichTextSpellChecker(newSpellCheck(goog)).render()).toThrowError(
      /not supported/,
    );
  });

  it('corrects from the menu, by mouse or by keyboard', () => {
    const {checker, root} = check('ax bx a b.');
    marksIn(root)[1].click();
    choose(checker, 'b');
    key(root, RIGHT);
    expect(getSelection().anchorNode.textContent).toBe('ax');
    key(root, DOWN, false);
    choose(checker, 'a');
    expect(root.innerHTML).toBe('a b a b.');
  });

  it('marks a long text in batches', () => {
    const text = 'a bx '.repeat(1100);
    const {root} = check(`${text}<b>cx</b>`);
    expect([marksIn(root).length, root.textContent]).toEqual([1101, `${text}cx`]);
  });

  it("works in a frame's body, and places its menu in the outer page", () => {
    const frame = stage.add('<iframe style="margin: 200px"></iframe>');
    const {body} = frame.contentDocument;
    body.textContent = 'ax';
    const checker = stage.own(new RichTextSpellChecker(newSpellCheck(goog)));
    checker.decorate(frame);
    checker.check();
    tick(100);
    const showAt = spyOn(checker.getMenu(), 'showAt');
    marksIn(body)[0].click();
    expect(checker.isEditorIframe()).toBeTruthy();
    expect(showAt.calls.argsFor(0)[0]).toBeGreaterThan(200);
    checker.dispose();
  });

  it('leaves nothing behind', () =>
    expectNothingLeft((element) => {
      const checker = new RichTextSpellChecker(newSpellCheck(goog));
      checker.decorate(element.firstChild);
      checker.check();
      tick(100);
      checker.dispose();
    }, '<p>ax</p>'));

  difference(
    'plain-fault',
    '`goog.ui.RichTextSpellChecker` loses no text when it is disposed of between batches.',
    () => {
      const root = stage.add(`<p>${'a '.repeat(1100)}</p>`);
      const spellCheck = newSpellCheck(goog);
      spellCheck.setWordStatus('a', VALID);
      const checker = new RichTextSpellChecker(spellCheck);
      checker.decorate(root);
      checker.check();
      checker.dispose();
      return root.textContent.length;
    },
    {original: 0, ours: 2200},
  );
});

describe('goog.ui.AbstractSpellChecker', () => {
  it('leaves the markup to subclasses, and keeps its steps in order', () => {
    const checker = new AbstractSpellChecker(newSpellCheck(goog));
    expect(() => checker.getElementProperties(VALID)).toThrowError(/abstract/);
    expect(() => checker.processWord()).toThrowError(/Need to override/);
    expect(() => checker.processRange()).toThrowError(/Need to override/);
    expect(() => checker.processTextAsync(document, '')).toThrowError(/Not in async mode/);
    checker.initializeAsyncMode();
    expect(() => checker.initializeAsyncMode()).toThrowError(/already in progress/);
    expect(() => checker.continueAsyncProcessing()).toThrowError(/not started/);
  });
});
