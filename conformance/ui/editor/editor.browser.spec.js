import {difference, itOnOneOfOurs, itUncompiled} from '../../support/spec.js';
import {
  click,
  eventsOf,
  itPassesAxe,
  press,
  seriousViolations,
  useStage,
} from '../../support/widgets.js';

const stage = useStage();
const byId = (id) => document.getElementById(id);
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const textsOf = (selector, root) => all(selector, root).map((one) => one.textContent);
const HOSTILE = '<img src=x onerror=alert(1)>';

describe('goog.ui.editor.AbstractDialog', () => {
  function dialogOf(build, answer = () => new goog.events.Event('ok')) {
    class Own extends goog.ui.editor.AbstractDialog {
      createDialogControl() {
        return build(new goog.ui.editor.AbstractDialog.Builder(this)).build();
      }
      createOkEvent(cause) {
        return answer(cause);
      }
    }
    const dialog = stage.own(new Own(goog.dom.getDomHelper()));
    return [dialog, eventsOf(dialog, goog.ui.editor.AbstractDialog.EventType)];
  }

  it('is built at the first show, with OK and Cancel unless it is given buttons', () => {
    const [dialog, heard] = dialogOf((builder) =>
      builder.setTitle(HOSTILE).addClassName('mine').setContent(document.createElement('hr')),
    );
    dialog.hide();
    expect([dialog.isOpen(), all('.tr-dialog')]).toEqual([false, []]);
    dialog.show();
    expect(textsOf('.tr-dialog.mine .modal-dialog-title-text')).toEqual([HOSTILE]);
    expect(all('.modal-dialog-content > hr')).toHaveSize(1);
    expect(textsOf('button')).toEqual(['OK', 'Cancel']);
    dialog.getOkButtonElement().click();
    dialog.show();
    dialog.getCancelButtonElement().click();
    expect(heard).toEqual(['ok', 'afterhide', 'cancel', 'afterhide']);
  });

  it('stays open if there is no answer, or a listener or an action vetoes', () => {
    let answer = null;
    const [dialog] = dialogOf(
      (builder) =>
        builder
          .addOkButton('Go')
          .addCancelButton('Stop')
          .addButton('Help', () => false, 'help'),
      () => answer,
    );
    dialog.show();
    expect(textsOf('button')).toEqual(['Go', 'Stop', 'Help']);
    dialog.processOkAndClose();
    dialog.getButtonElement('help').click();
    answer = new goog.events.Event('ok');
    dialog.listenOnce('ok', () => false);
    dialog.processOkAndClose();
    expect(dialog.isOpen()).toBeTrue();
    dialog.processOkAndClose();
    expect(dialog.isOpen()).toBeFalse();
  });

  it('leaves the building and the answer to a subclass', () => {
    const dialog = new goog.ui.editor.AbstractDialog(goog.dom.getDomHelper());
    expect(() => dialog.show()).toThrowError(/abstract/);
    expect(() => dialog.processOkAndClose()).toThrowError(/abstract/);
  });

  it('announces that it closes when it is disposed of', () => {
    const [dialog, heard] = dialogOf((builder) => builder);
    dialog.show();
    dialog.dispose();
    expect([heard, all('.tr-dialog')]).toEqual([['afterhide'], []]);
  });
});

describe('goog.ui.editor.TabPane', () => {
  it('shows the page of the tab whose radio button is checked', () => {
    const pane = new goog.ui.editor.TabPane(goog.dom.getDomHelper(), 'Kind');
    for (const id of ['a', 'b'])
      pane.addTab(id, id, `Tip ${id}`, 'kinds', document.createElement('p'));
    stage.render(pane);
    const state = () => [
      pane.getCurrentTabId(),
      ...all('input').map((radio) => radio.checked),
      ...all('p').map((page) => page.style.display),
    ];
    pane.setSelectedTabId('b');
    expect(state()).toEqual(['b', false, true, 'none', '']);
    all('input')[0].click();
    expect(state()).toEqual(['a', true, false, '', 'none']);
    expect([textsOf('.tr-tabpane .tr-tabpane-caption'), all('p')[1].id]).toEqual([
      ['Kind'],
      'b-tab',
    ]);
  });
});

