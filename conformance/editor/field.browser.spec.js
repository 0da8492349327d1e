// The three fields, their frames, the protocol of plugins, and ClickToEditWrapper.
import {expectCalls} from '../support/calls.js';
import {compose, marked, paste, press, setMarked, type, useFields} from '../support/editor.js';
import {difference, itUncompiled} from '../support/spec.js';
import {click, eventsOf, expectNothingLeft, itPassesAxe, useStage} from '../support/widgets.js';

const {ClickToEditWrapper, ContentEditableField, Field, Plugin, SeamlessField} = goog.editor;
const {icontent} = goog.editor;
const {EventType} = goog.editor.Field;
const KINDS = {Field, SeamlessField, ContentEditableField};
const stage = useStage();
const open = useFields();

const safe = (html) => goog.html.legacyconversions.safeHtmlFromString(html);
const sheet = (css) => goog.html.legacyconversions.safeStyleSheetFromString(css);

function closed(Kind, markup = '<div id="text">first</div>') {
  return stage.own(new Kind(stage.add(markup).id));
}

function pluginWith(methods, id = 'test') {
  return Object.assign(new Plugin(), {getTrogClassId: () => id}, methods);
}

function withFakeClock() {
  beforeEach(() => jasmine.clock().install().mockDate());
  afterEach(() => jasmine.clock().uninstall());
}

for (const [name, Kind] of Object.entries(KINDS)) {
  describe(`Any field, here a ${name},`, () => {
    withFakeClock();

    it('edits an element, and gives it back with the new contents', () => {
      const field = closed(Kind, '<div id="text" class="note" style="color: red;">first</div>');
      const events = eventsOf(field, [EventType.LOAD, EventType.UNLOAD]);
      field.makeEditable();
      const element = field.getElement();
      expect([field.isLoaded(), element.isContentEditable, element.role]).toEqual([
        true,
        true,
        'textbox',
      ]);
      expect(element.ownerDocument !== document).toBe(Kind === Field);
      expect(field.usesIframe()).toBe(Kind === Field);
      field.setSafeHtml(true, safe('second'));
      field.makeUneditable();
      expect(stage.element.innerHTML).toBe(
        '<div id="text" class="note" style="color: red;"><p>second</p></div>',
      );
      expect([field.isUneditable(), field.getElement(), field.getRange()]).toEqual([
        true,
        null,
        null,
      ]);
      expect(events).toEqual(['load', 'unload']);
      expect(() => field.makeUneditable()).toThrowError(/already uneditable/);
    });

    it('takes keys, paste and composition, and tells of them once they have rested', async () => {
      const field = open(Kind, '<div>a[b]</div>');
      const events = eventsOf(field, [EventType.DELAYEDCHANGE]);
      await type('xy');
      await press('Backspace');
      await compose('k', 'か');
      await paste(field, '<i>it</i><img src="data:," onerror="alert(1)"><script>1</script>');
      expect(field.getCleanContents()).toBe('<div>axか<i>it</i><img src="data:,"></div>');
      expect([field.isModified(), events]).toEqual([true, []]);
      jasmine.clock().tick(250);
      expect([field.isModified(), field.isModified(true), events]).toEqual([
        false,
        true,
        ['delayedchange'],
      ]);
    });

    it('leaves no listener or timer', () =>
      expectNothingLeft(() => {
        const field = new Kind('text');
        field.makeEditable();
        field.dispatchChange();
        field.makeUneditable();
        field.dispose();
      }, '<div id="text">first</div>'));
  });
}

