import {expectCalls} from '../../support/calls.js';
import {useFakeClock} from '../../support/clock.js';
import {difference} from '../../support/spec.js';
import {click, eventsOf, itPassesAxe, press, useStage} from '../../support/widgets.js';

const {ArrayMatcher, AutoComplete, CachingMatcher, InputHandler, Renderer, RenderOptions} =
  goog.ui.ac;
const {Remote, RemoteArrayMatcher, RichInputHandler, RichRemote, RichRemoteArrayMatcher} =
  goog.ui.ac;
const stage = useStage();
const FRUIT = ['Apple', 'Apricot', 'Crab apple', 'Pineapple', '<b>Plum</b>'];

const newField = () => stage.add('<input aria-label="Fruit">');
const rowTexts = () => [...document.querySelectorAll('.ac-row')].map((row) => row.textContent);

/** Gives the field the focus and a text, and has that noticed. */
function type(completer, field, text) {
  field.focus();
  field.value = text;
  completer.update();
}

function simple(text, multi) {
  const field = newField();
  const completer = stage.own(goog.ui.ac.createSimpleAutoComplete(FRUIT, field, multi));
  type(completer, field, text);
  return {completer, field, handler: completer.getSelectionHandler()};
}

describe('goog.ui.ac.ArrayMatcher', () => {
  it('finds the starts of words, and failing that similar rows', () => {
    const matcher = new ArrayMatcher(null);
    matcher.setRows(FRUIT);
    expectCalls(matcher, [
      ['getPrefixMatches', 'ap', 9, ['Apple', 'Apricot', 'Crab apple']],
      ['getPrefixMatches', 'ap', 1, ['Apple']],
      ['getPrefixMatches', '', 9, []],
      ['getSimilarRows', 'pple', 2, ['Apple', 'Crab apple']],
    ]);
    const handler = jasmine.createSpy();
    matcher.requestMatchingRows('ricot', 1, handler);
    expect(handler).toHaveBeenCalledOnceWith('ricot', ['Apricot']);
  });

  it('lets a word start anywhere in a script that has no spaces', () => {
    expect(ArrayMatcher.getPrefixMatchesForRows('京', 9, ['東京'])).toEqual(['東京']);
  });

  difference(
    'plain-fault',
    'goog.ui.ac takes letters outside ASCII for part of a word, when it matches and when it marks',
    () => {
      const renderer = stage.own(new Renderer());
      return [
        new ArrayMatcher(['résumé', 'summer'], true).getPrefixMatches('sum', 5),
        renderer.renderRowHtml({data: 'une école'}, 'éc').innerHTML,
      ];
    },
    {
      original: [['résumé', 'summer'], 'une école'],
      ours: [['summer'], 'une <b class="ac-highlighted">éc</b>ole'],
    },
  );
});