describe('goog.ui.editor.Bubble', () => {
  function bubbleAt(top) {
    const target = stage.add(
      `<a style="position:fixed;left:50px;top:${top}px;height:20px">link</a>`,
    );
    stage.add('<style>.tr_bubble {position:absolute; height:40px}</style>');
    const bubble = stage.own(new goog.ui.editor.Bubble(stage.element, 7));
    const add = (type, prefersTop) =>
      bubble.addPanel(type, type, target, (content) => content.append('…'), prefersTop);
    return [bubble, add, bubble.getContainerElement()];
  }

  it('shows while it has panels, which it sorts by type', () => {
    const [bubble, add, box] = bubbleAt(100);
    const heard = eventsOf(bubble, ['hide']);
    const ids = [add('b'), add('c'), add('a')];
    expect(textsOf('.tr_multi_bubble .tr_bubble_panel_title')).toEqual(['a:', 'b:', 'c:']);
    expect([bubble.hasPanelOfType('c'), bubble.hasPanelOfType('d'), box.style.zIndex]).toEqual([
      true,
      false,
      '7',
    ]);
    ids.slice(1).forEach((id) => bubble.removePanel(id));
    expect([bubble.isVisible(), box.className, heard]).toEqual([true, 'tr_bubble', []]);
    bubble.removePanel(ids[0]);
    expect([bubble.isVisible(), heard]).toEqual([false, ['hide']]);
  });

  it('goes under its target, or above if it prefers that or has no room', () => {
    const topOf = (top, prefersTop) => {
      const [, add, box] = bubbleAt(top);
      add('a', prefersTop);
      return box.getBoundingClientRect().top - top;
    };
    expect([topOf(100), topOf(100, true), topOf(innerHeight - 30), topOf(10, true)]).toEqual([
      22, -42, -42, 22,
    ]);
  });

  it('closes by its cross, and then drops its panels and listeners', () => {
    const [bubble, add] = bubbleAt(100);
    bubble.setAutoHide(false);
    add('a');
    bubble.getContentElement().lastChild.click();
    expect([
      bubble.isVisible(),
      bubble.hasPanelOfType('a'),
      bubble.getEventHandler().getListenerCount(),
    ]).toEqual([false, false, 0]);
  });

  difference(
    'accessibility',
    "The cross of the editor's `Bubble` and the radio buttons of its `TabPane` have names.",
    () => {
      const pane = new goog.ui.editor.TabPane(goog.dom.getDomHelper());
      pane.addTab('a', 'First', '', 'kinds', document.createElement('p'));
      stage.render(pane);
      bubbleAt(0);
      return all('.tr_bubble_closebox, input').map((one) => one.ariaLabel);
    },
    {original: [null, null], ours: ['First', 'Close']},
  );
});

