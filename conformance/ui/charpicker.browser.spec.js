import {useFakeClock} from '../support/clock.js';
import {difference} from '../support/spec.js';
import {eventsOf, expectNothingLeft, itPassesAxe, useStage} from '../support/widgets.js';

const data = new goog.i18n.CharPickerData();
const unpack = (category, subcategory) =>
  new goog.i18n.CharListDecompressor().toCharList(data.charList[category][subcategory]);
const names = {
  prefetch() {},
  isNameAvailable: () => true,
  getName: (character, callback) => callback(`name of ${character}`),
};
const newPicker = (recents) => new goog.ui.CharPicker(data, names, recents, 0, 1, 2, 2);

const find = (selector) => document.querySelector(selector);
const buttonsIn = (selector) => [...find(selector).children].filter((one) => !one.style.display);
const shownIn = (selector) => buttonsIn(selector).map((one) => one.getAttribute('char'));
const [GRID, RECENTS] = ['.goog-char-picker-grid', '.goog-char-picker-recents'];
const mouse = (element, ...types) =>
  types.forEach((type) => element.dispatchEvent(new MouseEvent(type, {bubbles: true})));

function enterCode(code) {
  const box = find('.goog-char-picker-input-box');
  box.value = code;
  box.dispatchEvent(new Event('input'));
  return box;
}

describe('goog.ui.CharPicker', () => {
  const tick = useFakeClock();
  const stage = useStage();

  it('picks from the grid, and keeps one more recent character than it has columns', () => {
    const picker = stage.render(newPicker(['a', 'b', '\u202e']));
    const heard = eventsOf(picker, ['action']);
    const characters = unpack(0, 1);
    expect(shownIn(GRID)).toEqual(characters.slice(0, 4));
    expect(buttonsIn(RECENTS)[2].textContent).toBe('\xa0');
    mouse(buttonsIn(GRID)[1], 'mousedown', 'mouseup');
    expect([picker.getSelectedChar(), heard.length]).toEqual([characters[1], 1]);
    mouse(buttonsIn(RECENTS)[2], 'mousedown', 'mouseup');
    expect(picker.getSelectedChar()).toBe('b');
    expect([picker.getRecentChars(), shownIn(RECENTS)]).toEqual(
      Array(2).fill([characters[1], 'a', 'b']),
    );
  });

  it('changes category from its menus, which is no pick', () => {
    const picker = stage.render(newPicker());
    const heard = eventsOf(picker, ['action']);
    picker.getChildAt(0).getItemAt(2).dispatchEvent('action');
    picker.getChildAt(1).getItemAt(1).dispatchEvent('action');
    expect([picker.category, picker.items, heard]).toEqual([2, unpack(2, 1), []]);
    expect(picker.getChildAt(1).getCaption()).toBe(data.subcategories[2][1]);
  });

  it('scrolls by whole rows', async () => {
    stage.add('<style>.goog-stickwrap {height: 40px; overflow: auto}</style>');
    const picker = stage.decorate(newPicker(), '<div></div>');
    find('.goog-stickwrap').scrollTop = 50;
    await new Promise(requestAnimationFrame);
    expect([picker.itempos, shownIn(GRID)]).toEqual([6, unpack(0, 1).slice(6, 10)]);
  });

  it('names a character on a card and for the focus', () => {
    stage.render(newPicker(['é']));
    const [button] = buttonsIn(RECENTS);
    button.dispatchEvent(new Event('focus'));
    mouse(button, 'mouseover');
    tick(600);
    expect(button.ariaLabel).toBe('name of é');
    expect([...find('#preview').children].map((line) => line.textContent)).toEqual([
      'é',
      'name of é',
      'U+00E9',
    ]);
  });

  it('picks a code at Enter', () => {
    const picker = stage.render(newPicker());
    const heard = eventsOf(picker, ['action']);
    for (const code of ['zz', '1f600']) {
      enterCode(code).dispatchEvent(new KeyboardEvent('keydown', {keyCode: 13}));
      enterCode(code).dispatchEvent(new KeyboardEvent('keypress', {keyCode: 13}));
      expect(find('.goog-char-picker-okbutton').disabled).toBe(code === 'zz');
    }
    expect([picker.getInputChar(), picker.getRecentChars(), heard.length]).toEqual([
      '😀',
      ['😀'],
      1,
    ]);
  });

  difference(
    'accessibility',
    "`goog.ui.CharPicker`'s OK button works by keyboard, and its characters keep the role `button`.",
    () => {
      const picker = stage.render(newPicker());
      enterCode('41');
      find('.goog-char-picker-okbutton').click();
      return [picker.getSelectedChar(), buttonsIn(GRID)[0].role];
    },
    {original: [null, null], ours: ['A', 'button']},
  );

  it('leaves nothing behind', () =>
    expectNothingLeft((element) => {
      const picker = newPicker();
      picker.render(element);
      picker.dispose();
    }));

  itPassesAxe('has names for its parts', () => stage.render(newPicker(['a'])));
});
