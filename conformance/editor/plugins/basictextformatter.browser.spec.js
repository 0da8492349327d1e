// The plugins that change text: BasicTextFormatter, the two handlers of Enter, and Blockquote.
import {expectCalls} from '../../support/calls.js';
import {marked, press, type, useFields} from '../../support/editor.js';
import {difference} from '../../support/spec.js';
import {useStage} from '../../support/widgets.js';

const {ContentEditableField, Field, Plugin} = goog.editor;
const {BasicTextFormatter, Blockquote, EnterHandler, TagOnEnterHandler} = goog.editor.plugins;
const {COMMAND} = goog.editor.plugins.BasicTextFormatter;
const stage = useStage();
const open = useFields();

const pluginWith = (id, methods) =>
  Object.assign(new Plugin(), {getTrogClassId: () => id}, methods);

describe('goog.editor.plugins.BasicTextFormatter', () => {
  const formatted = (markup, ...plugins) =>
    open(ContentEditableField, markup, [new BasicTextFormatter(), ...plugins]);

  const answering = (field, url) => (field.setAppWindow({prompt: () => url}), field);

  // prettier-ignore
  const RESULTS = [
    [COMMAND.BOLD, undefined, true, '<div>a<b>b</b></div>'],
    [COMMAND.SUBSCRIPT, undefined, true, '<div>a<sub>b</sub></div>'],
    [COMMAND.FONT_SIZE, 5, '5', '<div>a<font size="5">b</font></div>'],
    [COMMAND.FONT_COLOR, '#ff0000', 'rgb(255, 0, 0)', '<div>a<font color="#ff0000">b</font></div>'],
    [COMMAND.FONT_COLOR, null, 'rgb(0, 0, 0)', '<div>ab</div>'],
    [COMMAND.FORMAT_BLOCK, 'H2', 'H2', '<h2>ab</h2>'],
    [COMMAND.JUSTIFY_FULL, undefined, true, '<div style="text-align: justify;">ab</div>'],
    [COMMAND.ORDERED_LIST, undefined, true, '<ol><li>ab</li></ol>'],
  ];

  for (const [command, value, state, result] of RESULTS) {
    it(`carries out ${command} with ${value}, and then knows its state`, () => {
      const field = formatted('<div>a[b]</div>');
      field.execCommand(command, value);
      expect(field.getCleanContents().replace('<br>', '')).toBe(result);
      expect(field.queryCommandValue(command)).toBe(state);
    });
  }

  it('has no state for blocks that differ', () => {
    const field = formatted('<h1 align="center">[a</h1><p>b]</p>');
    const commands = [COMMAND.FORMAT_BLOCK, COMMAND.JUSTIFY_CENTER, COMMAND.INDENT];
    expect(Object.values(field.queryCommandValue(commands))).toEqual([null, false, false]);
  });

  it('has shortcuts, and keeps the caret as it makes a list', async () => {
    const field = open(Field, '<div>a|</div>', [new BasicTextFormatter()]);
    field.execCommand(COMMAND.UNORDERED_LIST);
    await press('Control+i', 'b', 'Control+s');
    expect(field.getElement().querySelector('li').innerHTML).toMatch(/^a<i>b<\/i>(<br>)?$/);
  });

  it('asks a Bidi plugin for the alignment, and has it restore the direction', () => {
    const done = [];
    const bidi = pluginWith('Bidi', {
      getSelectionAlignment: () => 'right',
      isSupportedCommand: (command) => command === 'rtl',
      queryCommandValue: () => true,
      execCommand: (command) => done.push(command),
    });
    const field = formatted('<p>a|</p>', bidi);
    field.execCommand(COMMAND.FORMAT_BLOCK, 'H1');
    expect([field.queryCommandValue(COMMAND.JUSTIFY_RIGHT), done]).toEqual([true, ['rtl']]);
  });

  it('gives a lone script something to click, and inserts no markup', () => {
    const field = formatted('<script type="none"></script>');
    expect(field.getCleanContents()).toBe('&nbsp;<script type="none"></script>');
    expect(() => field.getPluginByClassId('BTF').execCommand('insertHTML', '<b>')).toThrowError(
      /Unsafe/,
    );
  });

  it('makes a link with the address that the user gives, and removes it again', () => {
    const field = answering(formatted('a[b]c'), 'https://a.org/"<');
    const link = field.execCommand(COMMAND.LINK, '_blank');
    expect(link.getAnchor().getAttribute('href')).toBe('https://a.org/"<');
    getSelection().selectAllChildren(link.getAnchor());
    expect(field.queryCommandValue(COMMAND.LINK)).toBeTrue();
    expect([field.execCommand(COMMAND.LINK), field.getCleanContents()]).toEqual([null, 'abc']);
  });

  it('leaves the selection as it was if the user gives no address', () => {
    const field = answering(formatted('a[b]c'), null);
    expect([field.execCommand(COMMAND.LINK), marked(field)]).toEqual([null, 'a[b]c']);
  });

  it('links each line of a list of addresses to itself', () => {
    const field = formatted('<p>[a.org</p><p>b.org]</p>');
    const link = field.execCommand(COMMAND.CREATE_LINK, field.getRange(), '#last');
    expect([field.getCleanContents(), link.getExtraAnchors()]).toEqual([
      '<p><a href="http://a.org">a.org</a></p><p><a href="#last">b.org</a></p>',
      [],
    ]);
  });

  difference(
    'plain-fault',
    'A link over several paragraphs leads to its address in each of them',
    () => {
      const field = answering(formatted('<p>[one</p><p>two]</p>'), '#there');
      field.execCommand(COMMAND.LINK);
      return field.getElement().querySelectorAll('[href="#there"]').length;
    },
    {original: 1, ours: 2},
  );

  difference(
    'plain-fault',
    'Indenting at a caret after a rule leaves no stray digit in the text',
    () => {
      const field = formatted('<div>one</div><hr>|<div align="right">two</div>');
      field.execCommand(COMMAND.INDENT);
      return /\d/.test(field.getElement().textContent);
    },
    {original: true, ours: false},
  );

  difference(
    'plain-fault',
    "The editor's list commands write nothing into an item of the page that holds the field",
    () => {
      const field = formatted('[a]');
      const item = stage.add('<ul><li></li></ul>').firstChild;
      item.append(field.getElement());
      getSelection().selectAllChildren(field.getElement());
      field.execCommand(COMMAND.INDENT);
      return item.textContent === 'a';
    },
    {original: false, ours: true},
  );
});