describe('goog.ui.editor.LinkDialog', () => {
  const [TEXT, WEB, EMAIL] = ['text', 'onweb-tab-input', 'email-tab-input'].map(
    (id) => `linkdialog-${id}`,
  );
  function open(markup, isNew, setUp) {
    const link = new goog.editor.Link(stage.add(markup), isNew);
    const dialog = stage.own(new goog.ui.editor.LinkDialog(goog.dom.getDomHelper(), link));
    setUp?.(dialog);
    dialog.show();
    return dialog;
  }
  function enter(id, value) {
    byId(id).value = value;
    byId(id).dispatchEvent(new Event('input'));
  }
  function answerOf(dialog) {
    let answer;
    dialog.listen('ok', (event) => void (answer = event));
    document.querySelector('[name=ok]').click();
    dialog.dispose();
    return [answer.linkText, answer.linkUrl, answer.openInNewWindow, answer.noFollow];
  }

  it("starts on the tab that suits a link's address, or the text of a new one", () => {
    const start = (markup, isNew) => {
      const dialog = open(markup, isNew);
      const {id, value} = document.activeElement;
      dialog.dispose();
      return [id, value];
    };
    expect(start('<a href="/x">a</a>', false)).toEqual([WEB, '/x']);
    expect(start('<a href="mailto:a@b.org">a</a>', false)).toEqual([EMAIL, 'a@b.org']);
    expect(start('<a>a@b.org</a>', true)).toEqual([EMAIL, 'a@b.org']);
    expect(start('<a>b.org</a>', true)).toEqual([WEB, 'b.org']);
    expect(start('<a>some words</a>', true)).toEqual([WEB, '']);
  });

  it('gives an address the scheme that it lacks', () => {
    const urlFor = (typed) => {
      const dialog = open('<a>some words</a>', true);
      enter(WEB, typed);
      return answerOf(dialog)[1];
    };
    expect(['b.org', 'ftp://b.org', 'a@b.org'].map(urlFor)).toEqual([
      'http://b.org',
      'ftp://b.org',
      'mailto:a@b.org',
    ]);
  });

  it('copies the address into an empty text, until the user changes that', () => {
    const dialog = open('<a></a>', true, (one) => one.focusTextToDisplayOnOpenIfEmpty());
    expect(document.activeElement.id).toBe(TEXT);
    enter(WEB, 'b.org');
    expect(byId(TEXT).value).toBe('b.org');
    enter(TEXT, HOSTILE);
    enter(WEB, 'c.org');
    expect(answerOf(dialog)).toEqual([HOSTILE, 'http://c.org', false, false]);

    const plain = open('<a></a>', true, (one) => one.setAutogenFeatureEnabled(false));
    plain.setTextToDisplayVisible(false);
    enter(WEB, 'b.org');
    expect([byId(TEXT).value, byId(TEXT).offsetParent]).toEqual(['', null]);
  });

  it('copies the address again once the user has emptied the text', () => {
    open('<a href="/x">a</a>', false);
    enter(TEXT, '');
    enter(WEB, 'b.org');
    expect(byId(TEXT).value).toBe('b.org');
  });

  it('needs an address for OK, and warns of a doubtful e-mail address', () => {
    const {getEmailExplanationSafeHtml} = goog.ui.editor.messages;
    open('<a href="mailto:">a</a>', false, (one) =>
      one.setEmailWarning(getEmailExplanationSafeHtml()),
    );
    const stateFor = (typed) => {
      enter(EMAIL, typed);
      return [all('[name=ok]')[0].disabled, byId('linkdialog-email-warning').style.visibility];
    };
    expect(['', 'a@', 'a@b.org'].map(stateFor)).toEqual([
      [true, 'hidden'],
      [false, 'visible'],
      [false, 'hidden'],
    ]);
    expect(textsOf('.tr-link-dialog-explanation-text b')).toEqual([
      'Not sure what to put in the box?',
      'Be careful.',
    ]);
  });

  it("has checkboxes that start from a link's target and rel", () => {
    const offer = (dialog) => (dialog.showOpenLinkInNewWindow(true), dialog.showRelNoFollow());
    expect(answerOf(open('<a href="/" rel="me NoFollow">a</a>', false, offer))).toEqual([
      'a',
      'http:///',
      false,
      true,
    ]);
    expect(answerOf(open('<a>b.org</a>', true, offer))).toEqual([
      'b.org',
      'http://b.org',
      true,
      false,
    ]);
    const {hasNoFollow, removeNoFollow} = goog.ui.editor.LinkDialog;
    expect([hasNoFollow('nofollower'), removeNoFollow('a nofollow b')]).toEqual([false, 'a  b']);
  });

  it('opens an address to be tested, unless that is vetoed, and never a script', async () => {
    const opened = spyOn(window, 'open').and.returnValue({opener: window});
    const dialog = open(
      '<a></a>',
      true,
      (one) => (one.setStopReferrerLeaks(true), one.setStopTabNabbing(true)),
    );
    dialog.listenOnce('beforetestlink', ({url}) => url !== 'http://vetoed.invalid');
    for (const address of ['vetoed.invalid', 'fine.invalid', 'javascript:alert(1)']) {
      enter(WEB, address);
      all('.goog-link-button')[0].focus();
      await press('Enter');
    }
    expect(opened.calls.allArgs()).toEqual(
      ['http://fine.invalid', 'about:invalid#zClosurez'].map((url) => [
        url,
        '_blank',
        jasmine.stringMatching(/^width=/),
      ]),
    );
    expect(opened.calls.first().returnValue.opener).toBeNull();
  });

  it('works by keys alone', async () => {
    const dialog = open('<a>some words</a>', true);
    const answers = [];
    dialog.listen('ok', ({linkUrl}) => void answers.push(linkUrl));
    await press('Shift+Tab', 'ArrowDown', 'a', 'Enter');
    expect(answers).toEqual(['mailto:a']);
  });

  itOnOneOfOurs(
    "has no serious violation but the original's radio buttons inside tabs [axe]",
    async () => {
      open(
        '<a href="/">a</a>',
        false,
        (one) => (one.showOpenLinkInNewWindow(true), one.showRelNoFollow()),
      );
      expect((await seriousViolations()).map((line) => line.split(':')[0])).toEqual([
        'nested-interactive',
        'nested-interactive',
      ]);
    },
  );
});