describe('goog.ui.ac.AutoComplete', () => {
  const tick = useFakeClock();

  it('shows the matches as text, with the first highlighted', () => {
    const {completer, field} = simple('pl');
    expect(rowTexts()).toEqual(['<b>Plum</b>']);
    expectCalls(completer, [
      ['isOpen', true],
      ['hasHighlight', true],
      ['getToken', 'pl'],
      ['getTarget', field],
      ['getHighlightedId', 0],
      ['getRowCount', 1],
      ['getSuggestion', 0, '<b>Plum</b>'],
      ['getAllSuggestions', ['<b>Plum</b>']],
    ]);
    expect(completer.getMatcher()).toBeInstanceOf(ArrayMatcher);
    expect(field.getAttribute('aria-owns')).toBe(completer.getRenderer().getElement().id);
  });

  it('moves the highlight past disabled rows, and stops, wraps or lets go at the ends', () => {
    const {completer} = simple('ap');
    completer.getMatcher().isRowDisabled = (row) => row === 'Apricot';
    expectCalls(completer, [
      ['hiliteIndex', 1, false],
      ['hiliteNext', true],
      ['getHighlightedId', 2],
      ['hiliteNext', false],
      ['setWrap', true, undefined],
      ['hiliteNext', true],
      ['getHighlightedId', 0],
      ['setAllowFreeSelect', true, undefined],
      ['hilitePrev', false],
      ['getHighlightedId', -1],
    ]);
  });

  it('writes the chosen row, closes, and says which it was', () => {
    const {completer, field} = simple('x, apr', true);
    const heard = eventsOf(completer, AutoComplete.EventType);
    completer.listen('update', ({row, index}) => heard.push(row, index));
    expect(completer.selectHilited()).toBeTrue();
    expect(field.value).toBe('x, Apricot, ');
    expect(heard).toEqual(['suggestionsupdate', 'dismiss', 'update', 'Apricot', 0]);
  });

  it('follows its options, and those of the matcher', () => {
    const {completer, field} = simple('');
    completer.setMaxMatches(2);
    completer.setAutoHilite(false);
    type(completer, field, 'ap');
    expect([rowTexts(), completer.hasHighlight()]).toEqual([['Apple', 'Apricot'], false]);
    const options = new RenderOptions();
    options.setAutoHilite(true);
    completer.renderRows(['a', 'b'], options);
    completer.hiliteNext();
    completer.renderRows(['c', 'd'], true);
    completer.setTriggerSuggestionsOnUpdate(true);
    completer.selectHilited();
    expect([field.value, completer.getToken()]).toEqual(['d', 'd']);
  });

  it('closes a moment after the blur, unless that is cancelled', () => {
    const {completer, field} = simple('ap');
    tick(10);
    completer.dismissOnDelay();
    completer.cancelDelayedDismiss();
    tick(100);
    field.blur();
    tick(99);
    expect(completer.isOpen()).toBeTrue();
    tick(1);
    expect(completer.isOpen()).toBeFalse();
  });

  it('takes further fields, with anchors of their own, and other parts', () => {
    const {completer} = simple('');
    const [field, anchor] = [newField(), stage.add('<p>Here</p>')];
    completer.attachInputWithAnchor(field, anchor);
    completer.setMatcher(new ArrayMatcher(['one']));
    completer.setRenderer(completer.getRenderer());
    type(completer, field, 'o');
    expect([rowTexts(), completer.getRenderer().getAnchorElement()]).toEqual([['one'], anchor]);
    completer.setTokenInternal('on');
    expect(completer.getToken()).toBe('on');
    completer.detachInputs(field);
    expect(field.hasAttribute('role')).toBeFalse();
  });

  difference(
    'plain-fault',
    'An AutoComplete that is disposed of leaves no timer running',
    () => {
      const {completer} = simple('ap');
      tick(10);
      completer.dismissOnDelay();
      completer.dispose();
      const dismiss = spyOn(completer.getRenderer(), 'dismiss');
      tick(100);
      return dismiss.calls.count();
    },
    {original: 1, ours: 0},
  );

  it('is worked by keys and by the mouse', async () => {
    const {completer, field} = simple('');
    await press('a', 'p');
    tick(150);
    await press('ArrowDown', 'Enter');
    expect(field.value).toBe('Apricot');
    tick(150);
    type(completer, field, 'cr');
    await click(document.querySelector('.ac-row'));
    expect([field.value, document.activeElement]).toEqual(['Crab apple', field]);
  });

  itPassesAxe('has the roles of a combo box, open or closed', () => {
    simple('ap').completer.attachInputs(newField());
  });

  difference(
    'accessibility',
    "An AutoComplete's field has aria-expanded from the start, and aria-controls while its list shows",
    () =>
      ['', 'ap'].map((text) =>
        ['aria-expanded', 'aria-controls'].map((name) => simple(text).field.hasAttribute(name)),
      ),
    {
      original: [
        [false, false],
        [true, false],
      ],
      ours: [
        [true, false],
        [true, true],
      ],
    },
  );

  it('ignores the answer for a token that has since changed', () => {
    const {completer} = simple('');
    const ask = spyOn(completer.getMatcher(), 'requestMatchingRows');
    for (const token of ['a', 'b']) completer.setToken(token);
    for (const [token, , answer] of ask.calls.allArgs().reverse()) answer(token, [token]);
    expect(rowTexts()).toEqual(['b']);
  });
});

