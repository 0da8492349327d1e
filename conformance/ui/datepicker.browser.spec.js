import {expectCalls} from '../support/calls.js';
import {difference} from '../support/spec.js';
import {click, eventsOf, itPassesAxe, press, useStage} from '../support/widgets.js';

const {DatePicker, DefaultDatePickerRenderer, InputDatePicker, PopupDatePicker} = goog.ui;
const stage = useStage();
const day = (...fields) => new goog.date.Date(...fields);
const newPicker = () => stage.render(new DatePicker(day(2021, 8, 15)));
const part = (name) => document.querySelector(`.goog-date-picker-${name}`);
const texts = (selector) => [...document.querySelectorAll(selector)].map((one) => one.textContent);
const keyDown = (element, keyCode) =>
  element.dispatchEvent(new KeyboardEvent('keydown', {keyCode, bubbles: true, cancelable: true}));

describe('goog.ui.DatePicker', () => {
  it("shows the chosen day's month, in six numbered weeks", () => {
    const picker = newPicker();
    expect(texts('button').join()).toBe('«,September,»,«,2021,»,Today,None');
    expect(texts('.goog-date-picker-wday').join()).toBe('Sun,Mon,Tue,Wed,Thu,Fri,Sat');
    expect(texts('.goog-date-picker-week').join()).toBe('36,37,38,39,40,41');
    expect(`${picker.getDateAt(0, 0)} ${picker.getDateAt(5, 6)} ${picker.getDateAt(0, 7)}`).toBe(
      '20210829 20211009 null',
    );
    expect(picker.getDateElementAt(2, 3)).toBe(part('selected'));
    expect(part('selected').getAttribute('aria-label')).toBe('15 Sep');
    expect(picker.isCreated()).toBeTrue();
  });

  it('pages without changing the chosen day', () => {
    const picker = newPicker();
    const months = [];
    picker.listen(DatePicker.Events.CHANGE_ACTIVE_MONTH, ({date}) => months.push(`${date}`));
    for (const name of ['nextMonth', 'nextYear', 'previousMonth', 'previousYear'])
      part(name).click();
    expect(months).toEqual(['20211001', '20221001', '20220901', '20210901']);
    expect(`${picker.getDate()} ${picker.getActiveMonth()}`).toBe('20210915 20210901');
  });

  it('sends SELECT for each choice, and CHANGE for a new one', () => {
    const picker = newPicker();
    const heard = eventsOf(picker, ['select', 'change']);
    part('selected').click();
    part('today-btn').click();
    expect(picker.getDate().equals(day())).toBeTrue();
    part('none-btn').click();
    expect([picker.getDate(), heard.join()]).toEqual([null, 'select,select,change,select,change']);
    expect(new goog.ui.DatePickerEvent('select', picker, null).target).toBe(picker);
  });

  it('keeps its options', () => {
    const picker = newPicker();
    for (const name of 'ShowFixedNumWeeks ShowOtherMonths ExtraWeekAtEnd ShowWeekNum ShowWeekdayNames AllowNone ShowToday'.split(
      ' ',
    ))
      expectCalls(picker, [
        [`get${name}`, true],
        [`set${name}`, false, undefined],
        [`get${name}`, false],
      ]);
    expect(stage.element.querySelector('tfoot').style.display).toBe('none');
  });

  it('changes its columns, labels and classes', () => {
    const picker = newPicker();
    picker.setDecorator((date) => date.getDate() === 2 && 'due');
    picker.setFirstWeekday(0);
    picker.setWeekdayClass(0, 'monday');
    picker.setUseNarrowWeekdayNames(true);
    picker.setUseSimpleNavigationMenu(true);
    picker.setLongDateFormat(true);
    expect([picker.getFirstWeekday(), picker.getWeekdayClass(0)]).toEqual([0, 'monday']);
    expect(texts('.goog-date-picker-wday').join('')).toBe('MTWTFSS');
    expect(texts('.monday').join()).toBe('30,06,13,20,27,04');
    expect([texts('.due'), part('monthyear').textContent]).toEqual([
      ['02', '02'],
      'September 2021',
    ]);
  });

  it('refuses days outside its range', () => {
    const picker = new DatePicker(day(2021, 8, 15));
    const range = new goog.date.DateRange(day(2021, 8, 10), day(2021, 8, 15));
    picker.setUserSelectableDateRange(range);
    stage.own(picker).create(stage.add('<div></div>'));
    part('unavailable-date').click();
    keyDown(picker.getElement(), 39);
    picker.selectToday();
    expect([`${picker.getDate()}`, picker.getUserSelectableDateRange()]).toEqual([
      '20210915',
      range,
    ]);
  });

  it('has menus of months and years', async () => {
    const picker = newPicker();
    part('month').click();
    await press('End', 'ArrowUp', 'Enter');
    part('year').click();
    await click(part('menu').querySelector('li'));
    expect([`${picker.getActiveMonth()}`, part('menu')]).toEqual(['20161101', null]);
  });

  it('takes a renderer for its top and bottom rows', () => {
    const renderer = new DefaultDatePickerRenderer('mine');
    const row = document.createElement('tr');
    renderer.renderNavigationRow(row, false, true, 'y-m-d');
    expect(row.querySelector('button').className).toBe('mine-btn mine-previousYear');
  });

  difference(
    'plain-fault',
    "A DatePicker's cell that shows nothing cannot be chosen",
    () => {
      const picker = newPicker();
      picker.setShowOtherMonths(false);
      picker.getDateElementAt(0, 0).click();
      return `${picker.getDate()}`;
    },
    {original: '20210829', ours: '20210915'},
  );

  difference(
    'plain-fault',
    'Delete leaves a DatePicker with no day chosen',
    () => {
      const picker = newPicker();
      keyDown(picker.getElement(), 46);
      return `${picker.getDate()}`;
    },
    {original: '20210901', ours: 'null'},
  );

  difference(
    'plain-fault',
    'A DatePicker sends CHANGE_ACTIVE_MONTH exactly when another month shows, also from its menus',
    () => {
      const picker = newPicker();
      const seen = [];
      picker.nextMonth();
      picker.listen('changeActiveMonth', ({date}) => seen.push(date.getMonth()));
      picker.setDate(day(2021, 8, 20));
      part('month').click();
      part('menu').querySelectorAll('li')[2].click();
      picker.setDate(day(2021, 2, 20));
      picker.setDate(null);
      return seen;
    },
    {original: [2, 2], ours: [8, 2]},
  );

  difference(
    'plain-fault',
    "A click on the edge of a DatePicker's menu chooses nothing, and its buttons still work after it re-enters the document",
    () => {
      const picker = newPicker();
      part('month').click();
      part('menu').click();
      picker.exitDocument();
      picker.enterDocument();
      part('nextYear').click();
      return `${picker.getActiveMonth()}`;
    },
    {original: '20210101', ours: '20220901'},
  );

  difference(
    'accessibility',
    "Enter and Space press a DatePicker's buttons, Space and Escape work in its menus, and its arrow keys follow the direction",
    async () => {
      stage.element.dir = 'rtl';
      const picker = newPicker();
      part('nextMonth').focus();
      await press('Enter');
      part('year').focus();
      await press('Space', 'End', 'Escape', 'Space', 'Home', 'Space');
      const month = `${picker.getActiveMonth()}`;
      picker.setDate(day(2021, 8, 15));
      picker.getElement().focus();
      await press('ArrowLeft');
      return [month.slice(4, 6), month.startsWith('2016'), picker.getDate().getDate()];
    },
    {original: [jasmine.any(String), false, 14], ours: ['10', true, 16]},
  );

  itPassesAxe('is a grid, with either kind of navigation', () => {
    newPicker().setUseSimpleNavigationMenu(true);
    newPicker().getElementByClass('goog-date-picker-year').click();
  });

  it('takes Home, if today is out of range, back to the chosen day or else to the first', () => {
    const picker = newPicker();
    picker.setUserSelectableDateRange(new goog.date.DateRange(day(2021, 0, 1), day(2021, 11, 31)));
    picker.nextMonth();
    keyDown(picker.getElement(), 36);
    expect([picker.getActiveMonth().getMonth(), document.activeElement.textContent]).toEqual([
      8,
      '15',
    ]);
    picker.setDate(null);
    keyDown(picker.getElement(), 36);
    expect(picker.getDate()?.toIsoString()).toBe('20210901');
  });

  it('takes Delete, if a day must be chosen, back to that day', () => {
    const picker = newPicker();
    picker.setAllowNone(false);
    picker.nextMonth();
    keyDown(picker.getElement(), 46);
    expect([picker.getActiveMonth().getMonth(), picker.getDate().getDate()]).toEqual([8, 15]);
  });
});