describe('goog.ui.editor.ToolbarFactory', () => {
  const factory = () => goog.ui.editor.ToolbarFactory;

  it('converts fonts and sizes', () => {
    expect(['"Comic Sans", serif', 'ARIAL'].map((font) => factory().getPrimaryFont(font))).toEqual([
      'comic sans',
      'arial',
    ]);
    expect([0, 1, 3, 7, 8].map((size) => factory().getPxFromLegacySize(size))).toEqual([
      10, 10, 16, 48, 10,
    ]);
    expect([10, 16, 17].map((pixels) => factory().getLegacySizeFromPx(pixels))).toEqual([1, 3, -1]);
  });

  it('makes buttons whose captions and tooltips stay text', () => {
    const makers = [
      'makeButton',
      'makeToggleButton',
      'makeMenuButton',
      'makeColorMenuButton',
      'makeSelectButton',
    ];
    const buttons = makers.map((name) => factory()[name](name, HOSTILE, HOSTILE, 'one two'));
    const toolbar = stage.own(factory().makeToolbar(buttons, stage.element, true));
    expect(all('[title]').map((one) => [one.id, one.title, one.textContent.trim()])).toEqual(
      makers.map((name) => [name, HOSTILE, HOSTILE]),
    );
    expect([
      all('.one.two').length,
      all('img'),
      toolbar.isFocusable(),
      buttons[0].isRightToLeft(),
    ]).toEqual([5, [], false, true]);
  });

  it('fills lists with options that show their font', () => {
    const select = stage.own(factory().makeSelectButton('s', '', ''));
    factory().addFonts(select, [{caption: 'A', value: 'Georgia,serif'}]);
    factory().addFontSizes(select, [{caption: 'B', value: 5}]);
    factory().addFormatOptions(select, [{caption: 'C', command: goog.dom.TagName.H1}]);
    const [font, size, format] = [0, 1, 2].map((at) => select.getItemAt(at));
    expect([font.getId(), font.getContentElement().style.fontFamily]).toEqual([
      'georgia',
      'Georgia, serif',
    ]);
    expect([size.getValue(), size.getContentElement().style.fontSize]).toEqual([5, '24px']);
    expect([format.getId(), format.getCaption()]).toEqual(['H1', 'C']);
  });
});

describe('goog.ui.editor.DefaultToolbar', () => {
  const defaults = () => goog.ui.editor.DefaultToolbar;
  const toolbarOf = (...items) => stage.own(defaults().makeToolbar(items, stage.element));

  it('has default buttons for each direction, and leaves out unknown commands', () => {
    const idsOf = (toolbar) => stage.own(toolbar).getChildIds();
    expect(idsOf(defaults().makeDefaultToolbar(stage.element))).toEqual(defaults().DEFAULT_BUTTONS);
    expect(idsOf(defaults().makeDefaultToolbar(stage.add('<p dir=rtl>')))).toEqual(
      defaults().DEFAULT_BUTTONS_RTL,
    );
    const own = goog.ui.editor.ToolbarFactory.makeButton('own', '', 'Own');
    expect(toolbarOf('+bold', 'unknown', own).getChildIds()).toEqual(['+bold', 'own']);
  });

  it('puts the fonts of the locale first', () => {
    defaults().setLocale('zh_TW');
    const select = stage.own(defaults().makeBuiltInToolbarButton('+fontName'));
    defaults().setLocale('en-us');
    expect(select.getMenu().getChildIds().slice(0, 3)).toEqual(['pmingliu', 'mingliu', 'arial']);
  });

  itUncompiled('makes its lists through the public functions', () => {
    const spies = ['addDefaultFonts', 'addDefaultFontSizes', 'addDefaultFormatOptions'].map(
      (name) => spyOn(defaults(), name).and.callThrough(),
    );
    toolbarOf('+fontName', '+fontSize', '+formatBlock');
    expect(spies.map((spy) => spy.calls.count())).toEqual([1, 1, 1]);
  });

  difference(
    'plain-fault',
    "A second toolbar of the editor does not repeat the first one's element ids.",
    () => {
      for (const toolbar of [
        toolbarOf('+bold', '+formatBlock'),
        toolbarOf('+bold', '+formatBlock'),
      ])
        toolbar.getChild('+formatBlock').setOpen(true);
      const ids = all('[id]').map(({id}) => id);
      return ids.length - new Set(ids).size;
    },
    {original: 6, ours: 0},
  );

  itPassesAxe('has buttons with names', () => {
    const toolbar = stage.own(defaults().makeDefaultToolbar(stage.element));
    for (const id of ['+fontName', '+fontSize']) toolbar.getChild(id).setSelectedIndex(0);
  });
});