describe('goog.ui.ac.InputHandler', () => {
  const tick = useFakeClock();
  const key = (keyCode, more) => Object.assign(new goog.events.Event('key'), {keyCode}, more);

  it('finds the token at the caret, and keeps quoted separators', () => {
    const handler = stage.own(new InputHandler(',', InputHandler.QUOTE_LITERALS));
    const field = newField();
    handler.attachInputs(field);
    field.focus();
    handler.setValue('one, a "b, c", two');
    const tokenAt = (caret) => (handler.setCursorPosition(caret), handler.parseToken());
    expect([0, 4, 9, 18].map(tokenAt)).toEqual(['one', 'a', '"b, c"', 'two']);
    handler.setGenerateNewTokenOnLiteral(false);
    expect(tokenAt(9)).toBe('a "b, c"');
    handler.setTrimmingRegExp(null);
    expect(tokenAt(0)).toBe('one,');
    handler.setWhitespaceWrapEntries(false);
    handler.setEndsWithSeparatorRegExp(null);
    handler.selectRow('1');
    expect([handler.getValue(), handler.getCursorPosition()]).toEqual(['1 a "b, c", two', 1]);
    expect(handler.getActiveElement()).toBe(field);
  });

  difference(
    'plain-fault',
    "Any character can be one of goog.ui.ac.InputHandler's separators",
    () => {
      const {handler, field} = simple('', true);
      handler.setSeparators('!-~');
      field.value = 'a~ap';
      return handler.parseToken();
    },
    {original: '', ours: 'ap'},
  );

  it('reads the value on a timer, or only in pauses, or never', () => {
    const {completer, handler, field} = simple('');
    expect([handler.getAutoComplete(), handler.getThrottleTime()]).toEqual([completer, 150]);
    handler.setUpdateDuringTyping(false);
    expect(handler.getUpdateDuringTyping()).toBeFalse();
    field.value = 'a';
    tick(100);
    handler.handleKeyEvent(key(65));
    tick(100);
    expect(completer.isOpen()).toBeFalse();
    tick(50);
    expect(completer.isOpen()).toBeTrue();
    handler.setRowJustSelected(true);
    type(completer, field, 'c');
    expect(completer.getToken()).toBe('a');
    handler.setThrottleTime(-1);
    expect(handler.getThrottleTime()).toBe(-1);
  });

  it('chooses on Tab and on a separator, unless told not to', () => {
    const after = (event, arrange = () => {}) => {
      const {handler, field} = simple('ap', true);
      arrange(handler);
      return [handler.handleKeyEvent(event), field.value];
    };
    const comma = () => key(188, {charCode: 44});
    expect(after(key(9))).toEqual([true, 'Apple, ']);
    expect(after(key(9), (handler) => handler.setPreventDefaultOnTab(false))).toEqual([
      false,
      'Apple, ',
    ]);
    expect(after(key(9), (handler) => handler.setPreventSelectionOnTab(true))).toEqual([
      false,
      'ap',
    ]);
    expect(after(comma())).toEqual([true, 'Apple, ']);
    expect(after(comma(), (handler) => handler.setSeparatorSelects(false))).toEqual([false, 'ap']);
    expect(after(comma(), (handler) => handler.setSeparatorCompletes(false))).toEqual([
      false,
      'ap',
    ]);
  });

  it('can swap the arrow keys, and has hooks that do nothing', () => {
    const {completer, handler} = simple('ap');
    handler.setUpsideDown(true);
    handler.handleKeyEvent(key(38));
    expect(completer.getHighlightedId()).toBe(1);
    expect([handler.handleKeyUp(key(38)), handler.handleMouseDown(key(0))]).toEqual([
      false,
      undefined,
    ]);
  });

  it('uses Escape only while there is a list to close', () => {
    const {completer, handler} = simple('ap');
    const escape = () => handler.handleKeyEvent(key(27));
    expect([escape(), completer.isOpen(), escape()]).toEqual([true, false, false]);
  });
});