describe('goog.editor.Field', () => {
  withFakeClock();

  it('keeps its settings', () => {
    const field = closed(Field);
    expectCalls(field, [
      ['getHashCode', 'text'],
      ['isFixedHeight', true],
      ['isLoading', false],
      ['getAppWindow', window],
      ['setAppWindow', 'other', undefined],
      ['getAppWindow', 'other'],
      ['getBaseZindex', 0],
      ['setBaseZindex', 5, undefined],
      ['getBaseZindex', 5],
      ['inModalMode', false],
      ['setModalMode', true, undefined],
      ['inModalMode', true],
      ['getCleanContents', 'first'],
    ]);
  });

  it('disposes of its wrappers', () => {
    const field = closed(Field);
    const wrapper = new goog.Disposable();
    field.attachWrapper(wrapper);
    field.dispose();
    expect(wrapper.isDisposed()).toBeTrue();
  });

  it('passes on the commands whose values have changed', () => {
    const field = closed(Field);
    const told = [];
    field.listen(EventType.COMMAND_VALUE_CHANGE, (event) => told.push(event.commands));
    field.dispatchCommandValueChange(['+bold']);
    field.dispatchCommandValueChange();
    expect(told).toEqual([['+bold'], undefined]);
  });

  it('can hold back the events of focus', () => {
    const field = closed(ContentEditableField);
    field.makeEditable();
    const events = eventsOf(field, EventType);
    [EventType.BEFOREFOCUS, EventType.BLUR].forEach((type) => field.stopEvent(type));
    field.focus();
    field.stopEvent(EventType.FOCUS);
    field.getElement().blur();
    field.focus();
    expect(events).toEqual(['focus']);
  });

  itUncompiled('logs its misuse', () => {
    const error = spyOn(goog.log, 'error');
    const field = closed(Field);
    const stranger = pluginWith({}, 'stranger');
    [pluginWith({}), pluginWith({})].forEach((plugin) => field.registerPlugin(plugin));
    field.unregisterPlugin(null);
    field.unregisterPlugin(stranger);
    stranger.enable(field);
    field.isLoading = () => true;
    field.setSafeHtml(false, safe('second'));
    expect(error.calls.allArgs().map(([, message]) => message)).toEqual([
      'Cannot register the same class of plugin twice.',
      "Cannot unregister a plugin that isn't registered.",
      'Trying to enable an unregistered field with this plugin.',
      "Can't set html while loading Trogedit",
    ]);
    expect(field.getCleanContents()).toBe('first');
  });

  it('can discard what was edited, and restore another style', () => {
    const field = closed(Field);
    field.makeEditable();
    field.setSafeHtml(false, safe('second'));
    field.makeUneditable(true);
    expect(field.getCleanContents()).toBe('first');
    field.makeEditable();
    field.setInitialStyle('top: 1px');
    field.makeUneditable();
    expect(field.getOriginalElement().style.top).toBe('1px');
  });

  it('sends a change that is due when events are stopped, unless told to drop it', () => {
    const field = open(Field, 'a');
    const events = eventsOf(field, [EventType.DELAYEDCHANGE]);
    const sentBy = (act) => (act(), jasmine.clock().tick(250), events.splice(0).length);
    expect(sentBy(() => field.manipulateDom(() => {}))).toBe(1);
    expect(sentBy(() => field.manipulateDom(() => {}, true))).toBe(0);
    expect(sentBy(() => (field.handleChange(), field.setSafeHtml(false, null, true)))).toBe(0);
    expect(sentBy(() => (field.handleChange(), field.stopChangeEvents(true, true)))).toBe(1);
    expect(sentBy(() => field.handleChange())).toBe(0);
    field.dispatchChange(true);
    expect(events).toEqual(['delayedchange']);
  });

  it('debounces an event for half a second', () => {
    const field = open(Field, 'a');
    const events = eventsOf(field, [EventType.BEFORECHANGE]);
    field.debounceEvent(EventType.BEFORECHANGE);
    for (const time of [500, 1]) {
      jasmine.clock().tick(time);
      field.dispatchBeforeChange();
    }
    expect(events).toEqual(['beforechange']);
  });

  it('follows the focus and the caret', async () => {
    const field = closed(ContentEditableField, '<div id="text"><p>one</p> <p>two</p></div>');
    field.makeEditable();
    const events = eventsOf(field, EventType);
    field.focusAndPlaceCursorAtStart();
    expect([marked(field), Field.getActiveFieldId()]).toEqual(['<p>|one</p> <p>two</p>', 'text']);
    const saved = field.getRange().saveUsingCarets();
    field.placeCursorAtEnd();
    field.restoreSavedRange(saved);
    expect(marked(field)).toBe('<p>|one</p> <p>two</p>');
    events.length = 0;
    await press('End');
    jasmine.clock().tick(250);
    field.getElement().blur();
    expect(events).toEqual(['beforeselectionchange', 'cvc', 'selectionchange', 'blur']);
    expect([field.isSelectionEditable(), Field.getActiveFieldId()]).toEqual([false, null]);
  });

  it('lets a listener cancel Tab', async () => {
    const field = open(ContentEditableField, 'a');
    const seen = [];
    field.listen(EventType.BEFORETAB, (event) => (seen.push(event.shiftKey), false));
    await press('Shift+Tab');
    expect([seen, document.activeElement]).toEqual([[true], field.getElement()]);
  });

  it('can follow the mouse out of the field, and let clicks on links through', () => {
    const field = closed(ContentEditableField, '<div id="text"><a>link</a></div>');
    field.setUseWindowMouseUp(true);
    field.setFollowLinkInNewWindow(false);
    field.makeEditable();
    const causes = [];
    field.listen(EventType.SELECTIONCHANGE, (event) => causes.push(event.originalType));
    const send = (target, name) =>
      target.dispatchEvent(new MouseEvent(name, {bubbles: true, cancelable: true}));
    const link = field.getElement().firstChild;
    send(document.body, 'mouseup');
    send(link, 'mousedown');
    send(document.body, 'mouseup');
    send(link, 'mousedown');
    send(link, 'dragstart');
    send(document.body, 'mouseup');
    expect([causes, send(link, 'click')]).toEqual([['mouseup'], true]);
    expect(send(open(Field, '<a>link</a>').getElement().firstChild, 'click')).toBeFalse();
  });

  it('calls a listener in the scope that it was given', () => {
    const field = open(Field, 'a');
    const scope = [];
    field.addListener('click', Array.prototype.push, false, scope);
    field.getElement().click();
    expect(scope.map((event) => event.type)).toEqual(['click']);
  });

  it('has hooks for Firefox that do no harm elsewhere', () => {
    for (const Kind of Object.values(KINDS)) {
      const field = open(Kind, 'a');
      field.setupMutationEventHandlersGecko();
      field.turnOnDesignModeGecko();
      expect(field.getEditableDomHelper().getDocument().designMode).toBe(
        Kind === ContentEditableField ? 'off' : 'on',
      );
      document.designMode = 'off';
    }
    const handler = jasmine.createSpy();
    for (const newValue of ['a', 'b']) {
      const native = {originalTarget: {}, prevValue: 'a', newValue};
      open(Field).handleDomAttrChange(handler, {getBrowserEvent: () => native});
    }
    expect(handler).toHaveBeenCalledTimes(1);
  });

  difference(
    'accessibility',
    "An editor's frame and its body take the name of the element that they replace",
    () => open(Field).getElement().ariaLabel,
    {original: null, ours: 'Text'},
  );
});

