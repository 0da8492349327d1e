// The fields: LabelInput, Textarea, CharCounter and BidiInput.
import {expectCalls} from '../support/calls.js';
import {difference} from '../support/spec.js';
import {eventsOf, expectNothingLeft, itPassesAxe, press, useStage} from '../support/widgets.js';

const {BidiInput, CharCounter, LabelInput, Textarea, TextareaRenderer} = goog.ui;
const stage = useStage();

describe('goog.ui.LabelInput', () => {
  it('shows its hint as placeholder and name, and has a class while it is empty and idle', () => {
    const input = stage.decorate(new LabelInput(), '<input label="Name">');
    const field = input.getElement();
    expect([field.placeholder, field.ariaLabel, field.className]).toEqual([
      'Name',
      'Name',
      'label-input-label',
    ]);
    field.focus();
    expect([input.hasFocus(), field.className]).toEqual([true, '']);
    field.blur();
    input.setLabel('Who');
    expect([input.getLabel(), field.placeholder, field.className]).toEqual([
      'Who',
      'Who',
      'label-input-label',
    ]);
  });

  it('takes its hint for no value', () => {
    const input = stage.render(new LabelInput('Name'));
    expectCalls(input, [
      ['setValue', 'Name', undefined],
      ['getValue', ''],
      ['setValue', 'Ann', undefined],
      ['hasChanged', true],
      ['getValue', 'Ann'],
      ['reset', undefined],
      ['getValue', ''],
      ['setEnabled', false, undefined],
      ['isEnabled', false],
    ]);
    expect(input.getElement().className).toBe('label-input-label label-input-label-disabled');
  });

  difference(
    'plain-fault',
    'A LabelInput that is left empty gets its class back after focusAndSelect too',
    () => {
      const input = stage.render(new LabelInput('Name'));
      input.focusAndSelect();
      input.getElement().blur();
      return input.getElement().className;
    },
    {original: '', ours: 'label-input-label'},
  );
});

describe('goog.ui.Textarea', () => {
  beforeEach(() =>
    stage.add('<style>textarea { line-height: 20px; padding: 4px; border: 1px solid }</style>'),
  );
  const heightOf = (area) => area.getElement().offsetHeight;

  it('grows and shrinks with its text, between its limits', () => {
    const area = stage.render(new Textarea('a\nb\nc'));
    const heard = eventsOf(area, Textarea.EventType);
    const heights = [heightOf(area)];
    for (const [method, value] of [
      ['setValue', 1],
      ['setMinHeight', 45],
      ['setValue', '\n\n\n\n'],
      ['setMaxHeight', 80],
    ]) {
      area[method](value);
      heights.push(heightOf(area));
    }
    expect([heights, heard.length]).toEqual([[70, 30, 45, 110, 80], 4]);
    expectCalls(area, [
      ['getMinHeight', 45],
      ['getMaxHeight', 80],
      ['getValue', '\n\n\n\n'],
    ]);
  });

  it('follows typing', async () => {
    const area = stage.decorate(new Textarea(''), '<textarea>a\n</textarea>');
    area.getElement().focus();
    await press('Enter', 'Enter');
    expect(heightOf(area)).toBe(90);
  });

  it('counts lines while it is hidden', () => {
    const area = stage.decorate(new Textarea(''), '<textarea hidden>a\nb\nc</textarea>');
    expect(area.getElement().rows).toBe(3);
  });

  it('leaves states to the element', () => {
    const area = new Textarea('<b>');
    area.setPlaceholder('Notes');
    area.setRightToLeft(true);
    stage.render(area).setEnabled(false);
    const element = area.getElement();
    expect([element.value, element.placeholder, element.disabled, element.ariaDisabled]).toEqual([
      '<b>',
      'Notes',
      true,
      null,
    ]);
    expect(element.className).toBe('goog-textarea goog-textarea-disabled');
    expectCalls(TextareaRenderer.getInstance(), [
      ['isFocusable', area, false],
      ['setFocusable', area, true, undefined],
      ['canDecorate', stage.element, false],
    ]);
  });

  it('keeps its outer height to its limits under a stylesheet that insists on content-box', () => {
    stage.add('<style>textarea { box-sizing: content-box !important }</style>');
    const area = stage.render(new Textarea(''));
    area.setMinHeight(100);
    expect(heightOf(area)).toBe(100);
    area.setMaxHeight(150);
    area.setValue('a\n'.repeat(20));
    expect(heightOf(area)).toBe(150);
  });
});

describe('goog.ui.CharCounter', () => {
  const counted = (markup, limit) => {
    const [field, count] = [stage.add(markup), stage.add('<output></output>')];
    return {field, count, counter: stage.own(new CharCounter(field, count, limit))};
  };

  it('cuts off what is too long, and shows the count', async () => {
    const {field, count, counter} = counted('<input value="ab" maxlength="1">', 3);
    expect([count.value, field.maxLength]).toEqual(['1', -1]);
    field.focus();
    await press('End', 'c', 'd');
    expect([field.value, count.value]).toEqual(['abc', '0']);
    counter.setDisplayMode(CharCounter.Display.INCREMENTAL);
    counter.setMaxLength(2);
    expect([field.value, count.value, counter.getMaxLength(), counter.getDisplayMode()]).toEqual([
      'ab',
      '2',
      2,
      1,
    ]);
  });

  difference(
    'plain-fault',
    'A CharCounter never leaves half of a surrogate pair',
    () => counted('<input value="a😀">', 2).field.value,
    {
      original: 'a\ud83d',
      ours: 'a',
    },
  );
});

describe('goog.ui.BidiInput', () => {
  it('takes the direction of its text', async () => {
    const input = stage.render(new BidiInput());
    expectCalls(input, [
      ['getDirection', null],
      ['setValue', 'שלום', undefined],
      ['getDirection', 'rtl'],
    ]);
    input.getElement().select();
    await press('a');
    expectCalls(input, [
      ['getValue', 'a'],
      ['getDirection', 'ltr'],
    ]);
  });

  it('decorates an editable element', () => {
    const input = stage.decorate(new BidiInput(), '<p contenteditable>שלום</p>');
    expectCalls(input, [
      ['getDirection', 'rtl'],
      ['setValue', '<b>', undefined],
      ['getValue', '<b>'],
    ]);
  });
});

describe('the fields', () => {
  itPassesAxe('have names', () => {
    stage.render(new LabelInput('Name'));
    stage.render(new Textarea('')).setPlaceholder('Notes');
  });

  it('leave nothing behind', () =>
    expectNothingLeft(({firstChild: field}) => {
      const input = new BidiInput();
      input.decorate(field);
      goog.disposeAll(input, new CharCounter(field, null, 5));
    }, '<input>'));
});
