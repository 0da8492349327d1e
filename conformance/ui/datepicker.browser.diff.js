import fc from 'fast-check';
import {agree} from '../support/spec.js';
import {compareWidgets} from '../support/widgets.js';

const flag = fc.boolean();
const dayFields = [fc.integer({min: 2019, max: 2022}), fc.nat(11), fc.integer({min: 1, max: 31})];
const choose = [
  ({lib, widget}, ...fields) => widget.setDate(new lib.date.Date(...fields)),
  ...dayFields,
];
/** The month's event is sent at other times on purpose, and asks for the month. Drawing does not need the root. */
const ignore = ['changeActiveMonth', 'getActiveMonth', 'getElement'];

describe('goog.ui.DatePicker', () => {
  agree(
    'lays out the same days',
    [fc.integer({min: 1890, max: 2100}), fc.nat(11), fc.nat(6), flag],
    (lib, year, month, firstWeekday, padsEnd) => {
      const picker = new lib.ui.DatePicker(new lib.date.Date(year, month, 9));
      picker.setFirstWeekday(firstWeekday);
      picker.setExtraWeekAtEnd(padsEnd);
      picker.createDom();
      return [
        picker.getElement().textContent,
        `${picker.getDateAt(5, 6)}`,
        picker.getDateAt(0, 0).getWeekday(),
      ];
    },
  );

  agree('keeps its weeks when the global locale changes', [fc.nat(6)], (lib, FIRSTDAYOFWEEK) => {
    const picker = new lib.ui.DatePicker(new lib.date.Date(2021, 8, 15));
    const real = lib.i18n.DateTimeSymbols;
    lib.i18n.DateTimeSymbols = {...real, FIRSTDAYOFWEEK};
    try {
      picker.createDom();
      return picker.getElement().textContent;
    } finally {
      lib.i18n.DateTimeSymbols = real;
    }
  });

  compareWidgets('a rendered one', {
    create({lib, watch, stage}) {
      const picker = watch(new lib.ui.DatePicker(), 'picker');
      picker.render(stage);
      return picker;
    },
    calls: {
      'setShowFixedNumWeeks setExtraWeekAtEnd setShowWeekNum setShowWeekdayNames setUseNarrowWeekdayNames':
        [flag],
      'setAllowNone setShowToday setLongDateFormat setUseSimpleNavigationMenu': [flag],
      'previousMonth nextMonth previousYear nextYear selectToday selectNone': [],
      setFirstWeekday: [fc.nat(6)],
      setWeekdayClass: [fc.nat(6), fc.constantFrom('', 'x')],
    },
    actions: {choose},
    inspect: ({widget}) => [`${widget.getDate()}`, `${widget.getActiveMonth()}`],
    ignore,
    runs: 6,
    input: {
      targets:
        '[role=gridcell]:nth-child(3), button:not(.goog-date-picker-month, .goog-date-picker-year)',
      keys: ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'PageUp', 'PageDown'],
    },
  });
});

describe('goog.ui.InputDatePicker', () => {
  compareWidgets('a decorated one', {
    markup: '<style>.goog-popupdatepicker { position: absolute }</style><input value="2021-3-4">',
    create({lib, watch, stage}) {
      const [format, parse] = [
        new lib.i18n.DateTimeFormat('y-MM-dd'),
        new lib.i18n.DateTimeParse('y-MM-dd'),
      ];
      const input = watch(new lib.ui.InputDatePicker(format, parse), 'input');
      watch(input.getPopupDatePicker(), 'popup');
      input.decorate(stage.lastChild);
      return input;
    },
    calls: {'hidePopup getDate': [], setInputValue: [fc.constantFrom('', 'x', ' 2020-2-29')]},
    actions: {choose, show: [({widget}) => widget.showForElement(widget.getElement())]},
    runs: 4,
    steps: 15,
    input: {
      targets: 'input, tr:nth-child(3) > td:nth-child(3), .goog-date-picker-none-btn',
      steps: 15,
    },
  });
});