describe('goog.ui.PopupDatePicker', () => {
  function attached() {
    const button = stage.add('<button>When</button>');
    const popup = stage.render(new PopupDatePicker(new DatePicker(day(2021, 8, 15))));
    popup.attach(button);
    return {button, popup};
  }

  it('opens with no day, passes on the choice, and gives the focus back', async () => {
    const {button, popup} = attached();
    const heard = eventsOf(popup, ['select', 'change']);
    await click(button);
    expectCalls(popup, [
      ['isVisible', true],
      ['getDate', null],
      ['getLastTarget', button],
      ['canDecorate', button, false],
    ]);
    await click(popup.getDatePicker().getDateElementAt(1, 0));
    expect([`${popup.getDate()}`, heard, popup.isVisible()]).toEqual([
      '20210905',
      ['select', 'change'],
      false,
    ]);
    expect(document.activeElement).toBe(button);
  });

  it('can be placed again when the calendar grows', () => {
    const {button, popup} = attached();
    popup.setKeepAllWeeksInViewport(true);
    popup.getDatePicker().setShowFixedNumWeeks(false);
    popup.showPopup(button, true);
    const reposition = spyOn(popup.getPopup(), 'reposition');
    popup.getDatePicker().nextMonth();
    expect([
      reposition.calls.count(),
      popup.getKeepAllWeeksInViewport(),
      popup.getAllowAutoFocus(),
    ]).toEqual([1, true, true]);
  });

  difference(
    'accessibility',
    'A PopupDatePicker or InputDatePicker opens on Alt+Down, or when a key presses its button, and Escape then closes it',
    async () => {
      const {button, popup} = attached();
      button.focus();
      const seen = [];
      for (const key of ['Enter', 'Escape', 'Alt+ArrowDown']) {
        await press(key);
        seen.push(popup.isVisible());
      }
      return seen;
    },
    {original: [false, false, false], ours: [true, false, true]},
  );
});