describe('A field that waits for its frame', () => {
  function waiting() {
    const field = closed(Field);
    field.shouldLoadAsynchronously = () => true;
    field.cssStyles = sheet('body{color:red}');
    return field;
  }

  it("keeps that frame's document", async () => {
    const field = waiting();
    await new Promise((resolve) => (field.listen(EventType.LOAD, resolve), field.makeEditable()));
    expect([field.getCleanContents(), getComputedStyle(field.getElement()).color]).toEqual([
      'first',
      'rgb(255, 0, 0)',
    ]);
  });
});

describe('Cleaning', () => {
  difference(
    'stricter',
    "An editor's getCleanContents loads no image, and runs no handler",
    async () => {
      const hits = async () => Number(await (await fetch('/editor/hits')).text());
      const field = open(ContentEditableField, '<img src="/editor/image">');
      const failure = (image) => new Promise((resolve) => (image.onerror = resolve));
      await failure(field.getElement().firstChild);
      const before = await hits();
      field.getCleanContents();
      await failure(Object.assign(new Image(), {src: '/editor/image?last'}));
      return (await hits()) - before - 1;
    },
    {original: 1, ours: 0},
  );

  it('gives what the markup parses to, and leaves a noscript alone', () => {
    const field = open(ContentEditableField, '<p>a</p>');
    field.getElement().firstChild.append(document.createElement('ul'));
    expect(field.getCleanContents()).toBe('<p>a</p><ul></ul><p></p>');
    const markup = '<noscript><P title="&lt;/noscript></noscript>after';
    expect(open(ContentEditableField, markup).getCleanContents()).toBe(markup);
  });
});