describe('goog.editor.plugins.EnterHandler', () => {
  async function afterEnter(markup, ...plugins) {
    const field = open(ContentEditableField, markup, [new EnterHandler(), ...plugins]);
    await press('Enter');
    return marked(field);
  }

  it('gives an empty field a line', () => {
    expect(open(Field, ' ', [new EnterHandler()]).getCleanContents()).toBe('<br>');
  });

  it('replaces the selection by one line break', async () => {
    expect(await afterEnter('<div>a[b</div><div>c]d</div>')).toBe('<div>a</div><div>|d</div>');
  });

  it('stays in a quotation', async () => {
    expect(await afterEnter('<blockquote>a|b</blockquote>')).toBe(
      '<blockquote>a<br>|b</blockquote>',
    );
  });

  it('splits a quotation that has the class, with a Blockquote', async () => {
    const quoted = (inner) => `<blockquote class="tr_bq">${inner}</blockquote>`;
    expect(await afterEnter(quoted('<b>a|b</b>'), new Blockquote(true))).toBe(
      `${quoted('<b>a</b>')}<div>|&nbsp;</div>${quoted('<b>b</b>')}`,
    );
    expect(await afterEnter(quoted('<b>a|</b>'), new Blockquote(true))).toBe(
      `${quoted('<b>a</b>')}<div>|&nbsp;</div>`,
    );
  });

  difference(
    'plain-fault',
    'Enter over a selection of several lines keeps the text and the embeds that follow it',
    async () => {
      const text = await afterEnter('<div>a[b</div>c]d');
      const image = await afterEnter('<p>a[b</p><p>c]<embed></p>');
      return [text.includes('d<'), image.includes('<embed>')];
    },
    {original: [false, false], ours: [true, true]},
  );

  difference(
    'plain-fault',
    'Enter over a selection takes nothing from the page into the field',
    async () => {
      const field = open(ContentEditableField, 'a[b<div>c]d</div>', [new EnterHandler()]);
      const neighbour = stage.add('<p>page</p>');
      await press('Enter');
      return [neighbour.isConnected, field.getCleanContents().includes('page')];
    },
    {original: [false, true], ours: [true, false]},
  );
});

