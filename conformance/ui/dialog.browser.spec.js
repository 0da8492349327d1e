import {fakeMouse} from '../fx/pointers.js';
import {useFakeClock} from '../support/clock.js';
import {difference} from '../support/spec.js';
import {DEVICES, drag, eventsOf, itPassesAxe, press, useStage} from '../support/widgets.js';

const STYLE = `<style>.goog-modalpopup, .modal-dialog {position: absolute; width: 200px; height: 100px}
  .goog-modalpopup-bg, .modal-dialog-bg {position: absolute; left: 0; top: 0}
  .modal-dialog-title-close {display: inline-block; width: 15px; height: 15px}</style>`;

const key = (target, type, keyCode) =>
  target.dispatchEvent(new KeyboardEvent(type, {keyCode, bubbles: true, cancelable: true}));

describe('modal popups', () => {
  const stage = useStage();
  const tick = useFakeClock();
  beforeEach(() => stage.add(STYLE));
  const isPageHidden = () => stage.element.ariaHidden === 'true';

  describe('goog.ui.ModalPopup', () => {
    function rendered(useFrame) {
      const popup = stage.own(new goog.ui.ModalPopup(useFrame));
      popup.render();
      return popup;
    }

    it('covers the page, centres itself, and gives the focus back', () => {
      const button = stage.add('<button>b</button>');
      const popup = rendered(true);
      const events = eventsOf(popup, goog.ui.PopupBase.EventType);
      const element = popup.getElement();
      expect([...document.body.children].slice(1)).toEqual([
        popup.getBackgroundIframe(),
        popup.getBackgroundElement(),
        element,
        popup.getTabCatcherElement(),
      ]);
      button.focus();
      popup.setVisible(true);
      expect([element.offsetLeft, element.offsetTop]).toEqual([
        innerWidth / 2 - 100,
        innerHeight / 2 - 50,
      ]);
      expect([
        popup.getBackgroundElement().offsetWidth,
        isPageHidden(),
        document.activeElement,
      ]).toEqual([innerWidth, true, element]);
      popup.setVisible(false);
      expect([isPageHidden(), document.activeElement]).toEqual([false, button]);
      expect(events).toEqual(['beforeshow', 'show', 'beforehide', 'hide']);
    });

    it('refits its mask when the window changes', () => {
      const popup = rendered();
      popup.setVisible(true);
      stage.element.style.height = '3000px';
      dispatchEvent(new Event('resize'));
      expect(popup.getBackgroundElement().offsetHeight).toBe(document.documentElement.scrollHeight);
    });

    it('can cover just its parent, and can decorate a div', () => {
      const parent = stage.add(
        '<div style="position:relative;width:300px;height:140px"><div></div></div>',
      );
      const popup = stage.own(new goog.ui.ModalPopup());
      popup.setCenterInsideParentElement(true);
      expect(popup.canDecorate(document.body)).toBeFalse();
      popup.decorate(parent.firstChild);
      popup.setVisible(true);
      const {offsetLeft, offsetTop} = popup.getElement();
      expect([offsetLeft, offsetTop, popup.getBackgroundElement().offsetHeight]).toEqual([
        50, 20, 140,
      ]);
      expect(() => popup.setCenterInsideParentElement(false)).toThrowError(/already in document/);
    });

    it('waits for its transitions', () => {
      const popup = rendered();
      const element = popup.getElement();
      const mask = popup.getBackgroundElement();
      const {fadeIn, fadeOut} = goog.fx.css3;
      popup.setTransition(
        fadeIn(element, 1),
        fadeOut(element, 1),
        fadeIn(mask, 1),
        fadeOut(mask, 1),
      );
      const events = eventsOf(popup, ['show', 'hide']);
      popup.setVisible(true);
      expect([events, mask.style.opacity]).toEqual([[], '0']);
      popup.setVisible(false);
      expect([events, element.style.display]).toEqual([['show'], '']);
      tick(1001);
      expect([events, element.style.display]).toEqual([['show', 'hide'], 'none']);
    });

    difference(
      'accessibility',
      'A modal popup whose showing is vetoed leaves the page to screen readers',
      () => {
        const popup = rendered();
        popup.listen('beforeshow', () => false);
        popup.setVisible(true);
        return isPageHidden();
      },
      {original: true, ours: false},
    );

    difference(
      'accessibility',
      'A modal popup inside another element hides its siblings from screen readers, not itself',
      () => {
        const [sibling, element] = [stage.add('<p>a</p>'), stage.add('<p>b</p>')];
        new goog.ui.ModalAriaVisibilityHelper(
          element,
          goog.dom.getDomHelper(),
        ).setBackgroundVisibility(true);
        return [isPageHidden(), sibling.ariaHidden];
      },
      {original: [true, null], ours: [false, 'true']},
    );

    function shownInParent() {
      const parent = stage.add('<div style="position:relative;width:300px;height:140px"></div>');
      const popup = stage.own(new goog.ui.ModalPopup());
      popup.setCenterInsideParentElement(true);
      popup.render(parent);
      popup.setVisible(true);
      parent.style.height = '200px';
      return () => [popup.getBackgroundElement().offsetHeight, popup.getElement().offsetTop];
    }

    it("follows its parent's size", () => {
      let notify;
      spyOn(window, 'ResizeObserver').and.callFake(function (callback) {
        notify = callback;
        return {observe() {}, disconnect() {}};
      });
      const measure = shownInParent();
      notify();
      expect(measure()).toEqual([200, 50]);
    });

    it('fits the mask to its parent when the window changes, if there is no ResizeObserver', () => {
      const real = ResizeObserver;
      window.ResizeObserver = undefined;
      try {
        const measure = shownInParent();
        dispatchEvent(new Event('resize'));
        expect(measure()).toEqual([200, 20]);
      } finally {
        window.ResizeObserver = real;
      }
    });

    it('stays if its hiding is vetoed', () => {
      const popup = rendered();
      popup.setVisible(true);
      popup.listenOnce('beforehide', () => false);
      popup.setVisible(false);
      expect([popup.isVisible(), popup.getElement().style.display]).toEqual([true, '']);
    });
  });

  describe('goog.ui.Dialog', () => {
    let dialog, answers;
    beforeEach(() => {
      dialog = stage.own(new goog.ui.Dialog());
      dialog.setTitle('<Title>');
      answers = [];
      dialog.listen(
        goog.ui.Dialog.EventType.SELECT,
        (event) => void answers.push(`${event.key}:${event.caption}`),
      );
    });
    function showWith(markup) {
      dialog.getContentElement().innerHTML = markup;
      dialog.setVisible(true);
      return dialog.getContentElement().firstChild;
    }

    it('has defaults, and keeps its settings', () => {
      for (const [getter, setter, initial, other] of [
        ['getModal', 'setModal', true, false],
        ['getDraggable', 'setDraggable', true, false],
        ['getHasTitleCloseButton', 'setHasTitleCloseButton', true, false],
        ['isEscapeToCancel', 'setEscapeToCancel', true, false],
        ['getDisposeOnHide', 'setDisposeOnHide', false, true],
        ['isAriaDescribedByContent', 'setIsAriaDescribedByContent', false, true],
        ['getPreferredAriaRole', 'setPreferredAriaRole', 'dialog', 'alertdialog'],
        ['getBackgroundElementOpacity', 'setBackgroundElementOpacity', 0.5, 0.25],
      ]) {
        expect(dialog[getter]()).withContext(getter).toBe(initial);
        dialog[setter](other);
        expect(dialog[getter]()).withContext(getter).toBe(other);
      }
      dialog.setTextContent('a');
      const root = dialog.getDialogElement();
      expect([root.role, root.getAttribute('aria-describedby')]).toEqual([
        'alertdialog',
        dialog.getContentElement().id,
      ]);
      expect([
        dialog.getBackgroundElement().isConnected,
        dialog.getTitleCloseElement().style.display,
      ]).toEqual([false, 'none']);
      dialog.setVisible(true);
      dialog.setVisible(false);
      expect(dialog.isDisposed()).toBeTrue();
    });

    it('shows its title and text as text', () => {
      dialog.setTextContent('<a>\nb');
      expect([dialog.getTitle(), dialog.getTitleTextElement().textContent]).toEqual([
        '<Title>',
        '<Title>',
      ]);
      expect([dialog.getContent(), dialog.getContentElement().innerHTML]).toEqual([
        '&lt;a&gt;<br>b',
        '&lt;a&gt;<br>b',
      ]);
      expect(dialog.getSafeHtmlContent()).toBeInstanceOf(goog.html.SafeHtml);
      expect(dialog.getTitleElement().className).toBe(
        `${dialog.getClass()}-title modal-dialog-title-draggable`,
      );
      expect([dialog.getTitleCloseElement().ariaLabel, dialog.getDialogCloseMessage()]).toEqual([
        'Close',
        'Close',
      ]);
      expect(dialog.getButtonElement().innerHTML).toBe(
        '<button name="ok" class="goog-buttonset-default">OK</button><button name="cancel">Cancel</button>',
      );
    });

    it('answers by a button, the cross, Enter and Escape', () => {
      const events = eventsOf(dialog, ['aftershow', 'afterhide']);
      for (const answer of [
        () => dialog.getButtonSet().getButton('ok').click(),
        () => dialog.getTitleCloseElement().click(),
        () => key(dialog.getTitleCloseElement(), 'keypress', 32),
        (input) => key(input, 'keypress', 13),
        (input) => key(input, 'keydown', 27),
      ]) {
        answer(showWith('<input>'));
        expect(events.splice(0)).toEqual(['aftershow', 'afterhide']);
      }
      expect(answers).toEqual([
        'ok:OK',
        'cancel:Cancel',
        'cancel:Cancel',
        'ok:OK',
        'cancel:Cancel',
      ]);
    });

    it('stays on a veto, and leaves keys to the fields that use them', () => {
      key(showWith('<textarea></textarea>'), 'keypress', 13);
      key(showWith('<select></select>'), 'keydown', 27);
      dialog.listen(
        goog.ui.Dialog.SELECT_EVENT,
        (event) => !(event instanceof goog.ui.Dialog.Event),
      );
      key(showWith('<input>'), 'keypress', 13);
      expect([answers, dialog.isVisible()]).toEqual([['ok:OK'], true]);
    });

    difference(
      'accessibility',
      'A `Dialog` leaves Enter to editable content, a `summary` and an `input` that is a button',
      () => {
        for (const markup of [
          '<p contenteditable>a</p>',
          '<summary>a</summary>',
          '<input type="button">',
        ])
          key(showWith(markup), 'keypress', 13);
        return answers.length;
      },
      {original: 3, ours: 0},
    );

    it('keeps Tab inside', async () => {
      showWith('');
      await press('Shift+Tab');
      expect(document.activeElement.name).toBe('cancel');
      await press('Tab');
      tick(0);
      expect(document.activeElement).toBe(dialog.getElement());
    });

    for (const device of DEVICES) {
      it(`is dragged by ${device}, and knows the room around it`, async () => {
        expect(dialog.getSurroundingSpace()).toBeNull();
        dialog.setTrackSurroundingSpace(true);
        showWith('');
        await drag(device, dialog.getTitleElement(), [60, 40]);
        const [x, y] = [innerWidth / 2 - 100, innerHeight / 2 - 50];
        expect(dialog.getSurroundingSpace()).toEqual({
          left: x + 60,
          right: x - 60,
          top: y + 40,
          bottom: y - 40,
        });
      });
    }

    difference(
      'plain-fault',
      "A `Dialog`'s `getSurroundingSpace` allows for scrolling below and to the right too",
      () => {
        stage.element.style.height = '3000px';
        scrollTo(0, 100);
        dialog.setTrackSurroundingSpace(true);
        showWith('');
        const {top, bottom} = dialog.getSurroundingSpace();
        return top - bottom;
      },
      {original: 100, ours: 0},
    );

    const MARKUP = `<div><div class="modal-dialog-title"><b class="modal-dialog-title-text">Mine</b></div>
      <p class="modal-dialog-buttons"><button name="go">Go</button><button name="cancel">Stop</button></p></div>`;

    it('takes its title and buttons from markup, and adds the other parts', () => {
      stage.decorate(dialog, MARKUP);
      const buttons = dialog.getButtonSet();
      expect([dialog.getTitle(), buttons.getDefault(), buttons.get(buttons.getCancel())]).toEqual([
        'Mine',
        'go',
        'Stop',
      ]);
      expect(dialog.getContentElement().className).toBe('modal-dialog-content');
    });

    difference(
      'accessibility',
      "A decorated `Dialog`'s cross is a button with a name, which Tab reaches",
      () => {
        const {role, ariaLabel, tabIndex} = stage.decorate(dialog, MARKUP).getTitleCloseElement();
        return [role, ariaLabel, tabIndex];
      },
      {original: [null, null, -1], ours: ['button', 'Close', 0]},
    );

    itPassesAxe('is accessible', () => {
      stage.add('<button>behind</button>');
      showWith('text');
    });

    describe('ButtonSet', () => {
      const outline = (set) => `${set.getValues()} ${set.getDefault()} ${set.getCancel()}`;

      it('comes in the usual combinations', () => {
        const {ButtonSet} = goog.ui.Dialog;
        expect(
          ['Ok', 'OkCancel', 'YesNo', 'YesNoCancel', 'ContinueSaveCancel'].map((name) =>
            outline(ButtonSet[`create${name}`]()),
          ),
        ).toEqual([
          'OK ok ok',
          'OK,Cancel ok cancel',
          'Yes,No yes no',
          'Yes,No,Cancel no cancel',
          'Continue,Save,Cancel cancel cancel',
        ]);
        expect(outline(ButtonSet.YES_NO)).toBe('Yes,No yes no');
      });

      it('renders, disables and clears its buttons', () => {
        const set = new goog.ui.Dialog.ButtonSet()
          .addButton(goog.ui.Dialog.ButtonSet.DefaultButtons.SAVE)
          .set('x', '<X>');
        set.setDefault('x');
        set.setCancel('save');
        dialog.getDialogElement();
        dialog.setButtonSet(set);
        set.setAllButtonsEnabled(false);
        set.setButtonEnabled('x', true);
        expect([...set.getAllButtons()].map((one) => [one.textContent, one.disabled])).toEqual([
          ['Save', true],
          ['<X>', false],
        ]);
        expect([set.getElement(), set.getDomHelper().getDocument()]).toEqual([
          dialog.getButtonElement(),
          document,
        ]);
        set.clear();
        expect(outline(set)).toBe(' null null');
      });
    });

    it('closes with no answer, by Escape or its cross, if no button cancels', () => {
      dialog.setButtonSet(null);
      key(showWith('<input>'), 'keydown', 27);
      expect(dialog.isVisible()).toBeFalse();
      dialog.setVisible(true);
      key(dialog.getTitleCloseElement(), 'keypress', 13);
      expect([dialog.isVisible(), answers]).toEqual([false, []]);
    });

    it('cannot be dragged out of the window if it is fixed', () => {
      stage.element.style.height = '3000px';
      dialog.getDialogElement().style.position = 'fixed';
      showWith('');
      fakeMouse(dialog.getTitleElement(), 'mousedown');
      fakeMouse(document.body, 'mousemove', 0, 2000);
      fakeMouse(document.body, 'mouseup');
      expect(dialog.getElement().offsetTop).toBe(innerHeight - 100);
    });
  });

  describe('goog.ui.Prompt', () => {
    let prompt, answers;
    beforeEach(() => {
      answers = [];
      prompt = stage.own(new goog.ui.Prompt('Name', '<Who>?', (text) => answers.push(text), 'me'));
    });

    it('hands over the text, or null, after it has closed', () => {
      prompt.setVisible(true);
      const input = prompt.getInputElement();
      expect([input.labels[0].textContent, input.value, input.selectionEnd]).toEqual([
        '<Who>?',
        'me',
        2,
      ]);
      key(input, 'keypress', 13);
      expect(answers).toEqual([]);
      prompt.setDefaultValue('you');
      prompt.setVisible(true);
      key(input, 'keydown', 27);
      tick(1);
      expect([answers, input.value]).toEqual([['me', null], 'you']);
    });

    it('can have a larger field, which a function may change', () => {
      prompt.setRows(3);
      prompt.setCols(9);
      prompt.setInputDecoratorFn((input) => (input.title = 'seen'));
      prompt.setVisible(true);
      prompt.setRows(4);
      const {tagName, rows, cols, title} = prompt.getInputElement();
      expect([tagName, rows, cols, title, prompt.getRows(), prompt.getCols()]).toEqual([
        'TEXTAREA',
        4,
        9,
        'seen',
        4,
        9,
      ]);
      expect(() => prompt.setRows(1)).toThrowError(/already rendered/);
    });

    function isOkAfter(type) {
      prompt.setValidationFunction((text) => text.length > 2);
      prompt.setVisible(true);
      const ok = prompt.getButtonSet().getButton('ok');
      expect(ok.disabled).toBeTrue();
      prompt.getInputElement().value = 'long';
      prompt.getInputElement().dispatchEvent(new Event(type));
      return !ok.disabled;
    }

    it('enables OK only for valid text', () => expect(isOkAfter('keyup')).toBeTrue());

    difference(
      'accessibility',
      'A `Prompt` validates text that is pasted or dictated at once',
      () => isOkAfter('input'),
      {
        original: false,
        ours: true,
      },
    );

    itPassesAxe('is accessible', () => prompt.setVisible(true));
  });
});