describe('goog.editor.Plugin', () => {
  it('is enabled while its field is editable, and disposed of with it', () => {
    const field = closed(Field);
    const [plugin, kept] = [pluginWith({}), pluginWith({}, 'kept')];
    kept.setAutoDispose(false);
    [plugin, kept].forEach((one) => field.registerPlugin(one));
    expect([plugin.isEnabled(field), plugin.getFieldDomHelper()]).toEqual([false, null]);
    field.makeEditable();
    expect([plugin.isEnabled(field), field.getPluginByClassId('test')]).toEqual([true, plugin]);
    expect([plugin.isSupportedCommand('x'), plugin.saveScrollPosition()()]).toEqual([
      false,
      undefined,
    ]);
    field.dispose();
    expect([plugin.isDisposed(), kept.isDisposed(), kept.isEnabled(field)]).toEqual([
      true,
      false,
      false,
    ]);
  });

  it('sees keys in order, until one takes them', async () => {
    const seen = [];
    const note =
      (name, result) =>
      (event, ...rest) => (event.keyCode !== 17 && seen.push([name, ...rest].join(' ')), result);
    const first = pluginWith({handleKeyDown: note('down'), handleKeyUp: note('up', true)}, 'a');
    const second = pluginWith({
      handleKeyPress: note('press'),
      handleKeyUp: note('never'),
      handleKeyboardShortcut: note('shortcut', true),
    });
    const field = open(Field, 'a|', [first, second]);
    await press('x', 'Control+b', 'Enter');
    expect(seen.join(', ')).toBe(
      'down, press, up, down, shortcut b true, up, down, shortcut \r false, up',
    );
    expect(marked(field)).toBe('ax|');
    field.unregisterPlugin(first);
    expect([field.getPluginByClassId('a'), first.isEnabled(field)]).toEqual([null, false]);
  });

  it('carries out commands amid the events, unless they are silent', () => {
    const plugin = pluginWith({
      isSupportedCommand: (command) => command !== 'other',
      execCommandInternal: (...args) => (events.push('run'), args),
      queryCommandValue: (command) => command.length,
      handleSelectionChange: () => void events.push('plugin'),
    });
    const field = open(Field, 'a|', [plugin]);
    const events = eventsOf(field, EventType);
    expect(field.execCommand('loud', 1)).toEqual(['loud', 1]);
    expect(events.splice(0)).toEqual(['beforechange', 'run', 'cvc', 'selectionchange', 'plugin']);
    plugin.isSilentCommand = () => true;
    field.execCommand('quiet');
    expect(events).toEqual(['delayedchange', 'run']);
    expect(field.execCommand('other')).toBeUndefined();
    plugin.isSupportedCommand = (command) => command === 'abc';
    expect(field.queryCommandValue(['abc', 'other'])).toEqual({abc: 3, other: null});
  });

  it('prepares and cleans the contents, even while disabled', () => {
    const plugin = pluginWith({
      prepareContentsHtml: (html, styles) => ((styles.color = 'red'), `<b>${html}</b>`),
      cleanContentsDom: (copy) => copy.append('!'),
      cleanContentsHtml: (html) => html.toUpperCase(),
    });
    const field = open(Field, 'a', [plugin]);
    plugin.disable(field);
    expect([field.getElement().style.color, field.getCleanContents()]).toEqual([
      'red',
      '<B>A</B>!',
    ]);
    expect(field.getInjectableContents(null, {})).toBe('<b></b>');
  });

  difference(
    'plain-fault',
    'A plugin that unregisters itself in a handler does not make the next one miss the event',
    () => {
      const leaver = pluginWith({handleSelectionChange: () => field.unregisterPlugin(leaver)}, 'a');
      const next = pluginWith({handleSelectionChange: jasmine.createSpy()});
      const field = open(Field, 'a', [leaver, next]);
      field.dispatchSelectionChangeEvent();
      return next.handleSelectionChange.calls.count();
    },
    {original: 0, ours: 1},
  );
});