describe('goog.ui.ac.Renderer', () => {
  const tick = useFakeClock();
  const ROWS = [
    {id: 7, data: 'one two'},
    {id: 8, data: 'stone'},
  ];

  it('marks the first match at a word, or any, or all, or none', () => {
    const renderer = stage.own(new Renderer());
    const marks = (token) =>
      [...renderer.renderRowHtml({data: 'stone one two'}, token).childNodes]
        .map((node) => node.textContent)
        .join('|');
    expect(marks('on')).toBe('stone |on|e two');
    renderer.setMatchWordBoundary(false);
    expect(marks('on')).toBe('st|on|e one two');
    renderer.setHighlightAllTokens(true);
    expect(marks('on tw')).toBe('st|on|e |on|e |tw|o');
    renderer.setUseStandardHighlighting(false);
    expect(marks('on')).toBe('stone one two');
  });

  it('lines up with the top right of its field, upside down and as wide as told', () => {
    const field = stage.add(
      '<input style="position: absolute; top: 200px; left: 300px; width: 200px">',
    );
    stage.add('<style>.ac-renderer { position: absolute }</style>');
    const renderer = stage.own(new Renderer());
    renderer.setTopAlign(true);
    renderer.setRightAlign(true);
    renderer.setShowScrollbarsIfTooLarge(true);
    renderer.setWidthProvider(field, 4, field);
    renderer.renderRows(ROWS, '', field);
    const [list, box] = [renderer.getElement(), field].map((one) => one.getBoundingClientRect());
    expect([list.right, list.bottom, list.width]).toEqual([box.right, box.top, 200]);
    expect(rowTexts()).toEqual(['stone', 'one two']);
    renderer.setAutoPosition(false);
    expectCalls(renderer, [
      ['getTopAlign', true],
      ['getRightAlign', true],
      ['getAutoPosition', false],
      ['getTarget', field],
    ]);
  });

  it('lets a listener veto a highlight', () => {
    const renderer = stage.own(new Renderer(stage.element));
    renderer.listen('rowhilite', ({row, rowNode}) => row !== 'stone' && !!rowNode);
    renderer.renderRows(ROWS, '');
    renderer.hiliteId(7);
    renderer.hiliteId(8);
    expect(stage.element.querySelector('.ac-active.active').textContent).toBe('one two');
  });

  it('leaves the list, or each row, to a custom renderer', () => {
    const drawn = (custom) => {
      const renderer = stage.own(new Renderer(null, custom));
      renderer.renderRows(ROWS, '');
      return renderer.getElement().textContent;
    };
    expect(drawn({render: (_renderer, list, rows) => list.append(rows.length)})).toBe('2');
    expect(drawn({renderRow: (row, _token, element) => element.append(row.id)})).toBe('78');
    expect(drawn(new Renderer.CustomRenderer())).toBe('');
    expect(drawn(Object.assign(new Renderer.CustomRenderer(), {render: null}))).toBe('');
  });

  it('fades out', () => {
    const renderer = stage.own(new Renderer());
    renderer.renderRows(ROWS, '');
    renderer.setMenuFadeDuration(100);
    renderer.dismiss();
    expect([renderer.isVisible(), renderer.getElement().style.display]).toEqual([false, '']);
    tick(200);
    expect(renderer.getElement().style.display).toBe('none');
  });
});