describe('goog.editor.plugins.Blockquote', () => {
  it('splits between elements, and at a line break', () => {
    const quoted = (inner) => `<blockquote class="tr_bq">${inner}</blockquote>`;
    const split = (inner) => {
      const field = open(ContentEditableField, quoted(inner), [new Blockquote(true)]);
      field.execCommand(
        Blockquote.SPLIT_COMMAND,
        goog.editor.range.getDeepEndPoint(field.getRange(), true),
      );
      return marked(field);
    };
    expect(split('a<img>|<img>b')).toBe(`${quoted('a<img>')}<div>|&nbsp;</div>${quoted('<img>b')}`);
    expect(split('a<br>|<br>b')).toBe(`${quoted('a<br><br>')}<div>|&nbsp;</div>${quoted('b')}`);
  });

  it('tells quotations by their class', () => {
    const [classed, plain] = ['<blockquote class="q">', '<blockquote>'].map(stage.add);
    expectCalls(new Blockquote(true, 'q'), [
      ['getBlockquoteClassName', 'q'],
      ['isSetupBlockquote', classed, true],
      ['isUnsetupBlockquote', plain, true],
      ['isSplittableBlockquote', plain, false],
    ]);
    expect(new Blockquote(false).isSplittableBlockquote(plain)).toBeTrue();
  });
});

describe('goog.editor.plugins.TagOnEnterHandler', () => {
  it('starts with its tag, and tells it to other plugins', () => {
    const field = open(Field, '', [new TagOnEnterHandler('P')]);
    expect([field.getCleanContents(), field.queryCommandValue('+defaultTag')]).toEqual([
      '<p>&nbsp;</p>',
      'P',
    ]);
  });

  it('puts a bare line in a div', async () => {
    const field = open(Field, '<p>a</p>b<i>c|</i>', [new TagOnEnterHandler('DIV')]);
    await press('Enter');
    await type('d');
    expect(field.getCleanContents()).toBe('<p>a</p><div>b<i>c</i></div><div><i>d</i></div>');
  });
});

describe('What the handlers of Enter do in Firefox', () => {
  /** The markup after a method has been given a key, and whether that was cancelled. */
  function after(plugin, markup, call) {
    const field = open(ContentEditableField, markup, [plugin]);
    const event = new goog.events.Event('keydown');
    call(plugin, event, field.getRange());
    return [marked(field), event.defaultPrevented];
  }
  const enter = (plugin, event, range) =>
    plugin.handleEnterAtCursorGeckoInternal(event, true, range);
  const remove = (plugin, event) => plugin.handleDeleteGecko(event);

  it('splits a paragraph, or leaves a list', () => {
    expect(after(new EnterHandler(), 'a|b', enter)).toEqual(['a|b', false]);
    expect(after(new TagOnEnterHandler('P'), 'a |b', enter)).toEqual([
      '<p>a&nbsp;</p><p>|b</p>',
      true,
    ]);
    expect(after(new TagOnEnterHandler('P'), '<ul><li>a</li><li>|<br></li></ul>', enter)[0]).toBe(
      '<ul><li>a</li></ul><p>|&nbsp;</p>',
    );
  });

  it('leaves a list at its start, or in its middle', () => {
    const left = (items) => after(new TagOnEnterHandler('P'), `<ul>${items}</ul>`, enter)[0];
    expect(left('<li>|<br></li>')).toBe('<p>|&nbsp;</p>');
    expect(left('<li>a</li><li>|<br></li><li>b</li>')).toBe(
      '<ul><li>a</li></ul><p>|&nbsp;</p><ul><li>b</li></ul>',
    );
  });

  difference(
    'plain-fault',
    'In Firefox, Enter in a blank field that has no frame adds a line, and does not copy the field into the page',
    () => [
      after(new TagOnEnterHandler('P'), '|<br>', enter)[0],
      document.querySelectorAll('[g_editable]').length,
    ],
    {original: ['<br>', 2], ours: ['<p><br></p><p>|<br></p>', 1]},
  );

  it('deletes a break before a block, and keeps the only line', () => {
    expect(after(new EnterHandler(), '|<br><p>a</p>', remove)).toEqual(['<p>|a</p>', true]);
    expect(after(new TagOnEnterHandler('P'), '<p>|<br></p>', remove)).toEqual([
      '<p>|<br></p>',
      true,
    ]);
    expect(after(new TagOnEnterHandler('P'), '<p>|ab</p>', remove)[1]).toBeFalse();
    const backspace = (plugin, event, range) => plugin.handleBackspaceInternal(event, range);
    expect(after(new EnterHandler(), '<p>|<br></p>', backspace)[1]).toBeTrue();
  });

  it('can put a bare line in a block', () => {
    const field = open(ContentEditableField, '<p>a|</p>', [new EnterHandler()]);
    field.getPluginByClassId('EnterHandler').ensureBlockIeOpera('DIV');
    expect(field.getCleanContents()).toBe('<div>a</div>');
    expect(EnterHandler.isBrElem(stage.add('<p> <br></p>'))).toBeTrue();
  });
});