describe('goog.editor.icontent', () => {
  const {FieldFormatInfo, FieldStyleInfo} = icontent;

  it('spreads a blended frame over the padding around it', () => {
    const wrapper = stage.add('<div style="padding: 1px 2px"><iframe></iframe></div>');
    const frame = wrapper.firstChild;
    const format = new FieldFormatInfo('id', true, true, true, {'font-size': '9px'});
    const style = new FieldStyleInfo(wrapper, 'b{color:red}');
    icontent.writeNormalInitialBlendedIframe(format, '<b>a</b>', style, frame);
    const {body, compatMode, documentElement} = frame.contentDocument;
    expect([frame.style.margin, compatMode, documentElement.style.height]).toEqual([
      '-1px -2px',
      'CSS1Compat',
      '100%',
    ]);
    expect([body.id, body.style.fontSize, getComputedStyle(body.firstChild).color]).toEqual([
      'id',
      '9px',
      'rgb(255, 0, 0)',
    ]);
  });

  difference(
    'stricter',
    "Quotes in a field's id or styles do not end the attributes of its frame's body",
    () => {
      const frame = stage.add('<iframe></iframe>');
      const format = new FieldFormatInfo('a"b', false, false, false, {'font-family': '"A B"'});
      icontent.writeNormalInitialIframe(format, '', null, frame);
      return [frame.contentDocument.body.id, frame.contentDocument.body.style.fontFamily];
    },
    {original: ['a', ''], ours: ['a"b', '"A B"']},
  );

  it('can put every frame in standards mode', () => {
    icontent.forceStandardsModeIframes();
    expect(open(Field).getElement().ownerDocument.compatMode).toBe('CSS1Compat');
  });
});

describe('goog.editor.SeamlessField', () => {
  withFakeClock();

  /** One in a frame, as in Firefox. */
  function framed(style) {
    const field = closed(SeamlessField, `<div id="text" style="width: 200px; ${style}">a</div>`);
    field.usesIframe = () => true;
    field.makeEditable();
    jasmine.clock().tick(0);
    return field;
  }

  it('grows its frame with the contents, from a least height', () => {
    const field = framed('color: red');
    const frame = field.getEditableIframe();
    const events = eventsOf(field, [EventType.IFRAME_RESIZED]);
    expect([field.isFixedHeight(), frame.offsetWidth]).toEqual([false, 200]);
    expect(getComputedStyle(field.getElement()).color).toBe('rgb(255, 0, 0)');
    field.setMinHeight(150);
    expect([frame.offsetHeight, events]).toEqual([150, ['ifrsz']]);
    field.setSafeHtml(false, safe('<div style="height: 300px"></div>'));
    expect(frame.offsetHeight).not.toBeLessThan(300);
    field.makeUneditable();
    expect([frame.isConnected, field.getOriginalElement().style.lineHeight]).toEqual([false, '']);
  });

  it('keeps the height of an element that scrolls, unless that is overridden', () => {
    const field = framed('height: 50px; overflow-y: auto');
    expect([field.isFixedHeight(), field.getEditableIframe().offsetHeight]).toEqual([true, 50]);
    field.overrideFixedHeight(false);
    field.setIframeableCss('b{}');
    expect([field.isFixedHeight(), field.getIframeableCss()]).toEqual([false, 'b{}']);
  });

  it('tells when it loses the focus', () => {
    const field = open(SeamlessField, 'a');
    const events = eventsOf(field, [EventType.BLUR]);
    field.getElement().blur();
    expect(events).toEqual(['blur']);
  });
});

describe('goog.editor.ClickToEditWrapper', () => {
  const loadOf = (field) => new Promise((resolve) => field.listenOnce(EventType.LOAD, resolve));

  it('starts editing with the selection that the mouse made, again and again', async () => {
    const field = closed(Field);
    const wrapper = stage.own(new ClickToEditWrapper(field));
    expect([wrapper.getFieldObject(), wrapper.getOriginalDomHelper().getDocument()]).toEqual([
      field,
      document,
    ]);
    for (const markup of ['o[n]e', '<b>t|wo</b>']) {
      setMarked(wrapper.getElement(), markup);
      wrapper.getElement().dispatchEvent(new MouseEvent('mouseup'));
      await loadOf(field);
      expect(marked(wrapper.getElement())).toBe(markup);
      field.makeUneditable();
    }
  });

  it('does not follow a link that is clicked', async () => {
    const field = closed(SeamlessField, '<div id="text"><a href="#gone">link</a></div>');
    stage.own(new ClickToEditWrapper(field));
    await Promise.all([loadOf(field), click(field.getOriginalElement().firstChild)]);
    expect([location.hash, field.getCleanContents()]).toEqual(['', '<a href="#gone">link</a>']);
  });
});

describe('The fields', () => {
  itPassesAxe('have names', () => Object.values(KINDS).forEach((Kind) => open(Kind, 'a')));
});