describe('goog.ui.ac.CachingMatcher', () => {
  const tick = useFakeClock();

  it('answers from its cache at once, and adds what the slow matcher finds', () => {
    const asked = [];
    const matcher = new CachingMatcher({requestMatchingRows: (...request) => asked.push(request)});
    matcher.setThrottleTime(50);
    matcher.setBaseMatcherMaxMatches(7);
    matcher.setMaxCacheSize(2);
    matcher.setLocalMatcher((token, _limit, rows) =>
      rows.filter((row) => row.startsWith(token)).sort(),
    );
    const answers = [];
    const ask = (token) =>
      matcher.requestMatchingRows(token, 5, (_token, rows) => answers.push(rows));
    ask('a');
    asked[0][2]('a', ['ax', 'abz']);
    ask('ab');
    expect(asked.length).toBe(1);
    tick(50);
    asked[1][2]('ab', ['abz', 'aba']);
    ask('a');
    expect(asked[1].slice(0, 2)).toEqual(['ab', 7]);
    expect(answers).toEqual([[], ['abz', 'ax'], ['abz'], ['abz', 'aba'], []]);
  });
});

describe('suggestions from a server', () => {
  const replyWith = (rows) => `/net/reply?body=${encodeURIComponent(JSON.stringify(rows))}`;
  const ask = (matcher) =>
    new Promise((resolve) =>
      stage.own(matcher).requestMatchingRows('a b', 3, (_token, rows) => resolve(rows)),
    );
  const suggest = (completer, field) =>
    new Promise((resolve) => {
      stage.own(completer).listenOnce('suggestionsupdate', resolve);
      type(completer, field, 'a');
    });

  it('asks with the token in the query, and takes what is not JSON for no rows', async () => {
    const matcher = new RemoteArrayMatcher('/net/reply?body=oops', true);
    expect(matcher.buildUrl('/s', 'a b', 3, false)).toBe(
      '/s?token=a%20b&max_matches=3&use_similar=0',
    );
    expect(await ask(matcher)).toEqual([]);
  });

  it('sends the method, the body and the headers that are set', async () => {
    const field = newField();
    const remote = new Remote('/net/echo', field);
    remote.setMethod('POST');
    remote.setContent('text');
    remote.setHeaders({'x-one': '1'});
    remote.setTimeoutInterval(5000);
    remote.setUseStandardHighlighting(false);
    remote.getMatcher().parseResponseText = (text) => {
      const {method, body, headers} = JSON.parse(text);
      return [method, body, headers['x-one']];
    };
    await suggest(remote, field);
    expect(rowTexts()).toEqual(['POST', 'text', '1']);
    expect(remote.getInputHandler().getThrottleTime()).toBe(300);
  });

  it('builds and filters rows that draw and write themselves', async () => {
    const field = newField();
    const remote = new RichRemote(replyWith([['fruit', 'fig', 'yam']]), field);
    remote.setRowBuilder((kind, name) => ({
      render: (element) => element.append(`${name}, a ${kind}`),
      select: (target) => (target.value = name.toUpperCase()),
    }));
    remote.setRowFilter((rows) => rows.slice(0, 1));
    await suggest(remote, field);
    expect(rowTexts()).toEqual(['fig, a fruit']);
    remote.selectHilited();
    expect(field.value).toBe('FIG');
    expect(remote.getInputHandler()).toBeInstanceOf(RichInputHandler);
  });

  difference(
    'plain-fault',
    "A RichRemoteArrayMatcher's row that lacks render or select shows and writes its own text",
    async () => {
      const matcher = new RichRemoteArrayMatcher(replyWith([['fruit', 'fig', 'yam']]));
      matcher.setRowBuilder((_kind, name) => ({toString: () => name}));
      const [first] = await ask(matcher);
      const [element, field] = [stage.add('<p>'), newField()];
      first.render(element);
      first.select(field);
      return [element.textContent, field.value];
    },
    {original: ['yam', 'yam'], ours: ['fig', 'fig']},
  );

  difference(
    'plain-fault',
    'A goog.ui.ac.Remote disposes of its matcher, and so gives up its request',
    () => {
      const remote = new Remote('/net/never', newField());
      const matcher = remote.getMatcher();
      remote.dispose();
      return matcher.isDisposed();
    },
    {original: false, ours: true},
  );
});