describe('goog.ui.editor.ToolbarController', () => {
  function controllerOf(...items) {
    const field = Object.assign(new goog.events.EventTarget(), {
      isSelectionEditable: () => true,
      queryCommandValue: jasmine.createSpy().and.returnValue({'+bold': true}),
      execCommand: jasmine.createSpy(),
    });
    const toolbar = goog.ui.editor.DefaultToolbar.makeToolbar(items, stage.element);
    return [stage.own(new goog.ui.editor.ToolbarController(field, toolbar)), field, toolbar];
  }

  it("runs a button's command with its value", async () => {
    const [controller, field, toolbar] = controllerOf('+link', '+fontSize');
    await click(byId('+link'));
    await click(byId('+fontSize'));
    await click(all('.goog-option')[3]);
    expect(field.execCommand.calls.allArgs()).toEqual([
      ['+link', undefined],
      ['+fontSize', 6],
    ]);
    toolbar.getChild('+fontSize').setOpen(true);
    controller.blur();
    expect([toolbar.getOpenItem(), controller.getField(), controller.getToolbar()]).toEqual([
      null,
      field,
      toolbar,
    ]);
  });

  it('asks for the queryable commands, unless it is disabled or that is vetoed', () => {
    const own = goog.ui.editor.ToolbarFactory.makeButton('own', '', 'Own');
    const [controller, field, toolbar] = controllerOf(
      '+bold',
      '+indent',
      Object.assign(own, {queryable: true}),
    );
    field.dispatchEvent('cvc');
    field.dispatchEvent({type: 'cvc', commands: ['+undo']});
    controller.getHandler().listenOnce(controller, 'change', () => false);
    field.dispatchEvent('cvc');
    controller.setEnabled(false);
    controller.setVisible(false);
    field.dispatchEvent('cvc');
    expect(field.queryCommandValue.calls.allArgs()).toEqual([[['+bold', 'own']], [['+undo']]]);
    expect([
      toolbar.getChild('+bold').isChecked(),
      controller.isEnabled(),
      controller.isVisible(),
    ]).toEqual([true, false, false]);
  });

  it('keeps the buttons as they are if the field cannot answer', () => {
    const [, field, toolbar] = controllerOf('+bold');
    field.dispatchEvent('cvc');
    field.queryCommandValue.and.throwError('No selection');
    field.dispatchEvent('cvc');
    expect(toolbar.getChild('+bold').isChecked()).toBeTrue();
  });

  it('shows each kind of value', () => {
    const own = goog.ui.editor.ToolbarFactory.makeButton('own', '', 'Own');
    own.updateFromValue = (value) => own.setCaption(value);
    const state = {
      '+undo': false,
      'rtl': true,
      '+fontName': '"Courier New", monospace',
      '+fontSize': '18px',
      '+formatBlock': 'H3',
      '+foreColor': '#ff0000',
    };
    const [controller, , toolbar] = controllerOf(...Object.keys(state), own);
    controller.updateToolbarFromState({...state, own: 'Mine', unknown: 1});
    expect(textsOf('.goog-toolbar-select .goog-toolbar-menu-button-caption')).toEqual([
      'Courier New',
      'Large',
      'Subheading',
    ]);
    expect([
      toolbar.getChild('+undo').isEnabled(),
      toolbar.getChild('+foreColor').getValue(),
      own.getCaption(),
    ]).toEqual([false, '#ff0000', 'Mine']);
    expect(toolbar.getElement()).toHaveClass('tr-rtl-mode');
  });
});
