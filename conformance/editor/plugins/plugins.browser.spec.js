// The small plugins, which act on a key or a command and have no elements of their own.
import {marked, press, useFields} from '../../support/editor.js';

const open = useFields();

/** Gives a field, and a list that grows by each of the formatter's commands that it runs. */
function fieldOf(markup, ...own) {
  const ran = [];
  const recorder = Object.assign(new goog.editor.Plugin(), {
    getTrogClassId: () => 'Recorder',
    isSupportedCommand: (command) => /^(\+(indent|outdent|formatBlock)|ltr|rtl)$/.test(command),
    execCommandInternal: (...args) => void ran.push(args.join(' ')),
  });
  return [open(goog.editor.ContentEditableField, markup, [...own, recorder]), ran];
}

describe('the handlers of Tab', () => {
  const both = () => [
    new goog.editor.plugins.ListTabHandler(),
    new goog.editor.plugins.SpacesTabHandler(),
  ];

  it('indent and outdent in a list', async () => {
    const [field, ran] = fieldOf('<ul><li>a|</li></ul>', ...both().reverse());
    await press('Tab', 'Shift+Tab');
    expect([ran, marked(field)]).toEqual([['+indent', '+outdent'], '<ul><li>a|</li></ul>']);
  });

  it('type four spaces elsewhere, and keep the focus', async () => {
    const [field, ran] = fieldOf('a[b]c', ...both());
    await press('Tab', 'Shift+Tab');
    expect([ran, marked(field)]).toEqual([[], 'a<span>&nbsp;&nbsp; &nbsp;</span>|c']);
    expect(document.activeElement).toBe(field.getElement());
  });

  it('leave Ctrl+Tab alone, and the rest to a subclass', () => {
    const handler = new goog.editor.plugins.AbstractTabHandler();
    expect(handler.handleKeyboardShortcut({keyCode: 9, ctrlKey: true}, '\t', true)).toBeFalse();
    expect(() => handler.handleKeyboardShortcut({keyCode: 9}, '\t', false)).toThrowError(
      /abstract/,
    );
    expect(() => handler.getTrogClassId()).toThrowError(/abstract/);
  });
});

describe('goog.editor.plugins.HeaderFormatter', () => {
  it('makes headings of four ranks', async () => {
    const [, ran] = fieldOf('a|', new goog.editor.plugins.HeaderFormatter());
    await press('Control+1', 'Control+4', 'Control+5', '2');
    expect(ran).toEqual(['+formatBlock H1', '+formatBlock H4']);
  });
});

describe('goog.editor.plugins.Emoticons', () => {
  it('puts a picture in place of the selection', () => {
    const [field] = fieldOf('a[b]c', new goog.editor.plugins.Emoticons());
    field.execCommand('+emoticon', new goog.ui.emoji.Emoji('data:,', 'smile', 10, 12, '"><b>'));
    const {alt, style, dataset} = field.getElement().querySelector('img');
    expect([alt, style.height, style.width, dataset.goomoji]).toEqual([
      '"><b>',
      '10px',
      '12px',
      'smile',
    ]);
    expect(marked(field)).toMatch(/^a<img.*>\|c$/);
  });
});

describe('goog.editor.plugins.FirstStrong', () => {
  /** Playwright sends no `keypress` for a letter that its keyboard lacks. */
  function commandsFor(markup, ...typed) {
    const plugin = new goog.editor.plugins.FirstStrong();
    const [field, ran] = fieldOf(markup, plugin);
    for (const text of typed) {
      const event = new KeyboardEvent('keypress', {
        charCode: text.length === 1 ? text.charCodeAt(0) : 0,
      });
      field.getElement().dispatchEvent(Object.assign(event, {'fs-input': text}));
      field.getElement().dispatchEvent(new KeyboardEvent('keyup'));
    }
    plugin.handleSelectionChange();
    expect(plugin.queryCommandValue('ltr')).toBeFalse();
    return ran;
  }

  it('turns a paragraph the way of its first letter', () => {
    expect(commandsFor('<p>a</p><p>1.|</p><p>b</p>', '2', 'א')).toEqual(['rtl']);
    expect(commandsFor('<p dir="rtl">|<br></p>', 'a')).toEqual(['ltr']);
    expect(commandsFor('<p>|<br></p>', 'שלום')).toEqual(['rtl']);
  });

  it('leaves a paragraph or a list that has a letter', () => {
    expect(commandsFor('<p>1|<b>a</b></p>', 'א')).toEqual([]);
    expect(commandsFor('<ul><li>a</li><li>|<br></li></ul>', 'א')).toEqual([]);
  });
});

describe('goog.editor.plugins.LoremIpsum', () => {
  function leave(field) {
    field.getElement().blur();
    field.execCommand('updatelorem');
  }

  it('shows its text while the field is empty and has no focus', () => {
    const [field] = fieldOf('', new goog.editor.plugins.LoremIpsum('<Type>\nhere'));
    const element = field.getElement();
    const state = () => [
      field.queryCommandValue('usinglorem'),
      element.innerHTML,
      element.style.fontStyle,
    ];
    leave(field);
    expect(state()).toEqual([true, '<p>&lt;Type&gt;<br>here</p>', 'italic']);
    expect(field.getCleanContents()).not.toContain('here');
    element.focus();
    expect(state()).toEqual([false, '', '']);
    element.append('a');
    leave(field);
    expect(state()).toEqual([false, 'a', '']);
  });

  it('waits while a dialog is open', () => {
    const [field] = fieldOf('', new goog.editor.plugins.LoremIpsum('Type'));
    field.setModalMode(true);
    leave(field);
    expect(field.getElement().textContent).toBe('');
  });
});