describe('goog.ui.InputDatePicker', () => {
  const newInput = () =>
    new InputDatePicker(
      new goog.i18n.DateTimeFormat('yyyy-MM-dd'),
      new goog.i18n.DateTimeParse('yyyy-MM-dd'),
    );

  it('keeps its text and its calendar in step', () => {
    const input = stage.decorate(newInput(), '<input value="2021-9-5">');
    expect(`${input.getDatePicker().getDate()}`).toBe('20210905');
    input.showForElement(input.getElement());
    expect([input.getInputValue(), input.getPopupDatePicker().isVisible()]).toEqual([
      '2021-09-05',
      true,
    ]);
    input.hidePopup();
    input.setDate(day(2020, 0, 2));
    expect(input.getInputValue()).toBe('2020-01-02');
    input.setInputValue('2021-02-30');
    expect(input.getDate()).toBeNull();
  });

  it('puts its popup where it is told, until it leaves', () => {
    const [input, host] = [newInput(), stage.add('<p></p>')];
    input.setPopupParentElement(host);
    stage.render(input);
    expect(host.firstChild.className).toBe('goog-popupdatepicker goog-date-picker');
    input.exitDocument();
    expect(host.firstChild).toBeNull();
  });

  it('reads and writes through a LabelInput on its field', () => {
    const field = stage.render(new goog.ui.LabelInput('When')).getElement();
    const picker = stage.own(newInput());
    picker.decorate(field);
    picker.setInputValue('2021-09-15');
    expect([picker.getInputValue(), field.className]).toEqual(['2021-09-15', '']);
    field.value = 'When';
    expect(picker.getInputValue()).toBe('');
  });
});
