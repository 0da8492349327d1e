import {difference, throws} from '../support/spec.js';
import {FRAME, parse, usePage} from './page.js';

const FORM = `<form action="/sent" method="post">
  <input name="text" value="a &amp; b"><input name="off" value="x" disabled><input type="file" name="file">
  <input type="checkbox" name="box" value="yes"><input type="radio" name="pick" value="1"><input type="radio" name="pick" value="2" checked>
  <fieldset name="set"><select name="one"><option>p<option>q</select></fieldset>
  <select name="many" multiple><option selected>p<option>q<option selected>r</select>
  <input type="image" name="map"><button name="go" value="now" formmethod="get"></button></form>`;

describe('goog.dom.forms', () => {
  const show = usePage();
  let forms, form;
  beforeEach(() => {
    forms = goog.dom.forms;
    form = show(FORM);
  });

  /** Submits into a frame that stands in for the new window, and gives the form that was to be sent. */
  function sent(submit) {
    spyOn(window, 'open').and.returnValue(show(FRAME).contentWindow);
    const spy = spyOn(HTMLFormElement.prototype, 'submit');
    submit();
    return spy.calls.mostRecent().object;
  }

  it('collects what a form would send', () => {
    expect(forms.getFormDataString(form)).toBe(
      'text=a%20%26%20b&pick=2&one=p&many=p&many=r&map=&map.x=0&map.y=0',
    );
    expect(forms.getFormDataMap(form).get('many')).toEqual(['p', 'r']);
  });

  it('reads values by name', () => {
    expect(
      ['text', 'box', 'pick', 'many', 'none'].map((name) => forms.getValueByName(form, name)),
    ).toEqual(['a & b', null, '2', ['p', 'r'], null]);
    expect([
      forms.hasValueByName(form, 'pick'),
      forms.hasValue(form.box),
      forms.getValue(form.pick),
    ]).toEqual([true, false, '2']);
  });

  for (const [name, value, read] of [
    ['text', 0, '0'],
    ['text', null, ''],
    ['box', 1, 'yes'],
    ['one', 'q', 'q'],
    ['one', 'z', null],
    ['many', 'q', ['q']],
    ['many', ['r', 'q'], ['q', 'r']],
    ['many', undefined, null],
  ]) {
    it(`reads ${JSON.stringify(read)} after setting ${name} to ${value}`, () => {
      forms.setValue(form[name], value);
      expect(forms.getValue(form[name])).toEqual(read);
    });
  }

  it('focuses a field, and disables a whole form', () => {
    forms.focusAndSelect(form.text);
    expect([
      document.activeElement,
      goog.dom.selection.getText(form.text),
      forms.hasFileInput(form),
    ]).toEqual([form.text, 'a & b', true]);
    forms.setDisabled(form, true);
    expect([document.activeElement, forms.hasFileInput(form), form.many.disabled]).toEqual([
      document.body,
      false,
      true,
    ]);
  });

  it("submits a copy from a new window, with the button's value and method", () => {
    const copy = sent(() => expect(forms.submitFormInNewWindow(form, form.go)).toBeTrue());
    expect([copy.method, copy.getAttribute('action'), copy.go.value, copy.many.length]).toEqual([
      'get',
      form.action,
      'now',
      2,
    ]);
    expect(() => forms.submitFormInNewWindow(form, form.text)).toThrowError(/valid type/);
  });

  it('says when the new window is blocked', () => {
    spyOn(window, 'open').and.returnValue(null);
    expect(forms.submitFormDataInNewWindow('/sent', 'get', new goog.structs.Map())).toBeFalse();
  });

  difference(
    'plain-fault',
    '`goog.dom.forms.submitFormInNewWindow` puts its form in the new document, without which browsers do not send it',
    () => sent(() => forms.submitFormInNewWindow(form)).isConnected,
    {original: false, ours: true},
  );

  difference(
    'user-keys',
    '`goog.dom.forms` reads and sets a multiple select past an option whose value is empty',
    () => {
      const other = parse(
        '<form><select name="s" multiple><option value="" selected><option selected>a</select></form>',
      );
      const before = forms.getFormDataString(other);
      forms.setValue(other.s, ['', 'a']);
      return [before, forms.getValue(other.s)];
    },
    {original: ['', null], ours: ['s=&s=a', ['', 'a']]},
  );

  difference(
    'user-keys',
    '`goog.dom.forms.setDisabled` takes a form with a field named `tagName`',
    () => {
      const other = parse('<form><input name="tagName"></form>');
      forms.setDisabled(other, true);
      return other.firstChild.disabled;
    },
    {original: false, ours: true},
  );

  difference(
    'user-keys',
    '`goog.dom.forms` takes fields named `elements`, `length`, `action` or `method`',
    () => {
      const other = parse(
        '<form action="/sent" method="post"><input name="elements"><input name="length" value="1"><input name="action"><input name="method"></form>',
      );
      const copy = sent(() => forms.submitFormInNewWindow(other));
      return [
        forms.getValueByName(other, 'length'),
        new URL(copy.getAttribute('action')).pathname,
        copy.getAttribute('method'),
      ];
    },
    {original: throws(TypeError), ours: ['1', '/sent', 'post']},
  );
});
